"""Surveys an XLS file for what calamine passes over: errors, formats and whatever is hidden.

[MS-XLS] describes the records in the workbook's stream.
"""

from collections.abc import Iterator
from struct import unpack_from

from legajo.model.problem import Origin
from legajo.read.containers.sheets import xls_texts
from legajo.read.containers.sheets.compound_file import find_stream
from legajo.read.containers.sheets.sheet import NO_VALUE, Survey, check_size
from legajo.read.containers.sheets.slivers import LEAST_CHARACTERS, LEAST_POINTS
from legajo.read.containers.sheets.xls_styles import Styles
from legajo.read.containers.sheets.xls_texts import Record

# The kinds of record.
_FORMULA, _END, _PASSWORD, _CONTINUED, _COLUMNS, _SHEET, _NUMBERS = (
    6,
    0xA,
    0x2F,
    0x3C,
    0x7D,
    0x85,
    0xBD,
)
_SHARED_TEXT, _NUMBER, _TEXT, _ERROR, _ROW, _SHORT_NUMBER = 0xFD, 0x203, 0x204, 0x205, 0x208, 0x27E
_OLD_RICH_TEXT, _BEGINNING = 0xD6, 0x809
_CELLS = (_FORMULA, _NUMBERS, _SHARED_TEXT, _NUMBER, _TEXT, _ERROR, _SHORT_NUMBER, _OLD_RICH_TEXT)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 42: "#N/A"}


def survey(data: bytes, file: str) -> list[Survey]:
    """Return a survey of each sheet, in the workbook's order."""
    stream = find_stream(data, ("workbook", "book"))  # if there is none, calamine says why
    is_unicode = stream[4:6] == b"\0\6"  # Excel 97 and later
    records = list(_records(stream, 0))
    if any(kind == _PASSWORD for kind, _ in records):
        return []  # calamine says so
    styles = Styles(records, is_unicode)
    starts = [unpack_from("<I", bodies[0])[0] for kind, bodies in records if kind == _SHEET]
    return [_survey_sheet(_records(stream, start), styles, is_unicode, file) for start in starts]


def _survey_sheet(records: Iterator[Record], styles: Styles, is_unicode: bool, file: str) -> Survey:
    """Survey one sheet from its records, and stop if it is too large."""
    found = Survey()
    notes = []
    rows = columns = 0
    for kind, bodies in records:
        body = bodies[0]
        if kind == _ROW:
            row, _, _, twips = unpack_from("<4H", body)
            if body[12] & 0x20:
                found.hidden_rows.add(row)
            elif twips < LEAST_POINTS * 20 and (twips or body[12] & 0x40):  # 0 may mean "unset"
                found.thin_rows.add(row)
        elif kind == _COLUMNS:
            first, last, width = unpack_from("<3H", body)
            if body[8] & 1:
                found.hidden_columns.update(range(first, last + 1))
            elif width < LEAST_CHARACTERS * 256:
                found.thin_columns.update(range(first, last + 1))
        elif kind in xls_texts.NOTE_RECORDS:
            notes.append((kind, bodies))
        elif kind in _CELLS:
            row, column = unpack_from("<HH", body)
            rows, columns = max(rows, row + 1), max(columns, column + 1)
            shared_text = unpack_from("<I", body, 6)[0] if kind == _SHARED_TEXT else -1
            for step, offset in enumerate(range(4, len(body) - 2, 6) if kind == _NUMBERS else (4,)):
                style = unpack_from("<H", body, offset)[0]
                styles.note_cell(found, (row, column + step), style, shared_text)
            if kind == _ERROR and body[7]:
                found.failed[row, column] = _ERRORS.get(body[6], NO_VALUE)
            elif kind == _FORMULA and body[12:14] == b"\xff\xff" and body[6] == 2:
                found.failed[row, column] = _ERRORS.get(body[8], NO_VALUE)
    check_size(Origin(file), rows, columns)
    (xls_texts.read_notes if is_unicode else xls_texts.read_old_notes)(notes, found)
    return found


def _records(stream: bytes, offset: int) -> Iterator[Record]:
    """Yield the records, to the end of the part that begins at `offset`.

    A chart is a part within a sheet, and is skipped.
    """
    depth = 0
    while offset + 4 <= len(stream):
        kind, length = unpack_from("<HH", stream, offset)
        depth += (kind == _BEGINNING) - (kind == _END)
        if depth <= 0:
            return
        bodies = [stream[offset + 4 : offset + 4 + length]]
        offset += 4 + length
        while offset + 4 <= len(stream) and unpack_from("<H", stream, offset)[0] == _CONTINUED:
            length = unpack_from("<H", stream, offset + 2)[0]
            bodies.append(stream[offset + 4 : offset + 4 + length])
            offset += 4 + length
        if depth == 1:
            yield kind, bodies
