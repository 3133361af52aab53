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
_EMPTY_LINES = 3  # under the header of a form that has not been filled in
# A small number, a year, a date or a code. An identity number is longer.
_OF_A_RECORD = re.compile(r"\d{1,4}|\d+[/-]\d+[/-]\d+|\d{4}\W+\d{4}|[A-Za-z]+[-./]?\d[\w./-]*")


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
    return found | _foot(rows, filled, found)


def _are_labels(rows: Sequence[list[str]], indexes: list[int]) -> bool:
    """Tell whether there are several of these rows, and most begin with a label."""
    labelled = sum(":" in next(filter(None, rows[index])) for index in indexes)
    return labelled > 1 and labelled * 2 > len(indexes)


def _foot(rows: Sequence[list[str]], filled: list[int], signed: set[int]) -> set[int]:
    """Return the last rows, if they are sparser than the records and one of them is for signing.

    Names, posts and identity numbers may be written there in any way.
    """
    fullest = max((sum(map(bool, rows[index])) for index in filled[:_LAST_ROWS]), default=0)
    is_blank_form = bool(filled) and not any(map(any, rows[: filled[0]][-_EMPTY_LINES:]))
    foot: list[int] = []
    for index in reversed(filled[-_LAST_ROWS:]):
        cells = list(filter(None, rows[index]))
        is_sparse = len(cells) <= 3 and (len(cells) < fullest or is_blank_form)
        if index not in signed and (not is_sparse or any(map(_OF_A_RECORD.fullmatch, cells))):
            break
        foot.insert(0, index)
    after_gap = list(dropwhile(lambda index: any(rows[index - 1]), foot))
    for place, index in enumerate(foot):
        if index in signed or any(map(_is_for_signing, filter(None, rows[index]))):
            # The signer's name may stand over the post; a thin record may stand there too.
            shape = _filled(rows[index])
            before = [
                n
                for n in foot[:place]
                if n in after_gap or (len(shape) > 1 and _filled(rows[n]) == shape)
            ]
            return {*before[-2:], *foot[place:]}
    return set()


def _filled(row: Sequence[str]) -> set[int]:
    return {index for index, cell in enumerate(row) if cell}


def _is_for_signing(cell: str) -> bool:
    words = words_in(cell[:60])
    return words.has("staff", "contact") and not words.unknown and len(cell) < 60
