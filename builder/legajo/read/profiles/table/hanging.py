"""Finds the row that a row hangs from, where a table shows that only by depths or by gaps."""

import re
from collections.abc import Sequence

from legajo.read.columns.targets import DEPTH, WITHHOLDING_TARGETS
from legajo.read.profiles.table.rows import Row

_OUTLINE = re.compile(r"\d+(\.\d+)*\.?")  # 2, 2.1, 2.1.3
_ONLY_AS_OUTLINE = ("id", "number", "order")  # where a plain number is no depth


def is_an_outline(values: Sequence[str]) -> bool:
    """Tell whether a column numbers its rows as 1, 1.1 and 1.1.1, each after the one it extends."""
    if not any("." in value for value in values):
        return False
    numbers = {value.rstrip(".") for value in values if value}
    above = {number.rpartition(".")[0] for number in numbers if "." in number}
    return all(map(_OUTLINE.fullmatch, numbers)) and len(above & numbers) * 2 > len(above)


def parents_by_depth(rows: Sequence[Row], target: str) -> list[int | None]:
    """Return the index of the nearest row above each that is less deep, by a column's numbers."""
    parents: list[int | None] = []
    values = [cells[0][1] if (cells := row.of(target)) else "" for row in rows]
    is_outline = is_an_outline(values)
    if not any(values) or (not is_outline and target in _ONLY_AS_OUTLINE):
        return [None] * len(rows)
    open_rows: list[tuple[int, int]] = []  # depth and index
    for index, value in enumerate(values):
        if not _OUTLINE.fullmatch(value):
            parents.append(None)
            continue
        depth = value.rstrip(".").count(".") if is_outline else int(value[:9].partition(".")[0])
        while open_rows and open_rows[-1][0] >= depth:
            open_rows.pop()
        parents.append(open_rows[-1][1] if open_rows else None)
        open_rows.append((depth, index))
    return parents


def rows_above(rows: Sequence[Row]) -> list[int]:
    """Return the number of the row that each seems to hang from, or 0. It does not move the row."""
    readings = [parents_by_depth(rows, target) for target in (DEPTH, "level", *_ONLY_AS_OUTLINE)]
    if any(row.of("level_column") or row.of("path") for row in rows):
        readings.append(_over_gaps(rows))
    nearest = (
        next((n for n in found if n is not None), None) for found in zip(*readings, strict=True)
    )
    return [0 if index is None else rows[index].origin.row for index in nearest]


def _over_gaps(rows: Sequence[Row]) -> list[int | None]:
    """Return, for each row that leaves a level column blank, the last row that filled it.

    Cells that were merged downwards are blank once they are saved as CSV. A row that has its own
    value in a publication column was not merged there.
    """
    found: list[int | None] = []
    last: int | None = None
    for index, row in enumerate(rows):
        own, theirs = _places(row), _places(rows[last]) if last is not None else set()
        has_status = any(row.of(target) for target in WITHHOLDING_TARGETS)
        is_gap = own < theirs and not has_status and not row.of("level")
        found.append(last if is_gap else None)
        if not is_gap:
            last = index
    return found


def _places(row: Row) -> set[tuple[str, str]]:
    targets = ("level_column", "path")
    return {(column.header, cell) for target in targets for column, cell in row.of(target)}
