"""Recognises the rows at the foot of a form that say who made it, and are not records."""

import re
from collections.abc import Sequence
from itertools import dropwhile

from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.read.columns.inference.header_words import words_in
from legajo.text.comparing import fold

_SIGNED = re.compile(  # elaborado por
    f"{any_of('sheets', 'signatures', 'done')} {any_word('sheets', 'signatures', 'by')}"
)


_BY_A_SIGNATURE = re.compile(f"({any_word('sheets', 'signatures', 'details')} ?)+")  # lugar y fecha


_LAST_ROWS = 25
_DIGIT = re.compile(r"\d")


def signature_rows(rows: Sequence[list[str]], filled: list[int]) -> set[int]:
    """Return the rows of a form's foot: "Elaborado por", and the post, signature and date below."""
    last = filled[-_LAST_ROWS:]
    found: set[int] = set()
    for place, index in enumerate(last):
        cell = next(filter(None, rows[index]))
        label = fold(cell.partition(":")[0])
        if (
            _SIGNED.fullmatch(label)
            or (found and _BY_A_SIGNATURE.fullmatch(label))
            or (
                ":" in cell and _BY_A_SIGNATURE.fullmatch(label) and _are_labels(rows, last[place:])
            )
        ):
            found.add(index)
    return found | _after_the_last_gap(rows, filled, found)


def _are_labels(rows: Sequence[list[str]], indexes: list[int]) -> bool:
    """Tell whether there are several of these rows, and most begin with a label."""
    labelled = sum(":" in next(filter(None, rows[index])) for index in indexes)
    return labelled > 1 and labelled * 2 > len(indexes)


def _after_the_last_gap(rows: Sequence[list[str]], filled: list[int], signed: set[int]) -> set[int]:
    """Return the last rows, if they follow a gap, hold no number, and one of them is for signing.

    Names and posts may be written there in any way.
    """
    foot: list[int] = []
    for index in reversed(filled[-_LAST_ROWS:]):
        if index not in signed and _DIGIT.search(" ".join(rows[index])):
            break
        foot.insert(0, index)
    foot = list(dropwhile(lambda index: any(rows[index - 1]), foot))
    # Where no row has a number, nothing sets the foot apart from the records.
    is_set_apart = len(foot) < _LAST_ROWS // 2 and (signed or len(foot) < len(filled))
    is_sparse = all(index in signed or sum(map(bool, rows[index])) <= 3 for index in foot)
    heads = (cell for index in foot[:2] for cell in rows[index] if cell)
    is_for_signing = signed.intersection(foot) or any(
        (words := words_in(cell)).has("staff") and not words.unknown for cell in heads
    )
    return set(foot) if is_set_apart and is_sparse and is_for_signing else set()
