"""OpenDocument spreadsheets. Calamine hides their merged cells, errors and hidden rows."""

import io
import re
from collections.abc import Iterator

from lxml import etree

from legajo.model.problem import Origin
from legajo.read.containers.sheets import ods_notes
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.ods_styles import (
    OFFICE,
    STYLE,
    STYLE_SECTIONS,
    TABLE,
    TEXT,
    Styles,
)
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    NO_VALUE,
    Day,
    Sheet,
    check_size,
)
from legajo.read.containers.sheets.slivers import hide_slivers
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import tidy

_WANTED = (*STYLE_SECTIONS, *(TABLE + n for n in ("table", "table-column", "table-row", "shapes")))
_DEFAULT_STYLE = TABLE + "default-cell-style-name"
_WITH_ZEROS = re.compile(r"0\d+|\d+[.,]\d*0")  # `007`, `1,10`


def sheets(content: bytes, file: str, styles_part: bytes = b"") -> Iterator[Sheet]:
    """Yield the sheets in a package's content.xml and styles.xml, or in a flat file."""
    styles = Styles()
    if styles_part:
        root = etree.fromstring(styles_part, etree.XMLParser(resolve_entities=False))
        for section in root.iterchildren(*STYLE_SECTIONS):
            styles.add(section)
    reader = _SheetReader(Sheet(Origin(file), []), styles)
    events = etree.iterparse(
        io.BytesIO(content), ("start", "end"), tag=_WANTED, resolve_entities=False
    )
    for event, element in events:
        if element.tag == TABLE + "table" and event == "start":
            origin = Origin(file, sheet=element.get(TABLE + "name", ""))
            is_hidden = styles.stated("table", element, TABLE + "display") == "false"
            reader = _SheetReader(Sheet(origin, [], is_hidden=is_hidden), styles)
        elif event == "start":
            continue
        elif element.tag == TABLE + "table":
            yield reader.finish(element)
        elif element.tag == TABLE + "table-row":
            reader.add_rows(element)
            element.clear()
        elif element.tag == TABLE + "table-column":
            reader.add_columns(element)
        elif element.tag == TABLE + "shapes":
            reader.sheet.banners.extend(ods_notes.shapes(element))
        else:
            styles.add(element)


class _SheetReader:
    """Fills a sheet from its columns and rows, each of which may stand for several alike."""

    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self.sheet = sheet
        self._styles = styles
        self._row = 0
        self._column_styles: list[str] = []
        self._thin_rows: set[int] = set()
        self._thin_columns: set[int] = set()

    def add_columns(self, definition: XmlElement) -> None:
        first = len(self._column_styles)
        span = range(
            first, min(first + _count(definition, "number-columns-repeated"), MOST_COLUMNS)
        )
        self._column_styles += [definition.get(_DEFAULT_STYLE, "Default")] * len(span)
        if _is_hidden(definition):
            self.sheet.hidden_columns.update(span)
        elif self._styles.is_sliver("table-column", definition, "column-width"):
            self._thin_columns.update(span)

    def add_rows(self, line: XmlElement) -> None:
        rows = range(self._row, self._row + _count(line, "number-rows-repeated"))
        if cells := self._cells(line, rows):
            self.sheet.rows.extend([] for _ in range(rows.start - len(self.sheet.rows)))
            self.sheet.rows.extend(list(cells) for _ in rows)
            if _is_hidden(line):
                self.sheet.hidden_rows.update(rows)
            elif self._styles.is_sliver("table-row", line, "row-height"):
                self._thin_rows.update(rows)
        self._row = rows.stop

    def finish(self, table: XmlElement) -> Sheet:
        hide_slivers(self.sheet, self._thin_rows, self._thin_columns)
        page = self._styles.stated("table", table, STYLE + "master-page-name") or "Default"
        if page in self._styles.master_pages:
            self.sheet.banners.extend(ods_notes.page_headers(self._styles.master_pages[page]))
        return self.sheet

    def _cells(self, line: XmlElement, rows: range) -> list[str]:
        """Return a row's cells up to the last that has text, and note all else in the sheet."""
        cells: list[str] = []
        row, column = rows.start, 0
        for cell in line.iterchildren(TABLE + "table-cell", TABLE + "covered-table-cell"):
            times = _count(cell, "number-columns-repeated")
            if len(cell) > 1 or (len(cell) and cell[0].tag != TEXT + "p"):
                self.sheet.banners.extend(ods_notes.shapes(cell))
                if comment := ods_notes.comment(cell):
                    self.sheet.comments[row, column] = comment
            if text := _text(cell):
                check_size(self.sheet.origin, rows.stop, column + times)
                cells += [""] * (column - len(cells)) + [text] * times
                down, across = (_count(cell, f"number-{n}-spanned") for n in ("rows", "columns"))
                if down * across > 1:
                    self.sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
                style = cell.get(TABLE + "style-name") or line.get(_DEFAULT_STYLE)
                for each in range(column, column + times):
                    self._cancel(cell, text, style, rows, each)
            column += times
        return cells

    def _cancel(
        self, cell: XmlElement, text: str, style: str | None, rows: range, column: int
    ) -> None:
        if not style:
            style = self._column_styles[column] if column < len(self._column_styles) else "Default"
        is_text = cell.get(OFFICE + "value-type", "string") == "string"
        look = self._styles.cell_look(style).showing(text if is_text else 1)
        runs = []
        for paragraph in cell.iterchildren(TEXT + "p"):
            runs += [*self._styles.runs(paragraph, look), ("\n", look)]
        has_words = any(words.strip() for words, _ in runs)
        self.sheet.cancel((rows.start, column), runs if has_words else [(text, look)])
        if cancelled := self.sheet.cancelled.get((rows.start, column)):
            self.sheet.cancelled.update({(row, column): cancelled for row in rows})


def _is_hidden(element: XmlElement) -> bool:
    return element.get(TABLE + "visibility", "visible") != "visible"


def _count(element: XmlElement, name: str) -> int:
    """Return how many rows or columns an attribute stands for: one, if it is absent."""
    return max(1, int(element.get(TABLE + name, 1)))


def _text(cell: XmlElement) -> str:
    """Return a cell's value as it was typed.

    A comment's paragraphs lie deeper, and are not the cell's.
    """
    paragraphs = list(cell.iterchildren(TEXT + "p"))
    for paragraph in paragraphs:
        for space in paragraph.iterdescendants(*ods_notes.SPACES):
            space.text = ods_notes.SPACES[str(space.tag)]
    shown = tidy("\n".join("".join(paragraph.itertext()) for paragraph in paragraphs))
    match cell.get(OFFICE + "value-type"):
        case "date":
            return Day(
                cell.get(OFFICE + "date-value", "").removesuffix("T00:00:00").replace("T", " ")
            )
        case "boolean":
            return cell.get(OFFICE + "boolean-value", shown)
        case "float" if not shown.startswith(("#", "Err:")):
            number = as_typed(float(cell.get(OFFICE + "value", 0)))
            shows_zeros = _WITH_ZEROS.fullmatch(shown) and float(shown.replace(",", ".")) == float(
                number
            )
            return shown if shows_zeros else number
        case None if cell.get(TABLE + "formula") and not paragraphs:
            return NO_VALUE
    return shown or tidy(cell.get(OFFICE + "string-value", ""))
