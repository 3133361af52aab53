"""Surveys an XLS file for what calamine passes over: errors, formats and whatever is hidden.

[MS-XLS] describes the records in the workbook's stream.
"""

from collections.abc import Iterator
from struct import unpack_from

from legajo.model.problem import Origin
from legajo.read.containers.sheets.cells import telling_formats
from legajo.read.containers.sheets.compound_file import find_stream
from legajo.read.containers.sheets.sheet import NO_VALUE, Survey, check_size

# The kinds of record.
_FORMULA, _END, _PASSWORD, _COLUMNS, _SHEET, _NUMBERS, _STYLE = 6, 0xA, 0x2F, 0x7D, 0x85, 0xBD, 0xE0
_SHARED_TEXT, _NUMBER, _TEXT, _ERROR, _ROW, _SHORT_NUMBER = 0xFD, 0x203, 0x204, 0x205, 0x208, 0x27E
_FORMAT, _BEGINNING = 0x41E, 0x809
_CELLS = (_FORMULA, _NUMBERS, _SHARED_TEXT, _NUMBER, _TEXT, _ERROR, _SHORT_NUMBER)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 42: "#N/A"}


def survey(data: bytes, file: str) -> list[Survey]:
    """Return a survey of each sheet, in the workbook's order."""
    stream = find_stream(data, ("workbook", "book"))  # if there is none, calamine says why
    is_unicode = stream[4:6] == b"\0\6"  # Excel 97 and later
    custom, styles, starts = {}, [], []
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            return []  # calamine says so
        if kind == _FORMAT and is_unicode:
            code = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1", "replace")
            custom[unpack_from("<H", body)[0]] = code
        elif kind == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
        elif kind == _SHEET:
            starts.append(unpack_from("<I", body)[0])
    telling = telling_formats(custom)
    formats = {style: telling[number] for style, number in enumerate(styles) if number in telling}
    return [_survey_sheet(_records(stream, start), formats, file) for start in starts]


def _survey_sheet(
    records: Iterator[tuple[int, bytes]], formats: dict[int, str], file: str
) -> Survey:
    """Survey one sheet from its records, and stop if it is too large. `formats` is by style."""
    found = Survey()
    rows = columns = 0
    for kind, body in records:
        if kind == _ROW and body[12] & 0x20:
            found.hidden_rows.add(unpack_from("<H", body)[0])
        elif kind == _COLUMNS and body[8] & 1:
            first, last = unpack_from("<HH", body)
            found.hidden_columns.update(range(first, last + 1))
        elif kind in _CELLS:
            row, column = unpack_from("<HH", body)
            rows, columns = max(rows, row + 1), max(columns, column + 1)
            for step, offset in enumerate(range(4, len(body) - 2, 6) if kind == _NUMBERS else (4,)):
                if number_format := formats.get(unpack_from("<H", body, offset)[0]):
                    found.formats[row, column + step] = number_format
            if kind == _ERROR and body[7]:
                found.failed[row, column] = _ERRORS.get(body[6], NO_VALUE)
            elif kind == _FORMULA and body[12:14] == b"\xff\xff" and body[6] == 2:
                found.failed[row, column] = _ERRORS.get(body[8], NO_VALUE)
    check_size(Origin(file), rows, columns)
    return found


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and body of each record, to the end of the part that begins at `offset`.

    A chart is a part within a sheet, and is skipped.
    """
    depth = 0
    while offset + 4 <= len(stream):
        kind, length = unpack_from("<HH", stream, offset)
        depth += (kind == _BEGINNING) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[offset + 4 : offset + 4 + length]
        offset += 4 + length
