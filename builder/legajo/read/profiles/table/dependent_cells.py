"""Cells whose meaning depends on another: ditto marks, blanks, prefixes and flags."""

from collections.abc import Sequence
from itertools import pairwise

from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.recognition import Column
from legajo.read.columns.status import mark_for
from legajo.read.columns.targets import (
    CODE_PART,
    PREFIX,
    PUBLISHES_PREVIOUS,
    WITHHOLDING_TARGETS,
)
from legajo.read.profiles.table.body import Line

_DITTOS = frozenset(words("sheets", "cells", "ditto"))
_LONGEST_DITTO = max(map(len, _DITTOS))
# A ditto mark here would open a row or its scans, so it stays a value that is not understood.
_NEVER_REPEATED = (
    "",
    "private",
    "access",
    "reference",
    "identifier",
    "number",
    *WITHHOLDING_TARGETS,
)


def resolve_dependent_cells(columns: Sequence[Column], lines: Sequence[Line]) -> None:
    """Make each cell stand by itself, in place."""
    _repeat_dittos(columns, lines)
    _repeat_upper_levels(columns, lines)
    _heed_flags(columns, lines)
    _join_prefixes(columns, lines)


def _repeat_dittos(columns: Sequence[Column], lines: Sequence[Line]) -> None:
    for index in (n for n, column in enumerate(columns) if column.target not in _NEVER_REPEATED):
        above = ""
        for line in (each for each in lines if index < len(each.cells)):
            cell = line.cells[index]
            if above and len(cell) <= _LONGEST_DITTO and cell.lower() in _DITTOS:
                line.cells[index] = above
            above = line.cells[index]


def _repeat_upper_levels(columns: Sequence[Column], lines: Sequence[Line]) -> None:
    """In a classification scheme, fill the levels that a row leaves blank before its first one."""
    if any(column.target == CODE_PART for column in columns):
        levels = [n for n, c in enumerate(columns) if c.target in (CODE_PART, "level_column")]
        for above, line in pairwise(lines):
            own = [n for n in levels if n < min(len(line.cells), len(above.cells))]
            first = next((index for index in own if line.cells[index]), 0)
            for index in (each for each in own if each < first):
                line.cells[index] = above.cells[index]


def _heed_flags(columns: Sequence[Column], lines: Sequence[Line]) -> None:
    """Blank each cell that the flag after it does not publish."""
    for index in (
        n for n, column in enumerate(columns) if n and column.target == PUBLISHES_PREVIOUS
    ):
        for line in lines:
            if any(flag and mark_for("status", flag) for flag in line.cells[index : index + 1]):
                line.cells[index - 1] = ""


def _join_prefixes(columns: Sequence[Column], lines: Sequence[Line]) -> None:
    """Put each cell of a column of prefixes before the next cell: "box" and "12"."""
    for index in (n for n, column in enumerate(columns) if column.target == PREFIX):
        for line in lines:
            if all(pair := line.cells[index : index + 2]) and len(pair) == 2:
                line.cells[index + 1] = " ".join(pair).replace("_", " ")
