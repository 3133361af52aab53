"""Picks the records out of the rows under a header, and counts the rows that are not records."""

from collections.abc import Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.read.columns.recognition import Column
from legajo.read.columns.status import says_closed
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.formatting import leave_out_cancelled
from legajo.read.profiles.table.merges import fill_merged
from legajo.read.profiles.table.non_records import caption_rows, has_date, is_instruction, is_total
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.signatures import signature_rows
from legajo.read.source import Source
from legajo.text.cleaning import shorten

NOT_A_RECORD = ProblemKind(
    "row-not-a-record",
    Severity.WARNING,
    N_("This row was taken for an instruction or a heading, and left out."),
    N_("If it is a record, reword it and put it under the headers. Otherwise delete it."),
)
HIDDEN = ProblemKind(
    "rows-hidden",
    Severity.WARNING,
    N_("Hidden rows are withheld, with everything below them. This sheet has {count}."),
    N_("To publish them, clear any filter, show the rows and the sheet, and save again."),
)
SHIFTED = ProblemKind(
    "row-shifted",
    Severity.WARNING,
    N_("The row has too many cells, and this one may belong in this column. The unit is withheld."),
    N_("Put quotation marks around any cell that holds the separator."),
)

_FIRST_ROWS = 3  # instructions are sought only in these


class Line(NamedTuple):
    """A row that holds a record, before the meaning of its columns is final."""

    origin: Origin
    cells: list[str]
    marks: set[Mark]


def column_cells(lines: Sequence[Line], index: int) -> list[str]:
    """Return one column's cell in each line; a line that is too short gives a blank."""
    return [line.cells[index] if index < len(line.cells) else "" for line in lines]


def body_rows(block: Block, source: Source) -> list[Line]:
    """Return the block's rows that are records, and count the others as skipped.

    Hidden rows, and rows whose cells have shifted, are marked to be withheld.
    """
    sheet, columns = block.sheet, block.columns
    leave_out_cancelled(block, source)

    origin = block.origin

    def skip(index: int, reason: str, *, in_doubt: bool = False) -> None:
        source.reading.skipped.append(Skipped(origin(index), reason))
        if in_doubt:
            text = shorten(" | ".join(filter(None, sheet.rows[index])), 120)
            source.report(NOT_A_RECORD.at(origin(index), value=text))

    for index in (n for n in block.above if any(sheet.rows[n]) and block.side < 2):
        is_like_a_record = sum(map(bool, sheet.rows[index])) > 2 and has_date(
            sheet.rows[index], columns
        )
        skip(index, N_("titles and instructions"), in_doubt=is_like_a_record)
    filled = [n for n in block.body if any(sheet.rows[n]) and n not in block.captions]
    stated = {index for fact in block.facts for index in fact.values}
    signatures = signature_rows(sheet.rows, filled)
    merges = fill_merged(block, [n for n in filled if n not in block.repeats])
    captions = caption_rows(sheet.rows, filled, columns)
    lines: list[Line] = []
    hidden = []
    for count, index in enumerate(filled):
        cells = sheet.rows[index]
        if index in block.repeats:
            skip(index, N_("repeated rows of headers"))
        elif index in signatures or (is_total(cells) and not has_date(cells, columns)):
            skip(index, N_("totals and signatures"))
        elif index in stated:
            skip(index, N_("titles and instructions"))
        elif (
            index in merges.banners
            or index in captions
            or (count < _FIRST_ROWS and not lines and is_instruction(cells, columns))
        ):
            skip(index, N_("titles and instructions"), in_doubt=True)
        elif index in merges.continuations and lines:
            skip(index, N_("rows that continue the one above"))
            _add_continuation(lines[-1].cells, cells)
        else:
            lines.append(Line(origin(index), cells, set()))
        is_read = lines and (lines[-1].origin.row == index + 1 or index in merges.continuations)
        if is_read and (sheet.is_hidden or index in sheet.hidden_rows):
            lines[-1].marks.add(Mark.INTERNAL)
            hidden.append(index)
    if hidden:
        source.report(HIDDEN.at(origin(hidden[0]), count=len(hidden)))
    _withhold_shifted(lines, columns, source)
    return lines


def _add_continuation(cells: list[str], more: list[str]) -> None:
    """Add to a row's cells, after a "|", whatever is new in the row that continues it."""
    cells.extend([""] * (len(more) - len(cells)))
    for index, cell in enumerate(more):
        if cell and cell not in cells[index].split(" | "):
            cells[index] = f"{cells[index]} | {cell}" if cells[index] else cell


def _withhold_shifted(lines: list[Line], columns: Sequence[Column], source: Source) -> None:
    """Mark and report the rows in which a value that withholds has slipped out of its column.

    A separator inside a cell without quotes pushes "draft" into the next column.
    """
    withholding = [
        (n, column) for n, column in enumerate(columns) if column.target in WITHHOLDING_TARGETS
    ]
    for line in lines:
        extra = len(line.cells) - len(columns)
        if extra <= 0:
            continue
        for index, column in withholding:
            pushed = line.cells[index + 1 : index + 1 + extra]
            if cell := next((value for value in pushed if says_closed(column.target, value)), ""):
                line.marks.add(Mark.UNKNOWN_STATUS)
                source.report(SHIFTED.at(line.origin, column.name, cell))
