"""EAD and EAC-CPF, alone, several in a file, or harvested by OAI-PMH."""

from collections.abc import Iterator

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.read.containers.xml import Element, attribute, children, name
from legajo.read.encoded.authority import read_authority
from legajo.read.encoded.finding_aid import read_finding_aid
from legajo.read.source import Source

NOT_ENCODED = ProblemKind(
    "xml-record-not-ead",
    Severity.ERROR,
    N_("This record is neither EAD nor EAC-CPF, as the others in the file are."),
    N_("Export it again as EAD or EAC-CPF, or move it to a file of its own."),
)

_FORMATS = {"ead": "EAD", "eac-cpf": "EAC-CPF", "eac": "EAC-CPF"}


def read_document(root: Element, source: Source) -> bool:
    """False when the document is neither."""
    found = list(_documents(root))
    formats = sorted({_FORMATS[name(each)] for each in found if name(each) in _FORMATS})
    if not formats:
        return False
    source.reading.format = ", ".join(formats)
    for document in found:
        origin = Origin(source.origin.file, line=document.sourceline or 0)
        is_deleted = any(map(_is_deletion, (document, *document.iterancestors())))
        marks = frozenset([Mark.DELETED] if is_deleted else [])
        if name(document) == "ead":
            read_finding_aid(document, marks, source)
        elif name(document) in _FORMATS:
            read_authority(document, marks, source)
        elif is_deleted:
            source.reading.skipped.append(Skipped(origin, N_("deletion notices from OAI-PMH")))
        else:
            source.lose(NOT_ENCODED.at(origin))
    return True


def _documents(element: Element) -> Iterator[Element]:
    """Also the records of a harvest that hold no such document, since each must be counted."""
    if name(element) in _FORMATS:
        yield element
        return
    within = [each for child in element for each in _documents(child)]
    yield from within or ([element] if name(element) == "record" else [])


def _is_deletion(record: Element) -> bool:
    return any(attribute(each, "status") == "deleted" for each in children(record, "header"))
