"""MARCXML, with or without its namespace, at any depth: OAI-PMH and SRU wrap it."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.xml import oai
from legajo.read.containers.xml.parsing import XmlElement, name, text_of
from legajo.read.raw import (
    Field,
    FieldMaker,
    TaggedRecord,
    XmlFile,
    leader_from,
)
from legajo.read.source import Source

NOT_MARC = ProblemKind(
    "xml-record-not-marc",
    Severity.ERROR,
    N_("This record holds no MARC fields."),
    N_("Ask the catalogue for MARCXML (marc21), with its records packed as XML."),
)

_PARTS = ("leader", "controlfield", "datafield")


def recognises(root: XmlElement) -> bool:
    """Tell whether a document holds a MARC record, or is an empty `<collection>`."""
    if name(root) == "collection" and not len(root):
        return True
    # MODS may quote the record that it was made from.
    found = filter(_is_marc, root.iter("{*}record"))
    return any(next(record.iterancestors("{*}mods"), None) is None for record in found)


def _is_marc(record: XmlElement) -> bool:
    return any(name(child) in _PARTS for child in record)


def records(file: XmlFile, source: Source) -> Iterator[TaggedRecord]:
    """Yield the MARC records, and count each other `<record>` as a notice or as lost."""
    innermost = (
        record for record in file.root.iter("{*}record") if record.find(".//{*}record") is None
    )
    for number, element in enumerate(innermost, 1):
        origin = Origin(source.origin.file, record=number, line=element.sourceline or 0)
        if _is_marc(element):
            yield _record(element, origin, file, source.field_maker)
        elif oai.is_deleted(element, file):
            oai.skip_notice(origin, source)
        else:
            source.lose(NOT_MARC.at(origin))


def _record(element: XmlElement, origin: Origin, file: XmlFile, maker: FieldMaker) -> TaggedRecord:
    """Make a MARC record, marked as deleted if the harvest says that it is."""
    leader = next((text_of(child) for child in element if name(child) == "leader"), "")
    leader = re.sub(r"^\s*\n\s*|\s*\n\s*$", "", leader)
    if len(leader) != 24:  # tools that tidy XML trim and collapse its spaces
        leader = leader_from(leader)
    if oai.is_deleted(element, file):
        leader = f"{leader[:5]}d{leader[6:]}"
    fields = tuple(_field(child, maker) for child in element if name(child) in _PARTS[1:])
    return TaggedRecord(origin, leader, fields)


def _field(element: XmlElement, maker: FieldMaker) -> Field:
    tag = element.get("tag", "").strip().zfill(3)
    if name(element) == "controlfield":
        return maker.control_field(tag, text_of(element))
    indicators = "".join((element.get(key) or " ")[0] for key in ("ind1", "ind2"))
    subfields = [(child.get("code", "").strip(), text_of(child)) for child in element]
    return maker.data_field(tag, indicators, subfields or [("", text_of(element).strip())])
