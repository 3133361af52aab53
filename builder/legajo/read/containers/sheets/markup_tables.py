"""What programs save as ".xls" and is not: a web page, Excel 2003's XML, or flat OpenDocument."""

import re
from collections.abc import Iterator

from lxml import etree

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin
from legajo.notation.encodings import wide_encoding
from legajo.read.containers.container import Container
from legajo.read.containers.sheets import ods
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    NO_VALUE,
    Day,
    Sheet,
    check_size,
)
from legajo.read.containers.sheets.workbook import UNREADABLE
from legajo.read.containers.xml import parsing as xml
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import Tables, tidy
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
_EXCEL = "{urn:schemas-microsoft-com:office:spreadsheet}"
_UNSEEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)


def _kind(source: Source) -> str:
    """Return "excel", "opendocument" or "page"; or nothing, if the file is none of them."""
    is_wide = wide_encoding(source.data)
    head = source.decoded.text[:8000] if is_wide else source.data[:8000].decode("latin-1")
    root = found[1].lower() if (found := _ROOT.match(head)) else ""
    if root == "workbook" and _EXCEL[1:-1] in head:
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
                return list(_excel_sheets(xml.parse(source), source.origin.file))
            case "opendocument":
                return list(ods.sheets(source.data, source.origin.file))
        return list(_page_sheets(source))
    except (etree.XMLSyntaxError, ValueError) as error:
        raise BuildError(UNREADABLE.at(source.origin, reason=str(error))) from error


def _excel_sheets(root: XmlElement, file: str) -> Iterator[Sheet]:
    """Yield the sheets of an Excel 2003 XML workbook."""

    def number(element: XmlElement, name: str, default: int = 0) -> int:
        return max(default, int(element.get(_EXCEL + name, default)))

    for worksheet in root.iter(_EXCEL + "Worksheet"):
        is_hidden = "Hidden" in worksheet.findtext("{*}WorksheetOptions/{*}Visible", "")
        sheet = Sheet(Origin(file, worksheet.get(_EXCEL + "Name", "")), [], is_hidden=is_hidden)
        row = column = 0  # the last that was passed, counting from 1 as the format does
        for definition in worksheet.iter(_EXCEL + "Column"):
            first = number(definition, "Index", column + 1)
            column = min(first + number(definition, "Span"), MOST_COLUMNS)
            if number(definition, "Hidden"):
                sheet.hidden_columns.update(range(first - 1, column))
        for line in worksheet.iter(_EXCEL + "Row"):
            row, column = number(line, "Index", row + 1), 0
            if number(line, "Hidden"):
                sheet.hidden_rows.add(row - 1)
            for cell in line.iterchildren(_EXCEL + "Cell"):
                first = number(cell, "Index", column + 1)
                column, down = first + number(cell, "MergeAcross"), number(cell, "MergeDown")
                sheet.put(row - 1, first - 1, _excel_text(cell))
                if down or column > first:
                    sheet.merged.append(((row - 1, first - 1), (row - 1 + down, column - 1)))
            row += number(line, "Span")
        yield sheet


def _excel_text(cell: XmlElement) -> str:
    data = cell.find(_EXCEL + "Data")
    if data is None:
        return NO_VALUE if cell.get(_EXCEL + "Formula") else ""
    text = tidy(xml.text_of(data))
    match data.get(_EXCEL + "Type"):
        case "Number" if re.fullmatch(r"-?\d+(\.\d+)?([eE][+-]?\d+)?", text):
            return as_typed(float(text))
        case "DateTime":
            return Day(text[:19].removesuffix("T00:00:00").replace("T", " "))
    return text


def _page_sheets(source: Source) -> Iterator[Sheet]:
    """Yield a sheet for each table of a web page."""
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, huge_tree=True)
    page = etree.fromstring(" ".join(source.text().split()).encode(), parser)
    etree.strip_elements(page, "script", "style", with_tail=False)
    for block in page.iter("br", "p", "div", "li"):
        block.tail = "\n" + (block.tail or "")
    # A table with another inside it only lays the page out.
    found = [table for table in page.iter("table") if table.find(".//table") is None]
    for number, table in enumerate(found, 1):
        origin = Origin(source.origin.file, str(number) if len(found) > 1 else "")
        yield _page_sheet(table, Sheet(origin, [], is_hidden=_is_unseen(table)))


def _page_sheet(table: XmlElement, sheet: Sheet) -> Sheet:
    """Fill `sheet` from an HTML table, and return it."""
    taken_until: dict[int, int] = {}  # the last row that a cell above covers, by column
    for row, line in enumerate(table.iter("tr")):
        if _is_unseen(line):
            sheet.hidden_rows.add(row)
        column = 0
        for cell in line.iter("td", "th"):
            while taken_until.get(column, -1) >= row:
                column += 1
            down, across = (_span(cell, name) for name in ("rowspan", "colspan"))
            sheet.put(row, column, tidy(xml.text_of(cell)))
            if _is_unseen(cell):
                sheet.hidden_columns.add(column)
            if down * across > 1:
                check_size(sheet.origin, row + 1, column + across)
                sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
                taken_until |= dict.fromkeys(range(column, column + across), row + down - 1)
            column += across
    return sheet


def _span(cell: XmlElement, name: str) -> int:
    text = cell.get(name, "").strip()
    return max(1, int(text)) if text.isdecimal() else 1


def _is_unseen(element: XmlElement) -> bool:
    return element.get("hidden") is not None or bool(_UNSEEN.search(element.get("style", "")))


CONTAINER = Container(N_("spreadsheet"), recognises, lambda source: Tables(list(tables(source))))
