"""Finds the documents in an XML file, alone, several together or harvested, and reads each."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.read.columns.recorded import may_read
from legajo.read.containers.xml import oai
from legajo.read.containers.xml.parsing import XmlElement, name
from legajo.read.foreign_formats import XML_FORMATS
from legajo.read.raw import XmlFile
from legajo.read.refusals import UNKNOWN_FORMAT
from legajo.read.source import Source

NOT_ENCODED = ProblemKind(
    "xml-record-not-ead",
    Severity.ERROR,
    N_("This record is not in EAD, EAC-CPF, MODS or Dublin Core, as the others in the file are."),
    N_("Export it again in one of those, or move it to a file of its own."),
)

# OAI-PMH describes its repository, its sets and the origin of its records in Dublin Core too.
_ABOUT_THE_HARVEST = ("about", "identify", "setdescription")


class XmlProfile(NamedTuple):
    """One XML standard: how its documents are known, and how each is read."""

    name: str  # the report shows it as the file's format
    elements: tuple[str, ...]  # the names of a document's top element, in lower case
    # Reads one document. Every record that it makes must take the marks that are given.
    read: Callable[[XmlElement, frozenset[Mark], Source], None]
    # For a standard whose top element may have any name: whether an element is one.
    holds: Callable[[XmlElement], bool] = lambda element: False
    # Formats that are not read quote it, and may say around it that the record is closed.
    is_quoted_by_others: bool = False
    is_later: bool = False  # the first release refused it


Document = tuple[XmlElement, XmlProfile | None]  # without a profile, a record that is not read


def read_documents(file: XmlFile, profiles: Sequence[XmlProfile], source: Source) -> None:
    """Read each document in the file with the profile that knows its top element."""
    documents = list(_documents(file.root, profiles))
    formats = sorted({profile.name for _, profile in documents if profile})
    only_notices = documents and all(oai.is_deleted(element, file) for element, _ in documents)
    if not (formats or only_notices):
        raise BuildError(_refusal(file.root, source))
    source.reading.format = ", ".join(formats) or "OAI-PMH"
    for element, profile in documents:
        origin = Origin(source.origin.file, line=element.sourceline or 0)
        is_deleted = oai.is_deleted(element, file)
        if profile and profile.is_later and not may_read(profile.name, origin, source):
            continue
        if profile:
            profile.read(element, frozenset([Mark.DELETED] if is_deleted else []), source)
        elif is_deleted:
            oai.skip_notice(origin, source)
        else:
            source.lose(NOT_ENCODED.at(origin))


def _refusal(root: XmlElement, source: Source) -> Problem:
    """Return the problem that names the file's format, or else its top element."""
    if known := next(filter(None, (XML_FORMATS.get(name(e)) for e in root.iter("*"))), None):
        return known.kind.at(source.origin, format=known.name)
    return UNKNOWN_FORMAT.at(source.origin, value=f"<{name(root)}>")


def _documents(element: XmlElement, profiles: Sequence[XmlProfile]) -> Iterator[Document]:
    """Yield each document; and each record that holds none, since all must be counted."""
    own = name(element)
    if named := next((profile for profile in profiles if own in profile.elements), None):
        yield element, named
        return
    is_foreign = own in XML_FORMATS and not _only_wraps(element, profiles)
    if is_foreign or own in _ABOUT_THE_HARVEST:
        profiles = [profile for profile in profiles if not profile.is_quoted_by_others]
    if holder := next((profile for profile in profiles if profile.holds(element)), None):
        yield element, holder
    # What a record's own fields hold is part of it.
    parts = [child for child in element if not (holder and "purl.org/dc/" in str(child.tag))]
    within = [
        (child, list(_documents(child, profiles))) for child in parts if len(child) or not holder
    ]
    # An element that has the name of a record beside it is a record too.
    records = {child.tag for child, found in within if found and found[0][0] is child}
    for child, found in within:
        yield from found or ([(child, None)] if child.tag in records else [])
    if (own == "record" or is_foreign) and not (holder or any(found for _, found in within)):
        yield element, None


def _only_wraps(element: XmlElement, profiles: Sequence[XmlProfile]) -> bool:
    """Tell whether RDF is no more than a list of records, with no graph between them."""
    return name(element) == "rdf" and all(
        any(profile.holds(child) for profile in profiles) for child in element
    )
