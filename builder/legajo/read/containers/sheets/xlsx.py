"""Surveys an XLSX package for what calamine passes over, or could not survive loading."""

import io
import re
import zipfile
from collections import Counter
from functools import reduce

from lxml import etree

from legajo.model.problem import BuildError, Origin
from legajo.read.containers.sheets.cells import telling_formats
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    MOST_UNPACKED,
    NO_VALUE,
    UNPACKS_TOO_LARGE,
    Survey,
    check_size,
)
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
# A sheet with nothing hidden, no error and no formula need not be parsed a second time.
_WORTH_A_LOOK = (rb"""hidden=["'][1t]""", rb"""t=["']e["']""", rb"<f[\s>/]", rb":f[\s>/]")
_TRUE = ("1", "true")


def survey(package: zipfile.ZipFile, file: str) -> list[Survey]:
    """Return a survey of each sheet, in the workbook's order."""
    parts = {name.replace("\\", "/").lower(): name for name in package.namelist()}
    if "xl/workbook.xml" not in parts:
        raise ValueError("XLSB" if "xl/workbook.bin" in parts else "ZIP")

    def content(name: str) -> bytes:
        name = name.lower()
        name = name[1:] if name[0] == "/" else name if name[:3] == "xl/" else f"xl/{name}"
        return package.read(parts[name]) if name in parts else b"<absent/>"

    def tree(name: str) -> XmlElement:
        return etree.fromstring(content(name), etree.XMLParser(resolve_entities=False))

    book = tree("workbook.xml")
    targets = {
        relation.get("Id"): relation.get("Target") for relation in tree("_rels/workbook.xml.rels")
    }
    formats = _formats(tree("styles.xml"))
    text_sizes = [
        len(shared) for shared in re.split(rb"</(?:\w+:)?si>", content("sharedStrings.xml"))
    ]
    is_uncalculated = any(
        options.get("fullCalcOnLoad") in _TRUE for options in book.iter("{*}calcPr")
    )
    surveys = []
    for sheet in book.iter("{*}sheet"):
        origin = Origin(file, sheet=sheet.get("name", ""))
        key = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        data = content(targets[key] or "absent")
        _check_size(data, text_sizes, origin)
        surveys.append(_survey_sheet(data, formats, is_uncalculated))
    return surveys


def _formats(styles: XmlElement) -> dict[str, str]:
    """Return the telling number formats, by the number of a cell's style."""
    telling = telling_formats(
        {
            int(custom.get("numFmtId", 0)): custom.get("formatCode", "")
            for custom in styles.iter("{*}numFmt")
        }
    )
    used = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style): telling[number] for style, number in enumerate(used) if number in telling}


def _column(letters: str) -> int:
    """Return the index of a column from its letters: A is 0, and AA is 26."""
    return reduce(lambda n, letter: n * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def _check_size(data: bytes, text_sizes: list[int], origin: Origin) -> None:
    """Stop if loading the sheet would take too much memory.

    Calamine fills the whole rectangle, and copies a shared text into each cell that cites it.
    """
    cells = _FILLED_CELL.findall(data)
    columns = (_column(letters[:9].decode()) for letters in {letters for letters, _ in cells})
    rows = map(int, {number for _, number in cells})
    check_size(origin, max(rows, default=0), max(columns, default=0) + 1)
    if max(text_sizes) * data.count(b"v>") // 2 > MOST_UNPACKED:
        uses = Counter(map(int, _SHARED_TEXT.findall(data)))
        if (size := sum(text_sizes[index] * n for index, n in uses.items())) > MOST_UNPACKED:
            raise BuildError(UNPACKS_TOO_LARGE.at(origin, size=size // 1_000_000))


def _survey_sheet(data: bytes, formats: dict[str, str], is_uncalculated: bool) -> Survey:
    """Find a sheet's hidden rows and columns, failed cells and telling formats."""
    found = Survey()
    styled = (rf"""s=["'](?:{"|".join(formats)})["']""".encode(),) if formats else ()
    if not any(re.search(sign, data) for sign in (*_WORTH_A_LOOK, *styled)):
        return found
    row = -1
    wanted = ("{*}row", "{*}col")
    for _, line in etree.iterparse(io.BytesIO(data), tag=wanted, resolve_entities=False):
        is_hidden = line.get("hidden") in _TRUE
        if str(line.tag).endswith("col"):
            first, last = int(line.get("min", 1)), min(int(line.get("max", 0)), MOST_COLUMNS)
            if is_hidden:
                found.hidden_columns.update(range(first - 1, last))
            continue
        row, column = int(line.get("r", row + 2)) - 1, -1
        if is_hidden:
            found.hidden_rows.add(row)
        for cell in line.iterchildren("{*}c"):
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(cell) and (failure := _failure(cell, is_uncalculated)):
                found.failed[row, column] = failure
            elif len(cell) and (number_format := formats.get(cell.get("s", ""))):
                found.formats[row, column] = number_format
        line.clear()
    return found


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
