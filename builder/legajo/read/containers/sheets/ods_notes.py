"""Reads what is written around OpenDocument cells: comments, text boxes and page headers."""

from collections.abc import Iterator

from legajo.read.containers.sheets.ods_styles import DRAW, OFFICE, STYLE, TEXT
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import tidy

SPACES = {TEXT + "s": " ", TEXT + "tab": " ", TEXT + "line-break": "\n"}
_FIELDS = ("sheet-name", "page-number", "page-count", "date", "time", "title", "file-name")
_STANDS_FOR = SPACES | {TEXT + name: "" for name in _FIELDS}


def comment(cell: XmlElement) -> str:
    """Return the text of a cell's comment, without its author and date."""
    return "\n".join(filter(None, map(_written, cell.iter(OFFICE + "annotation"))))


def shapes(parent: XmlElement) -> Iterator[str]:
    """Yield the text of the shapes that are anchored to a cell or to the sheet."""
    return filter(None, map(_written, parent.iterchildren(DRAW + "*")))


def page_headers(master_page: XmlElement) -> Iterator[str]:
    """Yield the text of the headers and footers that are switched on."""
    parts = (part for part in master_page if part.get(STYLE + "display") != "false")
    return filter(None, map(_written, parts))


def _written(element: XmlElement) -> str:
    return tidy("\n".join(map(_words, element.iter(TEXT + "p", TEXT + "h"))))


def _words(element: XmlElement) -> str:
    if element.tag in _STANDS_FOR:
        return _STANDS_FOR[str(element.tag)]
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
