"""Finds the headers in a sheet by their listed names: under titles, over several rows, and again.

The first release read sheets by this alone, and an archive that it built is held to that reading.
So improve `header_rows.py`, and not this.
"""

import re
from collections.abc import Sequence
from itertools import islice, zip_longest

from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.headers import HEADERS
from legajo.read.columns.recognition import Column, is_for_staff
from legajo.read.columns.targets import DATES, WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.profiles.table.profile import Block, HeaderReader, Headers
from legajo.text.comparing import fold, unaccented

_NAMING = {"title", "reference", "identifier", "path", "level_column"}
_ROWS_SEARCHED = 50
_DEEPEST_HEADER = 3
_LONGEST_GROUP = 50
_NAMING_HEADERS = {
    spelling
    for target in ("title", "reference", "identifier")
    for name in HEADERS[target]
    for spelling in (name.lower(), unaccented(name))
}
_DATE_GROUP = re.compile(any_of("headers", "words", "date_group"))


def named_blocks(sheet: Sheet, reader: HeaderReader) -> list[Block]:
    """Return the tables on a sheet; none if it has no row of headers.

    Two tables on one sheet may order their columns differently, so each keeps its headers.
    """
    rows = sheet.rows
    first = _best_row(rows, reader)
    if first is None:
        return []
    blocks: list[Block] = []
    names = _NAMING_HEADERS | {
        column.header.lower()
        for column in reader.row(rows[first]).columns
        if column.target in _NAMING - {"level_column"}
    }
    for index in range(first, len(rows)):
        floor = blocks[-1].header.stop if blocks else 0
        if blocks and not (index >= floor and _is_header_again(rows[index], names, reader)):
            continue
        header, found = whole_header(rows, index, index if blocks else 0, reader)
        above = range(header.start if blocks else 0, header.start)
        if blocks:
            blocks[-1].body = range(floor, header.start)
        blocks.append(Block(sheet, above, header, range(header.stop, len(rows)), *found))
    return _without_repeats(blocks)


def _best_row(rows: Sequence[list[str]], reader: HeaderReader) -> int | None:
    """Return the index of the row that names most columns; titles may stand above it."""
    best, most = None, 0
    filled = list(islice((n for n, row in enumerate(rows) if any(row)), _ROWS_SEARCHED))
    for index in filled:
        columns, _, kind = reader.row(rows[index])
        targets = {(column.target, column.label) for column in columns if column.target}
        names_a_unit = kind or any(target in _NAMING for target, _ in targets)
        # A lone "Fondo" or "Título" further down is a value, not a header.
        is_alone_above = best is None and all(sum(map(bool, rows[n])) < 2 for n in range(index))
        is_enough = (
            len(targets) > 1
            or index == filled[0]
            or (is_alone_above and sum(map(bool, rows[index])) > 1)
        )
        if names_a_unit and is_enough and len(targets) > most * 1.5:
            best, most = index, len(targets)
            # "Fondo | Alcaldía | Fecha | 2020" is a form's heading: only half of it is headers.
            if ("title", "") in targets and most > max(1, sum(map(bool, rows[index])) / 2):
                break
    return best


def _is_header_again(row: list[str], names: set[str], reader: HeaderReader) -> bool:
    """Tell whether a row holds one of the `names`, and is mostly known headers."""
    if names.isdisjoint(map(str.lower, row)):
        return False
    targets = [column.target for column in reader.row(row).columns if column.header]
    return len(set(targets) - {""}) > max(1, len(targets) // 2)


def _without_repeats(blocks: list[Block]) -> list[Block]:
    """Join each block to the one before when their headers mean the same.

    Headers that are repeated on each page, or said again in other words, start no new table.
    """
    kept = blocks[:1]
    for block in blocks[1:]:
        last = kept[-1]
        pairs = zip_longest(last.columns, block.columns, fillvalue=Column(""))
        if all(b.target in (a.target, "") or not (a.target or last.body) for a, b in pairs):
            last.repeats.update(block.header)
            last.body = range(last.body.start, block.body.stop)
        else:
            kept.append(block)
    return kept


def whole_header(
    rows: Sequence[list[str]], index: int, ceiling: int, reader: HeaderReader
) -> tuple[range, Headers]:
    """Return the rows of the header around `index`, none above `ceiling`, and their meaning."""
    top, end, cells = index, index + 1, rows[index]
    if top > ceiling and _groups_columns(rows[top - 1], cells, reader):
        top, cells = top - 1, stack(rows[top - 1], cells, reader)
    while end < min(len(rows), top + _DEEPEST_HEADER) and _divides(cells, rows[end], reader):
        end, cells = end + 1, stack(cells, rows[end], reader)
    return range(top, end), reader.row(cells)


def _groups_columns(upper: list[str], lower: list[str], reader: HeaderReader) -> bool:
    """Tell whether the row above belongs to the header.

    It does if it heads a column of its own, says which date is meant, or marks columns for staff.
    """
    if any(len(cell) > _LONGEST_GROUP for cell in upper) or not any(upper[1:]):
        return False
    return any(
        (is_for_staff(above) or (not below and reader.column(above).target))
        or (below and _meaning(f"{above} {below}", reader) not in ("", _meaning(below, reader)))
        for above, below in zip_longest(upper, lower, fillvalue="")
        if above and not above.endswith(":")
    )


def _divides(upper: list[str], lower: list[str], reader: HeaderReader) -> bool:
    """Tell whether the row below splits a header, as "Inicial" and "Final" do "Fechas extremas"."""
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    if not any(below and not above for above, below in pairs):
        return False
    stacked = stack(upper, lower, reader)
    known = [
        bool(_meaning(header, reader)) and header != above and not re.search(r"\d", below)
        for header, (above, below) in zip(stacked, pairs, strict=True)
        if below
    ]
    return sum(known) > max(1, len(known) // 2)


def stack(upper: list[str], lower: list[str], reader: HeaderReader) -> list[str]:
    """Return one header for each column from two rows. An upper cell covers blanks to its right."""
    headers, group = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        group = above or (group if below else "")
        both = f"{Column(group).name} {below}".strip()
        if not below or (
            _meaning(above, reader) in WITHHOLDING_TARGETS and not _meaning(both, reader)
        ):
            headers.append(above)
        elif _meaning(below, reader) in WITHHOLDING_TARGETS or reader.column(below).setting:
            headers.append(below)
        elif is_for_staff(group):
            headers.append(f"{below} ({Column(group).name})")
        elif _meaning(both, reader):
            headers.append(both)
        else:  # "Año" under "Fecha de ingreso" is not the unit's date
            is_other_date = _meaning(below, reader) in DATES and _DATE_GROUP.match(fold(group))
            headers.append(both if is_other_date else below)
    return headers


def _meaning(header: str, reader: HeaderReader) -> str:
    return reader.column(header).target
