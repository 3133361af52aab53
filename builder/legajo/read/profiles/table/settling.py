"""Makes rows of a table's lines, once the doubts about each column have been raised."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.record import Skipped
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import (
    DEPTH,
    HIDDEN_ACCESS,
    NESTING,
    PUBLISHES_PREVIOUS,
    WITHHOLDING_TARGETS,
)
from legajo.read.profiles.table.body import Line, column_cells
from legajo.read.profiles.table.dependent_cells import resolve_dependent_cells
from legajo.read.profiles.table.formatting import is_concealed, when_concealed
from legajo.read.profiles.table.hanging import is_an_outline
from legajo.read.profiles.table.instructions import heed_around, heed_cells
from legajo.read.profiles.table.letterhead import value_at
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.publication_columns import doubt_column
from legajo.read.profiles.table.retyped import undo_retyping
from legajo.read.profiles.table.rows import Row
from legajo.read.profiles.table.unmapped import report_unmapped
from legajo.read.source import Source

_NEVER_SHOWN = ("private", "order", HIDDEN_ACCESS, NESTING, DEPTH, PUBLISHES_PREVIOUS)
_CODES = ("identifier", "number")
_WORD = re.compile(r"[^\W_]")


def settle_columns(block: Block, lines: Sequence[Line], source: Source) -> list[Row]:
    """Return the rows that have something to publish, under their final columns."""
    width = max((len(line.cells) for line in lines), default=0)
    columns = block.columns + [Column("")] * (width - len(block.columns))
    at = block.origin(block.header.start)
    heed_around(block, lines, source)
    unmapped, outlines = {}, []
    for index, column in enumerate(columns):
        values = column_cells(lines, index)
        filled = ("" if cell == "NULL" else cell for cell in values)
        cells = list(zip((line.origin for line in lines), filled, strict=True))
        if column.target and is_concealed(block, index):
            columns[index] = when_concealed(column, cells, at, source)
        if not doubt_column(_as_guarded(column), cells, source) and column.target != "closed_until":
            heed_cells(_as_heeded(columns[index]), cells, source)
            if not column.target:
                unmapped[index] = column
        if (column.is_guessed or not column.target) and is_an_outline(values):
            outlines.append(values)
    report_unmapped(unmapped, lines, at, source)
    undo_retyping(lines, columns, source)
    resolve_dependent_cells(columns, lines)
    shown = [line for line in lines if _has_words(line, columns, source)]
    for values in outlines:
        _add_column(Column("", DEPTH), values, columns, lines)
    for fact in block.facts:
        _add_column(
            fact.column, [value_at(fact, each.origin.row - 1) for each in lines], columns, lines
        )
    return [Row(line.origin, columns, line.cells, line.marks) for line in shown]


def _as_guarded(column: Column) -> Column:
    """Return a column as the doubts see it. A guess at its meaning silences none of them."""
    is_guess = column.is_guessed and column.target not in (*WITHHOLDING_TARGETS, PUBLISHES_PREVIOUS)
    return structs.replace(column, target="") if is_guess else column


def _as_heeded(column: Column) -> Column:
    """Return a column as it is searched for instructions. If guessed private, it is any note."""
    return _as_guarded(column) if column.target == "private" else column


def _has_words(line: Line, columns: Sequence[Column], source: Source) -> bool:
    """Tell whether a line has anything to publish, and count it as skipped if not."""
    # Rows may be numbered in advance. Unless a header says so, a number alone is no record.
    is_lone = len(line.cells) - line.cells.count("") == 1
    for column, cell in zip(columns, line.cells, strict=False):
        if is_lone and column.is_guessed and (column.target in _CODES or cell.isdecimal()):
            continue
        if (
            column.target
            and column.target not in _NEVER_SHOWN
            and cell != "NULL"
            and _WORD.search(cell)
        ):
            return True
    source.reading.skipped.append(Skipped(line.origin, N_("rows with nothing to publish")))
    return False


def _add_column(
    column: Column, values: Sequence[str], columns: list[Column], lines: Sequence[Line]
) -> None:
    for line, value in zip(lines, values, strict=True):
        line.cells.extend([""] * (len(columns) - len(line.cells)))
        line.cells.append(str(value))
    columns.append(column)
