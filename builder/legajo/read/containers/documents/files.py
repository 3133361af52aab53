"""The container of text documents. It tells DOCX, ODT and FODT apart by their content."""

import re

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.notation.encodings import wide_encoding
from legajo.read.containers import zip_package
from legajo.read.containers.container import Container
from legajo.read.containers.documents import docx, odt
from legajo.read.containers.documents.content import Document
from legajo.read.containers.documents.sheets import sheets_of
from legajo.read.containers.sheets.xlsx_package import parse
from legajo.read.containers.xml import parsing as xml
from legajo.read.raw import Tables
from legajo.read.source import Source

UNREADABLE = ProblemKind(
    "document-unreadable",
    Severity.ERROR,
    N_("This is not a text document that can be opened: {reason}"),
    N_("Open it, and save it again as Word (.docx), without a password."),
)

_OPENDOCUMENT_TEXT = "application/vnd.oasis.opendocument.text"
_FLAT = re.compile(rf"""<\w+:document\s[^>]*mimetype\s*=\s*["']{re.escape(_OPENDOCUMENT_TEXT)}""")
_SUFFIXES = (".docx", ".docm", ".odt")


def recognises(source: Source) -> bool:
    if not source.data.startswith(zip_package.ZIP):
        is_wide = wide_encoding(source.data)
        head = source.decoded.text[:8000] if is_wide else source.data[:8000].decode("latin-1")
        return bool(_FLAT.search(head))
    if parts := zip_package.contents(source.data):
        return any(part.startswith(("word/", _OPENDOCUMENT_TEXT)) for part in parts)
    return source.suffix in _SUFFIXES  # it is too damaged to speak for itself


def read(source: Source) -> Tables:
    try:
        document = _document(source)
    except zip_package.DAMAGE as error:
        raise BuildError(UNREADABLE.at(source.origin, reason=str(error))) from error
    return Tables(sheets_of(document, source))


def _document(source: Source) -> Document:
    if not source.data.startswith(zip_package.ZIP):
        return odt.read(xml.parse(source), None, source.origin)
    with zip_package.open_package(source) as package:
        if "content.xml" not in package.namelist():
            return docx.read(package)
        styles = parse(package.read("styles.xml")) if "styles.xml" in package.namelist() else None
        return odt.read(parse(package.read("content.xml")), styles, source.origin)


CONTAINER = Container(N_("text document"), recognises, read)
