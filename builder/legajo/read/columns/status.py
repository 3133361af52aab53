"""The words by which a row says whether it may be published."""

import re
from collections import Counter
from collections.abc import Sequence

from legajo.model.record import Mark
from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.text.comparing import fold

_YES = frozenset(words("publication", "status", "yes"))
_NO = frozenset(words("publication", "status", "no"))
_TICK = frozenset(words("publication", "status", "tick"))
_PUBLISHED = frozenset(words("publication", "status", "published"))
_DRAFT = frozenset(words("publication", "status", "draft"))

# For each kind of column: the words that publish, the words that withhold, and the mark.
_MEANINGS = {
    "status": (_YES | _PUBLISHED, _NO | _DRAFT, Mark.DRAFT),
    "restricted": (_NO | _PUBLISHED, _YES | _TICK | _DRAFT, Mark.RESTRICTED),
}
# What a header that we do not know may say, if its column withholds. They are tried in this order.
_HINTS = {
    "closed_until": re.compile(
        rf"""
          {any_of("publication", "hints", "embargo")}       # desclasificacion
        | {any_of("publication", "hints", "closed")} .*     # reserva vigente hasta
          {any_word("publication", "hints", "until")}
        | {any_word("publication", "hints", "end")} [ ] .*  # plazo de reserva
          {any_of("publication", "hints", "closure")}
        """,
        re.VERBOSE,
    ),
    "restricted": re.compile(
        rf"""
          {any_of("publication", "hints", "restricted")}    # datos sensibles
        | \b {any_word("publication", "hints", "not")} [ ]  # no se divulga
          (?: {any_word("publication", "hints", "link")} [ ] )?
          {any_of("publication", "hints", "show")}
        """,
        re.VERBOSE,
    ),
    "status": re.compile(any_of("publication", "hints", "status")),  # mostrar en la web
}
_DATE_FROM_2000 = re.compile(r"[\d/-]*2\d{3}[\d/-]*")  # 2040, 30/06/2040


def mark_for(target: str, value: str) -> Mark | None:
    """Return the mark that a cell gives its row, or `None` if it allows publishing.

    The cell must not be blank. Whatever is not known to publish, withholds.
    """
    publishing, withholding, mark = _MEANINGS[target]
    word = fold(value.removesuffix(".0"))
    if word in publishing and "?" not in value:
        return None
    return mark if word in withholding else Mark.UNKNOWN_STATUS


def says_closed(target: str, value: str) -> bool:
    """Tell whether the value plainly withholds, and is not merely unknown to this target."""
    if target == "closed_until":
        return bool(_DATE_FROM_2000.fullmatch(value))
    return mark_for(target, value) not in (None, Mark.UNKNOWN_STATUS)


def holds_statuses(values: Sequence[str]) -> bool:
    """Tell whether the values are mostly words such as "draft" and "published".

    Yes and no do not count: they could answer any question.
    """
    counts = Counter(map(fold, values))
    closed = sum(counts[word] for word in _DRAFT)
    opened = sum(counts[word] for word in _PUBLISHED)
    return closed > 0 and (closed + opened) * 2 > len(values)


def suggested_withholding_target(header: str, values: Sequence[str]) -> str:
    """Return the kind of withholding column that an unknown header and its values suggest."""
    for target, hint in _HINTS.items():
        if hint.search(fold(header)):
            closed = sum(says_closed(target, value) for value in values)
            opened = sum(target in _MEANINGS and not mark_for(target, value) for value in values)
            if closed and (closed + opened) * 2 > len(values):
                return target
    return ""
