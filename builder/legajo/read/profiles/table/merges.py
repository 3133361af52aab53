"""Merged cells. A spreadsheet keeps the value in the first; the archivist means it for all."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from typing import NamedTuple

from legajo.read.columns.status import says_closed
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.profile import Block

_IDENTIFYING = ("title", "reference", "identifier", "id", "number")
_NARROWEST_BANNER = 3


class Merges(NamedTuple):
    """The indexes of the rows that merged cells show not to be records of their own."""

    banners: set[int]  # one text across the table, such as "CAJA 2"
    continuations: set[int]  # rows that share their title and code with the row above


def fill_merged(block: Block, filled: list[int]) -> Merges:
    """Write each merged value into the rows that it spans. `filled` indexes the body's rows."""
    rows, targets = block.sheet.rows, [column.target for column in block.columns]
    banners: set[int] = set()
    inherited: dict[int, set[int]] = defaultdict(set)
    for (top, left), (bottom, right) in block.sheet.merged:
        if top not in block.body or left >= min(len(rows[top]), len(targets)):
            continue
        text, spanned = rows[top][left], range(left, min(right + 1, len(targets)))
        if not text:
            continue
        is_alone = sum(map(bool, rows[top])) == 1
        if is_alone and len(spanned) >= _NARROWEST_BANNER and targets[left] != "title":
            banners.add(top)
            continue
        # Sideways, only what withholds is copied: "Reservado" written across half a row.
        reached = [
            n
            for n in spanned
            if n == left or (targets[n] in WITHHOLDING_TARGETS and says_closed("status", text))
        ]
        for index in filled[bisect_left(filled, top) : bisect_right(filled, bottom)]:
            rows[index].extend([""] * (reached[-1] + 1 - len(rows[index])))
            for column in (n for n in reached if not rows[index][n]):
                rows[index][column] = text
                if index > top:
                    inherited[index].add(column)
    identifying = {n for n, target in enumerate(targets) if target in _IDENTIFYING}
    continuations = set()
    for index, columns in inherited.items():
        own = {n for n, cell in enumerate(rows[index]) if cell} - columns
        if identifying & columns and not identifying & own:
            continuations.add(index)
    return Merges(banners, continuations)
