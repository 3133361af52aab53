"""Recognises the rows that are not records: captions, instructions and totals."""

import re
from collections.abc import Sequence

from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.signatures import signature_rows
from legajo.text.comparing import fold

_INSTRUCTION = re.compile(rf"\W*{any_of('sheets', 'instructions', 'openings')}\b", re.IGNORECASE)
# Columns whose values are never sentences.
_TERSE = (
    "reference",
    "identifier",
    "id",
    "number",
    "level",
    "date",
    "start",
    "end",
    *WITHHOLDING_TARGETS,
)
_NUMERIC = ("reference", "identifier", "id", "number", "date", "start", "order", "container")
# "Fotografías", "SEGUNDA PARTE, 1950"; but "AGN" and "F-12" may be codes.
_WORDS_ALONE = re.compile(r"[^\W\d_]{6,}|[^\W\d_]+[ :]+[^\W\d_]{2}.*", re.DOTALL)
_TOTAL = re.compile(
    rf"""
    (?: [a-z]+[ ]\d+[ ] )?                                # caja 2
    {any_of("sheets", "totals", "prefix")}?               # gran
    {any_word("sheets", "totals", "total")}               # total
    (?: [ ] {any_word("sheets", "totals", "overall")} )?  # general
    (?: [ ] {any_word("sheets", "totals", "of")} )?       # de
    (?:[ ]\d+)* (?:[ ][a-z]+s | [ ][a-z]+(?=[ ]\d))?      # 12 cajas, caja
    (?:[ ]\d+)* (?:[ ][a-z]+s)?                           # 2, 80 folios
    """,
    re.VERBOSE,
)
# One of these must be in the row as it is typed.
_TOTAL_SIGN = re.compile(any_word("sheets", "totals", "total"), re.IGNORECASE)
_AMOUNT = re.compile(r"(\d+ ?)*([a-z]+s)?")  # 1 250 folios

_ROWS_COMPARED = 200
_LAST_ROWS = 25  # a total is sought only in these, before the columns are known


def has_date(cells: list[str], columns: Sequence[Column]) -> bool:
    """Tell whether a column of dates holds a year in this row."""
    dates = (
        cell
        for column, cell in zip(columns, cells, strict=False)
        if column.target in ("date", "start")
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


def likely_records(block: Block) -> tuple[list[list[str]], list[int]]:
    """Return the rows whose values may be weighed, and the indexes of those that have one cell.

    Nothing is known yet of the columns, so this goes by the rows' shape alone.
    """
    rows = block.sheet.rows
    filled = [n for n in block.body if any(rows[n])]
    others = block.repeats | block.captions | signature_rows(rows, filled)
    kept = [n for n in filled if n not in others]
    lone = [n for n in kept if len(rows[n]) - rows[n].count("") == 1]
    if len(lone) * 2 > len(kept):  # a list of titles
        lone = []
    others = {*lone, *(n for n in kept[-_LAST_ROWS:] if is_total(rows[n]))}
    return [rows[n] for n in kept if n not in others] + _titles_alone(block, lone), lone


def _titles_alone(block: Block, lone: list[int]) -> list[list[str]]:
    """Return the lone rows that may be thin records. A caption begins at the table's edge."""
    edge = next((n for n, column in enumerate(block.columns) if column.header), 0)
    rows = (block.sheet.rows[index] for index in lone)
    return [
        row for row in rows if block.columns[edge].target == "title" or not any(row[: edge + 1])
    ]


def caption_rows(
    rows: Sequence[list[str]], filled: list[int], columns: Sequence[Column]
) -> set[int]:
    """Return the rows that hold only words, in a column of numbers or dates."""
    numeric = set()
    whole = [
        rows[n]
        for n in filled[:_ROWS_COMPARED]
        if sum(map(bool, rows[n])) > 1 and not is_total(rows[n])
    ]
    for index, column in enumerate(columns):
        cells = [cell for row in whole for cell in row[index : index + 1] if cell]
        if column.target in _NUMERIC and sum(map(_has_digit, cells)) * 2 > len(cells):
            numeric.add(index)
    lone = (n for n in filled if len(rows[n]) - rows[n].count("") == 1)
    return {
        n
        for n in lone
        for index, cell in enumerate(rows[n])
        if index in numeric and _WORDS_ALONE.fullmatch(cell)
    }


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def is_total(cells: list[str]) -> bool:
    """Tell whether a row has a text such as "Total caja 2", and besides that only amounts."""
    texts = list(filter(None, cells))
    if not _TOTAL_SIGN.search(texts[0][:30]):
        return False
    return bool(_TOTAL.fullmatch(fold(texts[0]))) and all(
        _AMOUNT.fullmatch(fold(t)) for t in texts[1:]
    )
