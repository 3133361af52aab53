"""Surveys an XLSX package for what calamine passes over, or could not survive loading."""

import re
import zipfile
from collections import Counter

from legajo.model.problem import BuildError, Origin
from legajo.read.containers.sheets import xlsx_notes
from legajo.read.containers.sheets.sheet import MOST_UNPACKED, UNPACKS_TOO_LARGE, Survey, check_size
from legajo.read.containers.sheets.xlsx_cells import SheetSurveyor
from legajo.read.containers.sheets.xlsx_package import TRUE, Package, column_index, parse
from legajo.read.containers.sheets.xlsx_styles import Styles
from legajo.read.containers.xml.parsing import XmlElement

_FILLED_CELL = re.compile(
    rb"""
    [<:]c\s (?:[^<>]*?\s)??  # `<c s="1" r="B12">`
    r=["'] ([A-Za-z]+) (\d+)  # its column and its row
    [^<>]*+ (?<!/)>           # not an empty element
    """,
    re.VERBOSE,
)
# A cell that cites a shared text, by its index: `t="s"><v>7`
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d+)""")
_ROWS_START = re.compile(rb"<((?:\w+:)?sheetData)\s*>")


def survey(archive: zipfile.ZipFile, file: str) -> list[Survey]:
    """Return a survey of each sheet, in the workbook's order."""
    package = Package(archive)
    if "workbook.xml" not in package:
        raise ValueError("XLSB" if "workbook.bin" in package else "ZIP")
    book = package.tree("workbook.xml")
    relations = package.tree("_rels/workbook.xml.rels")
    targets = {relation.get("Id"): relation.get("Target") for relation in relations}
    styles = Styles(package)
    shared_texts = re.split(rb"</(?:\w+:)?si>", package.content("sharedStrings.xml"))
    text_sizes = list(map(len, shared_texts))
    is_uncalculated = any(
        options.get("fullCalcOnLoad") in TRUE for options in book.iter("{*}calcPr")
    )
    surveys = []
    for sheet in book.iter("{*}sheet"):
        key = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        part = targets[key] or "absent"
        data = package.content(part)
        _check_size(data, text_sizes, Origin(file, sheet=sheet.get("name", "")))
        outline, tables = _outline(data), package.related_trees(part, "table")
        surveyor = SheetSurveyor(outline, tables, styles, is_uncalculated)
        surveyor.read_rows(data)
        surveyor.found.comments |= xlsx_notes.comments(package, part)
        surveyor.found.banners += xlsx_notes.banners(package, part, outline)
        surveys.append(surveyor.found)
    return surveys


def _outline(data: bytes) -> XmlElement:
    """Parse a sheet without its rows, which are nearly all of it."""
    start = _ROWS_START.search(data)
    return parse(data[: start.end()] + data[data.rindex(b"</" + start[1]) :] if start else data)


def _check_size(data: bytes, text_sizes: list[int], origin: Origin) -> None:
    """Stop if loading the sheet would take too much memory.

    Calamine fills the whole rectangle, and copies a shared text into each cell that cites it.
    """
    cells = _FILLED_CELL.findall(data)
    columns = (column_index(letters[:9].decode()) for letters in {letters for letters, _ in cells})
    rows = map(int, {number for _, number in cells})
    check_size(origin, max(rows, default=0), max(columns, default=0) + 1)
    if max(text_sizes) * data.count(b"v>") // 2 > MOST_UNPACKED:
        uses = Counter(map(int, _SHARED_TEXT.findall(data)))
        if (size := sum(text_sizes[index] * n for index, n in uses.items())) > MOST_UNPACKED:
            raise BuildError(UNPACKS_TOO_LARGE.at(origin, size=size // 1_000_000))
