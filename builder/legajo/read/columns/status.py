"""The words by which a row says whether it may be published."""

import re

from legajo.model.record import Mark
from legajo.notation.vocabulary.lookup import words
from legajo.text.comparing import fold

YES = frozenset(words("publication", "status", "yes"))
NO = frozenset(words("publication", "status", "no"))
_TICK = frozenset(words("publication", "status", "tick"))
PUBLISHED = frozenset(words("publication", "status", "published"))
DRAFT = frozenset(words("publication", "status", "draft"))

# For each kind of column: the words that publish, the words that withhold, and the mark.
_MEANINGS = {
    "status": (YES | PUBLISHED, NO | DRAFT, Mark.DRAFT),
    "restricted": (NO | PUBLISHED, YES | DRAFT, Mark.RESTRICTED),
}
_DATE_FROM_2000 = re.compile(r"[\d/-]*2\d{3}[\d/-]*")  # 2040, 30/06/2040


def is_tick(value: str) -> bool:
    """Tell whether a cell says yes by a sign, such as x or ✓."""
    return value.lower() in _TICK


def word_of(value: str) -> str:
    """Return a cell as the lists of words have it. A tick is a yes."""
    return "yes" if is_tick(value) else fold(value.removesuffix(".0"))


def mark_for(target: str, value: str) -> Mark | None:
    """Return the mark that a cell gives its row, or `None` if it allows publishing.

    The cell must not be blank. Whatever is not known to publish, withholds.
    """
    publishing, withholding, mark = _MEANINGS[target]
    word = word_of(value)
    if word in publishing and "?" not in value:
        return None
    return mark if word in withholding else Mark.UNKNOWN_STATUS


def says_closed(target: str, value: str) -> bool:
    """Tell whether the value plainly withholds, and is not merely unknown to this target."""
    if target == "closed_until":
        return bool(_DATE_FROM_2000.fullmatch(value))
    return mark_for(target, value) not in (None, Mark.UNKNOWN_STATUS)
