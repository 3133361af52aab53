"""The words of dates that several patterns share."""

from difflib import get_close_matches
from functools import lru_cache

from legajo.notation.vocabulary.lookup import any_word, word_lists

MONTHS = {
    name: int(number) for number, names in word_lists("dates", "months").items() for name in names
}
# The digit of the tens, by the decade's name: "cincuenta", "fifties".
TENS = {name: digit for digit, names in word_lists("dates", "tens").items() for name in names}

MONTH = f"(?:{'|'.join(sorted(MONTHS, key=len, reverse=True))})"
RANGE_WORD = any_word("dates", "joining", "range")
LIST_WORD = any_word("dates", "joining", "list")
OF = any_word("dates", "joining", "before_month")
_MONTHS_IN_FULL = [name for name in MONTHS if len(name) > 4]


@lru_cache(maxsize=1 << 10)
def is_like_a_month(word: str) -> bool:
    """Tell whether a word is a month's name with a slip in it, such as "noviembe"."""
    return bool(get_close_matches(word, _MONTHS_IN_FULL, n=1, cutoff=0.82))
