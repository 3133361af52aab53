"""OpenDocument spreadsheets. Calamine hides their merged cells, errors and hidden rows."""

import io
import re
from collections.abc import Iterator

from lxml import etree

from legajo.model.problem import Origin
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    NO_VALUE,
    Day,
    Sheet,
    check_size,
)
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import tidy

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_WANTED = (
    _STYLE + "table-properties",
    *(_TABLE + n for n in ("table", "table-column", "table-row")),
)
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": " ", _TEXT + "line-break": "\n"}
_WITH_ZEROS = re.compile(r"0\d+|\d+[.,]\d*0")  # `007`, `1,10`


def sheets(content: bytes, file: str) -> Iterator[Sheet]:
    """Yield the sheets in a package's content.xml, or in a flat OpenDocument file."""
    hidden_styles = set()
    sheet = Sheet(Origin(file), [])
    row = column = 0
    events = etree.iterparse(
        io.BytesIO(content), ("start", "end"), tag=_WANTED, resolve_entities=False
    )
    for event, element in events:
        is_hidden = element.get(_TABLE + "visibility", "visible") != "visible"
        if element.tag == _TABLE + "table" and event == "start":
            origin = Origin(file, sheet=element.get(_TABLE + "name", ""))
            sheet = Sheet(origin, [], is_hidden=element.get(_TABLE + "style-name") in hidden_styles)
            row = column = 0
        elif event == "start":
            continue
        elif element.tag == _TABLE + "table":
            yield sheet
        elif element.tag == _TABLE + "table-row":
            times = _count(element, "number-rows-repeated")
            if cells := _cells(element, row, sheet):
                check_size(sheet.origin, row + times, len(cells))
                sheet.rows.extend([] for _ in range(row - len(sheet.rows)))
                sheet.rows.extend(list(cells) for _ in range(times))
                if is_hidden:
                    sheet.hidden_rows.update(range(row, row + times))
            row += times
            element.clear()
        elif element.tag == _TABLE + "table-column":
            end = min(column + _count(element, "number-columns-repeated"), MOST_COLUMNS)
            if is_hidden:
                sheet.hidden_columns.update(range(column, end))
            column = end
        elif element.get(_TABLE + "display") == "false":
            hidden_styles.add(next(element.iterancestors()).get(_STYLE + "name"))


def _count(element: XmlElement, name: str) -> int:
    """Return how many rows or columns an attribute stands for: one, if it is absent."""
    return max(1, int(element.get(_TABLE + name, 1)))


def _cells(line: XmlElement, row: int, sheet: Sheet) -> list[str]:
    """Return a row's cells up to the last that has text, and note its merges in `sheet`."""
    cells: list[str] = []
    column = 0
    for cell in line.iterchildren(_TABLE + "table-cell", _TABLE + "covered-table-cell"):
        times = _count(cell, "number-columns-repeated")
        if text := _text(cell):
            check_size(sheet.origin, row + 1, column + times)
            cells += [""] * (column - len(cells)) + [text] * times
            down, across = (_count(cell, f"number-{axis}-spanned") for axis in ("rows", "columns"))
            if down * across > 1:
                sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
        column += times
    return cells


def _text(cell: XmlElement) -> str:
    """Return a cell's value as it was typed.

    A comment's paragraphs lie deeper, and are not the cell's.
    """
    paragraphs = list(cell.iterchildren(_TEXT + "p"))
    for paragraph in paragraphs:
        for space in paragraph.iterdescendants(*_SPACES):
            space.text = _SPACES[str(space.tag)]
    shown = tidy("\n".join("".join(paragraph.itertext()) for paragraph in paragraphs))
    match cell.get(_OFFICE + "value-type"):
        case "date":
            return Day(
                cell.get(_OFFICE + "date-value", "").removesuffix("T00:00:00").replace("T", " ")
            )
        case "boolean":
            return cell.get(_OFFICE + "boolean-value", shown)
        case "float" if not shown.startswith(("#", "Err:")):
            number = as_typed(float(cell.get(_OFFICE + "value", 0)))
            shows_zeros = _WITH_ZEROS.fullmatch(shown) and float(shown.replace(",", ".")) == float(
                number
            )
            return shown if shows_zeros else number
        case None if cell.get(_TABLE + "formula") and not paragraphs:
            return NO_VALUE
    return shown or tidy(cell.get(_OFFICE + "string-value", ""))
