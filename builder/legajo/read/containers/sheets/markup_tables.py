"""What programs save as ".xls" and is not: a web page, Excel 2003's XML, or flat OpenDocument."""

import re

from lxml import etree

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError
from legajo.notation.encodings import wide_encoding
from legajo.read.containers.container import Container
from legajo.read.containers.sheets import excel_xml, html_tables, ods
from legajo.read.containers.sheets.sheet import (
    Sheet,
)
from legajo.read.containers.sheets.workbook import UNREADABLE
from legajo.read.containers.xml import parsing as xml
from legajo.read.raw import Tables
from legajo.read.source import Source

_ROOT = re.compile(
    r"""
    (?:\xef\xbb\xbf)?                             # a byte-order mark
    (?:\s | <\?[^>]*> | <!--.*?--> | <![^>]*>)*+  # declarations and comments
    <(?:\w+:)?(\w+)                               # `<ss:Workbook`
    """,
    re.DOTALL | re.VERBOSE,
)
_PAGE_ROOTS = ("html", "head", "meta", "style", "body", "div", "table", "h1", "h2", "h3", "p")


def _kind(source: Source) -> str:
    """Return "excel", "opendocument" or "page"; or nothing, if the file is none of them."""
    is_wide = wide_encoding(source.data)
    head = source.decoded.text[:8000] if is_wide else source.data[:8000].decode("latin-1")
    root = found[1].lower() if (found := _ROOT.match(head)) else ""
    if root == "workbook" and excel_xml.EXCEL[1:-1] in head:
        return "excel"
    if root == "document" and "opendocument.spreadsheet" in head:
        return "opendocument"
    is_page = root in _PAGE_ROOTS and re.search("<table", source.decoded.text, re.IGNORECASE)
    return "page" if is_page else ""


def recognises(source: Source) -> bool:
    return bool(_kind(source))


def tables(source: Source) -> list[Sheet]:
    try:
        match _kind(source):
            case "excel":
                return list(excel_xml.sheets(xml.parse(source), source.origin.file))
            case "opendocument":
                return list(ods.sheets(source.data, source.origin.file))
        return list(html_tables.sheets(source.text(), source.origin.file))
    except (etree.XMLSyntaxError, ValueError) as error:
        raise BuildError(UNREADABLE.at(source.origin, reason=str(error))) from error


CONTAINER = Container(N_("spreadsheet"), recognises, lambda source: Tables(list(tables(source))))
