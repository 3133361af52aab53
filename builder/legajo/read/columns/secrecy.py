"""Tells from a header and its values whether a column is about publication, and which way."""

import re
from collections.abc import Iterable, Sequence

from legajo.notation.access import reads_as_closed, reads_as_open
from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.read.columns.status import DRAFT, NO, PUBLISHED, YES, mark_for, says_closed, word_of
from legajo.text.comparing import fold, split_camel_case

OPPOSITE = {"status": "restricted", "restricted": "status"}

_CLOSING, _OPENING, _NOT, _UNTIL, _TERM, _OTHER_MATTER = (
    re.compile(rf"\b{any_of('publication', 'signs', key)}")
    for key in ("closing", "opening", "not", "until", "term", "other_matter")
)
_FAR_FUTURE = re.compile(
    r"(?:\d\d?[/-]\d\d?[/-])?(?:20[4-9]|21\d)\d(?:-\d\d){0,2}"
)  # 2040 or later
_DATED = re.compile(rf"\b{any_word('headers', 'date_words', 'date')}\b")
_SECRET = frozenset(words("publication", "status", "secret"))
_DEGREES = frozenset(words("publication", "status", "degree"))
_CROSSES = words("publication", "status", "cross")
_WORKFLOW = frozenset(words("publication", "status", "workflow"))
_CLOSED = DRAFT | frozenset(words("publication", "status", "for_staff"))
_DENIAL = re.compile(rf"{any_of('publication', 'signs', 'denial')}\b")
_STATUSES = PUBLISHED | _CLOSED | _WORKFLOW
_FLAGS = YES | NO | PUBLISHED | DRAFT


def direction_of(header: str) -> str:
    """Return "restricted" if a yes under this header would close a row, "status" if it would open.

    A header that is about neither gives nothing.
    """
    folded = _folded(header)
    closes = _CLOSING.search(folded)
    sign = closes or _OPENING.search(folded)
    if is_about_something_else(header) or not sign:
        return ""
    target = "restricted" if closes else "status"
    negation = _NOT.search(folded)
    return OPPOSITE[target] if negation and negation.start() < sign.start() else target


def is_about_something_else(header: str) -> bool:
    """Tell whether a header gives words such as "privada" another sense: "Tipo de escritura"."""
    return bool(_OTHER_MATTER.search(_folded(header)))


def suspected_target(header: str, values: Sequence[str]) -> str:
    """Return the kind of withholding column that a header and its values suggest, if any."""
    if _UNTIL.search(_folded(header)) and _most(says_closed("closed_until", v) for v in values):
        return "closed_until"
    is_of_dates = _DATED.search(_folded(header))  # other numbers run through 2040 too
    if is_of_dates and _most(bool(_FAR_FUTURE.fullmatch(value)) for value in values):
        return "closed_until"
    if _TERM.search(_folded(header)) and closing_values(header, "restricted", values):
        return "restricted"
    direction = direction_of(header)
    is_flagged = _most(word_of(value) in _FLAGS for value in values)
    if direction and (is_flagged or any(_plainly_closes(direction, value) for value in values)):
        return direction
    has_statuses = any(word_of(value) in _CLOSED for value in values) and _most(
        word_of(value) in _STATUSES for value in values
    )
    has_secrets = any(word_of(value) in _SECRET for value in values)
    return "status" if has_secrets or (has_statuses and not is_about_something_else(header)) else ""


def closing_values(header: str, target: str, values: Sequence[str]) -> set[str]:
    """Return the values that close their rows, in a column that is only suspected to be `target`.

    Among yeses and noes, an odd value closes. In a column of prose, only a plain one does.
    """
    if target == "closed_until":
        return set(values)
    if _TERM.search(_folded(header)):
        return {value for value in values if re.search("[1-9]", value)}
    secret = {value for value in values if word_of(value) in _SECRET}
    if not direction_of(header):
        return secret | {value for value in values if word_of(value) in _CLOSED}
    if _most(word_of(value) in _FLAGS for value in values):
        return {v for v in values if mark_for(target, v) and not reads_as_open(v)}
    return secret | {value for value in values if _plainly_closes(target, value)}


def says_yes_or_no(value: str) -> bool:
    """Tell whether a value means nothing without its header."""
    return word_of(value) in YES | NO


def _plainly_closes(target: str, value: str) -> bool:
    """Tell whether a value begins with a word that closes, as "Sí, datos de salud" does."""
    first = re.split(r"[,;:(]| - ", value)[0].strip()
    if word_of(first).isdigit():
        return False
    if target == "restricted":
        closes = word_of(first) in _DEGREES or reads_as_closed(value)
    else:  # "No apto", but not "No consta el lugar de publicación"
        closes = bool(_DENIAL.match(fold(first))) and len(first.split()) <= 2
        closes = closes or value in _CROSSES
    return closes or says_closed(target, first) or word_of(first) in _CLOSED


def _folded(header: str) -> str:
    return fold(split_camel_case(header))


def _most(tests: Iterable[bool]) -> bool:
    results = list(tests)
    return sum(results) * 2 > len(results)
