"""Location codes such as `a(114-118)c.1`: size letter, print or sequence, and copy."""

import re

from legajo.i18n.languages import N_
from legajo.model.location import LocationCode, ShelfMark
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.vocabulary.lookup import any_word

LONGEST_SEQUENCE = 2000
COPIES_KEPT = 2

BACKWARDS = ProblemKind(
    "location-backwards",
    Severity.WARNING,
    N_("The sequence ends before it starts. It is shown as typed."),
    N_("Write the lower number first, as in a(114-118)."),
)
TOO_LONG = ProblemKind(
    "location-too-long",
    Severity.WARNING,
    N_("The sequence has more than 2,000 prints. It is shown as typed."),
    N_("Check its last number, or split it into several records."),
)
EXTRA_COPY = ProblemKind(
    "location-extra-copy",
    Severity.WARNING,
    N_("The code names a copy beyond the second; an archive keeps two at most."),
    N_("Check the copy number."),
)

_COPY = any_word("description", "codes", "copy")
_CODE = re.compile(
    rf"""
    ([a-d]) \s*                                        # a
    \( \s* ([0-9]{{1,12}}) \s*                         # (114
    (?: [-‐‑‒–—−] \s* ([0-9]{{1,12}}) \s* )? \)        # -118)
    (?: [\s,]* {_COPY} \s* \.? \s* ([0-9]{{1,4}}) )?   # c.1
    """,
    re.IGNORECASE | re.VERBOSE,
)
_BETWEEN_CODES = re.compile(rf"(?:[\s;,.|/+]|\b{any_word('description', 'codes', 'and')}\b)*")


def is_location_code(text: str) -> bool:
    """Tell whether the text is one location code or a list of them, valid or not."""
    rest, count = _CODE.subn(" ", text)
    return bool(count and _BETWEEN_CODES.fullmatch(rest))


def parse_shelf_marks(text: str) -> list[tuple[ShelfMark, ProblemKind | None]]:
    """Return a shelf mark for each location code in the text, with its problem, if any.

    Any other text is one shelf mark, as typed.
    """
    if not is_location_code(text):
        return [(ShelfMark(text), None)]
    return [_read_code(match) for match in _CODE.finditer(text)]


def _read_code(match: re.Match[str]) -> tuple[ShelfMark, ProblemKind | None]:
    size, first_digits, last_digits, copy_digits = match.groups("")
    first, copy = int(first_digits), int(copy_digits or 0)
    # An abbreviated end borrows the first number's leading digits: 114-18.
    whole = str(first)
    last = int(whole[: max(0, len(whole) - len(last_digits))] + last_digits)
    if last < first:
        return ShelfMark(match[0]), BACKWARDS
    if last - first >= LONGEST_SEQUENCE:
        return ShelfMark(match[0]), TOO_LONG
    prints = tuple(LocationCode(size.lower(), number, copy) for number in range(first, last + 1))
    return ShelfMark(match[0], prints), EXTRA_COPY if copy > COPIES_KEPT else None
