"""Roman numerals: their values, and their order within codes."""

import re
from collections import defaultdict
from collections.abc import Sequence

from legajo.text.comparing import NaturalKey, natural_key

_VALUES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_WELL_FORMED = re.compile("m{0,3}(?:c[md]|d?c{0,4})(?:x[cl]|l?x{0,4})(?:i[xv]|v?i{0,4})")
# No sequence of letters, nor many initials, look like these.
_TELLING = re.compile(r"(?<![^\W\d_])[ivx]{2,}(?![^\W\d_])", re.IGNORECASE)


def roman_value(text: str) -> int:
    """Return the value of a Roman numeral in either case, or 0 if the text is not one."""
    if not _WELL_FORMED.fullmatch(letters := text.lower()):
        return 0
    values = [_VALUES[letter] for letter in letters]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=False))


def code_keys(codes: Sequence[str]) -> list[NaturalKey]:
    """Return a key for each code, by which Roman numerals sort by value: V, IX, X.

    The codes that begin alike decide together whether their next part is a numeral or a letter.
    """
    keys = [natural_key(code) for code in codes]
    if not _TELLING.search(" ".join(codes)):
        return keys
    words_after: dict[NaturalKey, set[str]] = defaultdict(set)
    for key in keys:
        for index, (is_word, _, word) in enumerate(key):
            if is_word:
                words_after[key[:index]].add(word)
    numbered = {start for start, words in words_after.items() if _are_numerals(words)}
    return [
        tuple(
            natural_key(str(value))[0]
            if key[:index] in numbered and (value := roman_value(part[2]))
            else part
            for index, part in enumerate(key)
        )
        for key in keys
    ]


def _are_numerals(words: set[str]) -> bool:
    """Tell whether a plain numeral is among the words, and no letter that is not one."""
    has_letters = any(len(word) < 3 and not roman_value(word) for word in words)
    return not has_letters and any(_TELLING.fullmatch(w) and roman_value(w) for w in words)
