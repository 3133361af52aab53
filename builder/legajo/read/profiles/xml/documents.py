"""Finds the documents in an XML file, alone, several together or harvested, and reads each."""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.read.containers.xml import oai
from legajo.read.containers.xml.parsing import XmlElement, name
from legajo.read.raw import XmlFile
from legajo.read.refusals import UNKNOWN_FORMAT
from legajo.read.source import Source

NOT_ENCODED = ProblemKind(
    "xml-record-not-ead",
    Severity.ERROR,
    N_("This record is neither EAD nor EAC-CPF, as the others in the file are."),
    N_("Export it again as EAD or EAC-CPF, or move it to a file of its own."),
)


class XmlProfile(NamedTuple):
    """One XML standard: how its documents are known, and how each is read."""

    name: str  # the report shows it as the file's format
    elements: tuple[str, ...]  # the names of a document's top element, in lower case
    # Reads one document. Every record that it makes must take the marks that are given.
    read: Callable[[XmlElement, frozenset[Mark], Source], None]


def read_documents(file: XmlFile, profiles: Sequence[XmlProfile], source: Source) -> None:
    """Read each document in the file with the profile that its top element names."""
    by_element = {element: profile for profile in profiles for element in profile.elements}
    documents = list(_documents(file.root, by_element))
    formats = sorted({by_element[top].name for top in map(name, documents) if top in by_element})
    only_notices = documents and all(oai.is_deleted(document, file) for document in documents)
    if not (formats or only_notices):
        raise BuildError(UNKNOWN_FORMAT.at(source.origin, value=f"<{name(file.root)}>"))
    source.reading.format = ", ".join(formats) or "OAI-PMH"
    for document in documents:
        origin = Origin(source.origin.file, line=document.sourceline or 0)
        is_deleted = oai.is_deleted(document, file)
        if profile := by_element.get(name(document)):
            profile.read(document, frozenset([Mark.DELETED] if is_deleted else []), source)
        elif is_deleted:
            oai.skip_notice(origin, source)
        else:
            source.lose(NOT_ENCODED.at(origin))


def _documents(element: XmlElement, names: Container[str]) -> Iterator[XmlElement]:
    """Yield each document; and each `<record>` that holds none, since all must be counted."""
    if name(element) in names:
        yield element
        return
    within = [document for child in element for document in _documents(child, names)]
    yield from within or ([element] if name(element) == "record" else [])
