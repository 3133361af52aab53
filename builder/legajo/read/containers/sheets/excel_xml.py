"""Excel 2003's XML workbooks."""

import re
from collections.abc import Iterator

from legajo.model.problem import Origin
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.colours import BLACK, WHITE, Colour, parse_colour
from legajo.read.containers.sheets.looks import Look, Run
from legajo.read.containers.sheets.page_headers import header_text
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    NO_VALUE,
    CellPosition,
    Day,
    Number,
    Sheet,
)
from legajo.read.containers.sheets.slivers import LEAST_POINTS, hide_slivers
from legajo.read.containers.xml import parsing as xml
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import tidy

EXCEL = "{urn:schemas-microsoft-com:office:spreadsheet}"


def sheets(root: XmlElement, file: str) -> Iterator[Sheet]:
    """Yield the sheets of a workbook."""
    looks = _looks(root)
    for worksheet in root.iter(EXCEL + "Worksheet"):
        is_hidden = "Hidden" in worksheet.findtext("{*}WorksheetOptions/{*}Visible", "")
        sheet = Sheet(Origin(file, worksheet.get(EXCEL + "Name", "")), [], is_hidden=is_hidden)
        _read_table(worksheet, sheet, looks)
        headers = worksheet.iter("{*}Header", "{*}Footer")
        sheet.banners.extend(filter(None, (header_text(xml.attribute(h, "data")) for h in headers)))
        yield sheet


def _read_table(worksheet: XmlElement, sheet: Sheet, looks: dict[str, Look]) -> None:
    thin_rows: set[int] = set()
    thin_columns: set[int] = set()
    column_styles: dict[int, str] = {}
    table_style = next(map(_style, worksheet.iter(EXCEL + "Table")), "") or "Default"
    row = column = 0  # the last that was passed, counting from 1 as the format does
    for definition in worksheet.iter(EXCEL + "Column"):
        first = _number(definition, "Index", column + 1)
        column = min(first + _number(definition, "Span"), MOST_COLUMNS)
        span = range(first - 1, column)
        column_styles |= dict.fromkeys(span, _style(definition))
        if _number(definition, "Hidden"):
            sheet.hidden_columns.update(span)
        if float(definition.get(EXCEL + "Width") or LEAST_POINTS) < LEAST_POINTS:
            thin_columns.update(span)
    for line in worksheet.iter(EXCEL + "Row"):
        row, column = _number(line, "Index", row + 1), 0
        if _number(line, "Hidden"):
            sheet.hidden_rows.add(row - 1)
        if float(line.get(EXCEL + "Height") or LEAST_POINTS) < LEAST_POINTS:
            thin_rows.add(row - 1)
        for cell in line.iterchildren(EXCEL + "Cell"):
            first = _number(cell, "Index", column + 1)
            column, down = first + _number(cell, "MergeAcross"), _number(cell, "MergeDown")
            style = _style(cell) or _style(line) or column_styles.get(first - 1) or table_style
            _read_cell(cell, (row - 1, first - 1), looks.get(style, looks["Default"]), sheet)
            if down or column > first:
                sheet.merged.append(((row - 1, first - 1), (row - 1 + down, column - 1)))
        row += _number(line, "Span")
    hide_slivers(sheet, thin_rows, thin_columns)


def _number(element: XmlElement, name: str, default: int = 0) -> int:
    return max(default, int(element.get(EXCEL + name, default)))


def _style(element: XmlElement) -> str:
    return element.get(EXCEL + "StyleID", "")


def _read_cell(cell: XmlElement, at: CellPosition, look: Look, sheet: Sheet) -> None:
    text = _text(cell)
    sheet.put(*at, text)
    for data in cell.iterchildren(EXCEL + "Data"):
        look = look.showing(
            float(text) if isinstance(text, Number) else 1 if isinstance(text, Day) else text
        )
        sheet.cancel(at, list(_runs(data, look)))
    for comment in cell.iterchildren(EXCEL + "Comment"):
        if words := tidy(xml.text_of(comment)):
            sheet.comments[at] = words


def _text(cell: XmlElement) -> str:
    data = cell.find(EXCEL + "Data")
    if data is None:
        return NO_VALUE if cell.get(EXCEL + "Formula") else ""
    text = tidy(xml.text_of(data))
    match data.get(EXCEL + "Type"):
        case "Number" if re.fullmatch(r"-?\d+(\.\d+)?([eE][+-]?\d+)?", text):
            return as_typed(float(text))
        case "DateTime":
            return Day(text[:19].removesuffix("T00:00:00").replace("T", " "))
    return text


def _runs(element: XmlElement, look: Look) -> Iterator[Run]:
    """Yield the runs of a cell's data, which may hold HTML's `<S>` and `<Font>`."""
    if xml.name(element) == "s":
        look = look._replace(is_struck=True)
    elif xml.name(element) == "font":
        ink = _colour(element, look.ink)
        look = look._replace(ink=ink, size=float(xml.attribute(element, "size") or look.size))
    yield element.text or "", look
    for child in element:
        yield from _runs(child, look)
        yield child.tail or "", look


def _looks(root: XmlElement) -> dict[str, Look]:
    """Return the look of each style, by its name. A parent comes before its children."""
    looks = {"Default": Look()}
    for style in root.iter(EXCEL + "Style"):
        look = looks.get(style.get(EXCEL + "Parent", ""), looks["Default"])
        for font in style.iterchildren(EXCEL + "Font"):
            strike = xml.attribute(font, "strikethrough")
            look = look._replace(
                is_struck=strike in ("1", "true") if strike else look.is_struck,
                ink=_colour(font, BLACK),
                size=float(xml.attribute(font, "size") or look.size),
            )
        for fill in style.iterchildren(EXCEL + "Interior"):
            is_plain = xml.attribute(fill, "pattern") in ("", "None", "Solid")
            look = look._replace(paper=_colour(fill, WHITE) if is_plain else None)
        for number_format in style.iterchildren(EXCEL + "NumberFormat"):
            look = look._replace(number_format=xml.attribute(number_format, "format"))
        looks[style.get(EXCEL + "ID", "")] = look
    return looks


def _colour(element: XmlElement, automatic: Colour | None) -> Colour | None:
    stated = xml.attribute(element, "color")
    return automatic if stated in ("", "Automatic") else parse_colour(stated)
