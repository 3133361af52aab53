"""MARCXML, with or without its namespace, at any depth: OAI-PMH and SRU wrap it."""

import re
from collections.abc import Iterator

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.containers.raw import Field, TaggedRecord, control_field, data_field, leader_from
from legajo.read.containers.xml import Element, name, text_of
from legajo.read.source import Source

NOT_MARC = ProblemKind(
    "xml-record-not-marc",
    Severity.ERROR,
    N_("This record holds no MARC fields."),
    N_("Ask the catalogue for MARCXML (marc21), with its records packed as XML."),
)

_PARTS = ("leader", "controlfield", "datafield")


def recognises(root: Element) -> bool:
    if name(root) == "collection" and not len(root):
        return True
    return any(map(_is_marc, root.iter("{*}record")))


def _is_marc(record: Element) -> bool:
    return any(name(child) in _PARTS for child in record)


def records(root: Element, source: Source) -> Iterator[TaggedRecord]:
    deleted = {_oai_identifier(each) for each in root.iter("{*}record") if _is_oai_deletion(each)}
    deleted.discard("")
    innermost = (each for each in root.iter("{*}record") if each.find(".//{*}record") is None)
    for number, element in enumerate(innermost, 1):
        origin = Origin(source.origin.file, record=number, line=element.sourceline or 0)
        if _is_marc(element):
            yield _record(element, origin, deleted)
        elif _is_oai_deletion(element):
            source.reading.skipped.append(Skipped(origin, N_("deletion notices from OAI-PMH")))
        else:
            source.lose(NOT_MARC.at(origin))


def _is_oai_deletion(record: Element) -> bool:
    return any(name(child) == "header" and child.get("status") == "deleted" for child in record)


def _oai_identifier(record: Element) -> str:
    return (record.findtext("{*}header/{*}identifier") or "").strip()


def _record(element: Element, origin: Origin, deleted: set[str]) -> TaggedRecord:
    leader = next((text_of(child) for child in element if name(child) == "leader"), "")
    leader = re.sub(r"^\s*\n\s*|\s*\n\s*$", "", leader)
    if len(leader) != 24:  # tools that tidy XML trim and collapse its spaces
        leader = leader_from(leader)
    wrappers = element.iterancestors("{*}record")
    if any(_is_oai_deletion(each) or _oai_identifier(each) in deleted for each in wrappers):
        leader = f"{leader[:5]}d{leader[6:]}"
    fields = tuple(_field(child) for child in element if name(child) in _PARTS[1:])
    return TaggedRecord(origin, leader, fields)


def _field(element: Element) -> Field:
    tag = element.get("tag", "").strip().zfill(3)
    if name(element) == "controlfield":
        return control_field(tag, text_of(element))
    indicators = "".join((element.get(each) or " ")[0] for each in ("ind1", "ind2"))
    subfields = [(each.get("code", "").strip(), text_of(each)) for each in element]
    return data_field(tag, indicators, subfields or [("", text_of(element).strip())])
