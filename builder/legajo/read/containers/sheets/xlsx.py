"""Surveys an XLSX package for what calamine passes over, or could not survive loading."""

import io
import re
import zipfile
from collections import Counter
from functools import cache, reduce

from lxml import etree

from legajo.model.problem import BuildError, Origin
from legajo.read.containers.sheets.sheet import (
    MOST_COLUMNS,
    MOST_UNPACKED,
    NO_VALUE,
    UNPACKS_TOO_LARGE,
    Survey,
    check_size,
    telling_formats,
)

_FILLED_CELL = re.compile(rb"""[<:]c\s(?:[^<>]*?\s)??r=["']([A-Za-z]+)(\d+)[^<>]*+(?<!/)>""")
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d+)""")
_WORTH_A_LOOK = (rb"""hidden=["'][1t]""", rb"""t=["']e["']""", rb"<f[\s>/]", rb":f[\s>/]")
_TRUE = ("1", "true")


def survey(package: zipfile.ZipFile, file: str) -> list[Survey]:
    """One for each sheet, in the workbook's order."""
    parts = {name.replace("\\", "/").lower(): name for name in package.namelist()}
    if "xl/workbook.xml" not in parts:
        raise ValueError("XLSB" if "xl/workbook.bin" in parts else "ZIP")

    def content(name: str) -> bytes:
        name = name.lower()
        name = name[1:] if name[0] == "/" else name if name[:3] == "xl/" else f"xl/{name}"
        return package.read(parts[name]) if name in parts else b"<absent/>"

    def tree(name: str) -> etree._Element:
        return etree.fromstring(content(name), etree.XMLParser(resolve_entities=False))

    book = tree("workbook.xml")
    targets = {each.get("Id"): each.get("Target") for each in tree("_rels/workbook.xml.rels")}
    formats = _formats(tree("styles.xml"))
    texts = [len(each) for each in re.split(rb"</(?:\w+:)?si>", content("sharedStrings.xml"))]
    is_uncalculated = any(e.get("fullCalcOnLoad") in _TRUE for e in book.iter("{*}calcPr"))
    surveys = []
    for sheet in book.iter("{*}sheet"):
        origin = Origin(file, sheet=sheet.get("name", ""))
        key = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        data = content(targets[key] or "absent")
        _check_size(data, texts, origin)
        surveys.append(_survey_sheet(data, formats, is_uncalculated))
    return surveys


def _formats(styles: etree._Element) -> dict[str, str]:
    """By the number of a cell's style."""
    telling = telling_formats(
        {int(e.get("numFmtId", 0)): e.get("formatCode", "") for e in styles.iter("{*}numFmt")}
    )
    used = (int(each.get("numFmtId", 0)) for each in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style): telling[number] for style, number in enumerate(used) if number in telling}


@cache
def _column(letters: str) -> int:
    return reduce(lambda n, letter: n * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def _check_size(data: bytes, texts: list[int], origin: Origin) -> None:
    """Calamine fills the whole rectangle, and copies a shared text into each cell that cites it."""
    cells = _FILLED_CELL.findall(data)
    columns = (_column(letters[:9].decode()) for letters in {letters for letters, _ in cells})
    rows = map(int, {number for _, number in cells})
    check_size(origin, max(rows, default=0), max(columns, default=0) + 1)
    if max(texts) * data.count(b"v>") // 2 > MOST_UNPACKED:
        uses = Counter(map(int, _SHARED_TEXT.findall(data)))
        if (size := sum(texts[index] * n for index, n in uses.items())) > MOST_UNPACKED:
            raise BuildError(UNPACKS_TOO_LARGE.at(origin, size=size // 1_000_000))


def _survey_sheet(data: bytes, formats: dict[str, str], is_uncalculated: bool) -> Survey:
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
            found.hidden_columns.update(range(first - 1, last) if is_hidden else ())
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


def _failure(cell: etree._Element, is_uncalculated: bool) -> str:
    kind = cell.get("t", "n")
    if kind == "e":
        return cell.findtext("{*}v") or NO_VALUE
    if not str(cell[0].tag).endswith("}f") or kind == "inlineStr":
        return ""
    value = cell.findtext("{*}v")
    # Programs that do not calculate leave nothing, or a zero, and ask Excel to do it on loading.
    is_placeholder = kind == "n" and (not value or (value == "0" and is_uncalculated))
    return NO_VALUE if value is None or is_placeholder else ""
