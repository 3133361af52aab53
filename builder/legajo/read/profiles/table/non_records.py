"""Recognises the rows under a header that are not records: instructions, totals, signatures."""

import re
from collections.abc import Sequence

from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.text.comparing import fold

_INSTRUCTION = re.compile(rf"\W*{any_of('sheets', 'instructions', 'openings')}\b", re.IGNORECASE)
# Columns whose values are never sentences.
_TERSE = ("reference", "identifier", "id", "level", "date", "start", "end", *WITHHOLDING_TARGETS)
_TOTAL = re.compile(
    rf"""
    {any_of("sheets", "totals", "prefix")}?               # gran
    {any_word("sheets", "totals", "total")}               # total
    (?: [ ] {any_word("sheets", "totals", "overall")} )?  # general
    (?: [ ] {any_word("sheets", "totals", "of")} )?       # de
    (?:[ ]\d+)* (?:[ ][a-z]+s)? (?:[ ]\d+)*               # 12 cajas, cajas 12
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

_LAST_ROWS = 15  # signatures are sought only in these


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


def is_total(cells: list[str]) -> bool:
    """Tell whether a row begins with a word such as "Total", and has only amounts after it."""
    first, *rest = filter(None, cells)
    start = first[:14].lower()
    return (
        any(beginning in start for beginning in _TOTAL_BEGINNINGS)
        and bool(_TOTAL.fullmatch(fold(first)))
        and all(_AMOUNT.fullmatch(fold(cell)) for cell in rest)
    )


def signature_rows(rows: Sequence[list[str]], filled: list[int]) -> set[int]:
    """Return the rows of a form's foot: "Elaborado por", and the post, signature and date below."""
    found: set[int] = set()
    for index in filled[-_LAST_ROWS:]:
        first = fold(next(filter(None, rows[index])).partition(":")[0])
        if _SIGNED.fullmatch(first) or (found and _BY_A_SIGNATURE.fullmatch(first)):
            found.add(index)
    return found
