"""Surveys the rows, columns and cells of one XLSX sheet."""

import io
import re

from lxml import etree

from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    MOST_ROWS,
    NO_VALUE,
    CellPosition,
    Survey,
)
from legajo.read.containers.sheets.slivers import LEAST_CHARACTERS, LEAST_POINTS
from legajo.read.containers.sheets.xlsx_package import TRUE, column_index, position
from legajo.read.containers.sheets.xlsx_styles import RichText, Styles
from legajo.read.containers.xml.parsing import XmlElement

# A sheet with none of these need not be parsed a second time.
_WORTH_A_LOOK = (
    rb"""hidden=["'][1t]""",
    rb"""t=["']e["']""",  # an error
    rb"f(?<=[<:]f)[\s>/]",  # a formula; the rare letter goes first, for speed
    rb"""ht=(?<=\sht=)["'][0-3]?[."']""",  # a low row: `ht="0.75"`
)
_STYLE = re.compile(rb"""s=(?<=\ss=)["'](\d+)""")  # `s="3"`; the letters go first, for speed


class SheetSurveyor:
    """Fills `found` for one sheet. `outline` is the sheet's XML without its rows."""

    def __init__(
        self, outline: XmlElement, tables: list[XmlElement], styles: Styles, is_uncalculated: bool
    ) -> None:
        self.found = Survey()
        self._styles = styles
        self._is_uncalculated = is_uncalculated
        self._defaults = {
            name: value for each in outline.iter("{*}sheetFormatPr") for name, value in each.items()
        }
        self._painted = [area for table in tables if (area := _painted_area(table))]
        self._column_styles: dict[int, str] = {}
        self._has_runs = styles.has_suspect_runs
        self._read_columns(outline)

    def _read_columns(self, outline: XmlElement) -> None:
        default_width = self._defaults.get("defaultColWidth", "9")
        if float(default_width) < LEAST_CHARACTERS:
            self.found.thin_columns.update(range(MOST_COLUMNS))
        for column in outline.iter("{*}col"):
            last = min(int(column.get("max", 0)), MOST_COLUMNS)
            span = range(max(0, int(column.get("min", 1)) - 1), last)
            if column.get("hidden") in TRUE:
                self.found.hidden_columns.update(span)
            if float(column.get("width", default_width)) < LEAST_CHARACTERS:
                self.found.thin_columns.update(span)
            else:
                self.found.thin_columns.difference_update(span)
            if style := column.get("style"):
                self._column_styles |= dict.fromkeys(span, style)

    def read_rows(self, data: bytes) -> None:
        """Go through the sheet's whole XML, unless a glance shows that it has nothing to tell."""
        hides_unlisted = self._defaults.get("zeroHeight") in TRUE
        is_fixed = self._defaults.get("customHeight") in TRUE
        height = float(self._defaults.get("defaultRowHeight", 15)) if is_fixed else 15
        if not (self._is_worth_a_look(data) or hides_unlisted or height < LEAST_POINTS):
            return
        row = -1
        for _, line in etree.iterparse(io.BytesIO(data), tag="{*}row", resolve_entities=False):
            previous, row, column = row, int(line.get("r", row + 2)) - 1, -1
            if hides_unlisted:
                self.found.hidden_rows.update(range(max(0, previous + 1), min(row, MOST_ROWS)))
            if line.get("hidden") in TRUE:
                self.found.hidden_rows.add(row)
            if float(line.get("ht", height)) < LEAST_POINTS:
                self.found.thin_rows.add(row)
            row_style = line.get("s") if line.get("customFormat") in TRUE else None
            for cell in line.iterchildren("{*}c"):
                address = cell.get("r")
                column = column_index(address.rstrip("0123456789")) if address else column + 1
                if len(cell):
                    self._read_cell(cell, (row, column), row_style)
            line.clear()

    def _is_worth_a_look(self, data: bytes) -> bool:
        styles = self._styles
        used = {"0", *(style.decode() for style in set(_STYLE.findall(data)))}
        if len(styles.looks) > 1 and (unknown := used - styles.looks.keys()):
            raise ValueError(f's="{min(unknown)}"')
        self._has_runs |= b"rPr" in data  # inline rich text
        return (
            self._has_runs
            or not styles.suspect.isdisjoint({*used, *self._column_styles.values()})
            or not used.isdisjoint(styles.formats)
            or any(re.search(sign, data) for sign in _WORTH_A_LOOK)
        )

    def _read_cell(self, cell: XmlElement, at: CellPosition, row_style: str | None) -> None:
        styles, own_style = self._styles, cell.get("s", "")
        if failure := _failure(cell, self._is_uncalculated):
            self.found.failed[at] = failure
        elif number_format := styles.formats.get(own_style):
            self.found.formats[at] = number_format
        style = own_style or row_style or self._column_styles.get(at[1], "0")
        is_suspect = style in styles.suspect
        runs = self._runs(cell) if is_suspect or self._has_runs else []
        if not is_suspect and not runs:
            return
        look = styles.looks.get(style, styles.looks["0"])
        is_painted = any(at[0] in rows and at[1] in columns for rows, columns in self._painted)
        if is_painted and style in styles.unfilled:
            look = look._replace(paper=None)
        self.found.looks[at] = look
        if runs:
            self.found.runs[at] = [(text, look.in_font(font or look)) for text, font in runs]

    def _runs(self, cell: XmlElement) -> RichText:
        if cell.get("t") == "s":
            return self._styles.shared.get(int(cell.findtext("{*}v") or -1), [])
        inline = cell.find("{*}is")
        return [] if inline is None else self._styles.rich_text(inline)


def _painted_area(table: XmlElement) -> tuple[range, range] | None:
    """Return the rows and columns that a table's style may fill with a dark colour."""
    style = table.find("{*}tableStyleInfo[@name]")
    if style is None:
        return None
    corners = table.get("ref", "").split(":")
    (top, left), (bottom, right) = position(corners[0]), position(corners[-1])
    if not style.get("name", "").startswith("TableStyleDark"):
        bottom = top + int(table.get("headerRowCount", 1)) - 1
    return range(top, bottom + 1), range(left, right + 1)


def _failure(cell: XmlElement, is_uncalculated: bool) -> str:
    """Return the error that a cell holds, `NO_VALUE` for a formula with no result, or nothing."""
    kind = cell.get("t", "n")
    if kind == "e":
        return cell.findtext("{*}v") or NO_VALUE
    if not str(cell[0].tag).endswith("}f") or kind == "inlineStr":
        return ""
    value = cell.findtext("{*}v")
    # Programs that do not calculate leave nothing, or a zero, and ask Excel to do it on loading.
    is_placeholder = kind == "n" and (not value or (value == "0" and is_uncalculated))
    return NO_VALUE if value is None or is_placeholder else ""
