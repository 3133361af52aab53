"""Picks the records out of the rows under a header, and counts the rows that are not records."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.read.columns.recognition import Column
from legajo.read.columns.status import says_closed
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.merges import fill_merged
from legajo.read.profiles.table.profile import Block
from legajo.read.source import Source
from legajo.text.cleaning import shorten
from legajo.text.comparing import fold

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

_INSTRUCTION = re.compile(rf"\W*{any_of('sheets', 'instructions', 'openings')}\b", re.IGNORECASE)
# Columns whose values are never sentences.
_TERSE = ("reference", "identifier", "id", "level", "date", "start", "end", *WITHHOLDING_TARGETS)
_TOTAL = re.compile(
    rf"""
    {any_of("sheets", "totals", "prefix")}?             # gran
    {any_word("sheets", "totals", "total")}             # total
    (?: [ ] {any_word("sheets", "totals", "overall")} )?  # general
    (?: [ ] {any_word("sheets", "totals", "of")} )?     # de
    (?:[ ]\d+)* (?:[ ][a-z]+s)? (?:[ ]\d+)*             # 12 cajas, cajas 12
    """,
    re.VERBOSE,
)
# One of these must be near the start of the cell as it is typed.
_TOTAL_BEGINNINGS = {word[:4] for word in words("sheets", "totals", "total")}
_AMOUNT = re.compile(r"(\d+ ?)*([a-z]+s)?")  # 1 250 folios
_SIGNED = re.compile(  # elaborado por
    f"{any_of('sheets', 'signatures', 'done')} {any_word('sheets', 'signatures', 'by')}"
)
_BY_A_SIGNATURE = re.compile(f"({any_word('sheets', 'signatures', 'details')} ?)+")  # lugar y fecha
_FIRST_ROWS, _LAST_ROWS = 3, 15


class Line(NamedTuple):
    """A row that holds a record, before the meaning of its columns is final."""

    origin: Origin
    cells: list[str]
    marks: set[Mark]


def body_rows(block: Block, source: Source) -> list[Line]:
    """Return the block's rows that are records, and count the others as skipped.

    Hidden rows, and rows whose cells have shifted, are marked to be withheld.
    """
    sheet, columns = block.sheet, block.columns

    def origin(index: int) -> Origin:
        return Origin(sheet.origin.file, sheet.origin.sheet, index + 1)

    def skip(index: int, reason: str, *, in_doubt: bool = False) -> None:
        source.reading.skipped.append(Skipped(origin(index), reason))
        if in_doubt:
            text = shorten(" | ".join(filter(None, sheet.rows[index])), 120)
            source.report(NOT_A_RECORD.at(origin(index), value=text))

    for index in (n for n in block.above if any(sheet.rows[n])):
        is_like_a_record = sum(map(bool, sheet.rows[index])) > 2 and _has_date(
            sheet.rows[index], columns
        )
        skip(index, N_("titles and instructions"), in_doubt=is_like_a_record)
    filled = [index for index in block.body if any(sheet.rows[index])]
    signatures = _signatures(sheet.rows, filled)
    merges = fill_merged(block, [n for n in filled if n not in block.repeats])
    lines: list[Line] = []
    hidden = []
    for count, index in enumerate(filled):
        cells = sheet.rows[index]
        if index in block.repeats:
            skip(index, N_("repeated rows of headers"))
        elif index in signatures or (_is_total(cells) and not _has_date(cells, columns)):
            skip(index, N_("totals and signatures"))
        elif index in merges.banners or (
            count < _FIRST_ROWS and not lines and is_instruction(cells, columns)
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


def _has_date(cells: list[str], columns: Sequence[Column]) -> bool:
    """Tell whether a column of dates holds a year in this row."""
    dates = (
        c for column, c in zip(columns, cells, strict=False) if column.target in ("date", "start")
    )
    return any(re.match(r"[\d/-]*\d{4}", cell) for cell in dates)


def is_instruction(cells: list[str], columns: Sequence[Column]) -> bool:
    """Tell whether a row gives orders, or has sentences where a code, level or date should be."""
    pairs = [(column.target, cell) for column, cell in zip(columns, cells, strict=False) if cell]
    orders = sum(bool(_INSTRUCTION.match(cell)) for _, cell in pairs)
    terse = [cell for target, cell in pairs if target in _TERSE]
    sentences = sum(len(re.findall(r"[^\W\d]{2,} ", cell)) > 2 for cell in terse)
    if len(pairs) == 1 and pairs[0][0] == "title":
        return False
    return orders * 2 > len(pairs) or (sentences == len(terse) > 0 and sentences + orders > 1)


def _is_total(cells: list[str]) -> bool:
    """Tell whether a row begins with a word such as "Total", and has only amounts after it."""
    first, *rest = filter(None, cells)
    start = first[:14].lower()
    return (
        any(beginning in start for beginning in _TOTAL_BEGINNINGS)
        and bool(_TOTAL.fullmatch(fold(first)))
        and all(_AMOUNT.fullmatch(fold(cell)) for cell in rest)
    )


def _signatures(rows: Sequence[list[str]], filled: list[int]) -> set[int]:
    """Return the rows of a form's foot: "Elaborado por", and the post, signature and date below."""
    found: set[int] = set()
    for index in filled[-_LAST_ROWS:]:
        first = fold(next(filter(None, rows[index])).partition(":")[0])
        if _SIGNED.fullmatch(first) or (found and _BY_A_SIGNATURE.fullmatch(first)):
            found.add(index)
    return found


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
