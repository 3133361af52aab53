"""Roman numerals."""

import re

_VALUES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_WELL_FORMED = re.compile("m{0,3}(?:c[md]|d?c{0,4})(?:x[cl]|l?x{0,4})(?:i[xv]|v?i{0,4})")


def roman_value(text: str) -> int:
    """Return the value of a Roman numeral in either case, or 0 if the text is not one."""
    if not _WELL_FORMED.fullmatch(letters := text.lower()):
        return 0
    values = [_VALUES[letter] for letter in letters]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=False))
