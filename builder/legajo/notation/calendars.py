"""Knows a date of another era or calendar, so that its year is never taken for one of ours.

Texts must be in lower case, without accents.
"""

import re

from legajo.notation.vocabulary.lookup import any_of

OUR_ERA = rf"(?<![a-z]){any_of('dates', 'calendars', 'our_era')}(?![a-z])"
_EARLIER_ERA = rf"(?<![a-z]){any_of('dates', 'calendars', 'earlier_era')}(?![a-z])"
_BEFORE_OUR_ERA = re.compile(
    rf"""
      (?: \d | \b[ivx]+e?\b ) [^,;]{{0,20}}? {_EARLIER_ERA}  # 1200 a. c., siglo ii a.c.
      (?! \.? [ ]? \d{{4}} )                                 # not 1920 a c. 1930
    | ^ \W* {_EARLIER_ERA} \.? [ ]? \d                       # b.c. 2043
    | (?: ^[\[{{~?]* | / | \.\. | \by ) -                    # ISO 8601's -0427
      (?! (?:1[5-9]\d|20[0-2]) \d \b ) \d{{3}}               # -1950 is more likely "until 1950"
    | ^ -\d{{4}} / -\d
    """,
    re.VERBOSE,
)
_SIGN = rf"{any_of('dates', 'calendars', 'after_year')}(?![a-z])"
_OTHER_CALENDAR = re.compile(
    rf"""
      \d{{3}} \]? [ ]? {_SIGN} (?! \.? [ ]? \d )                     # 1320 h.
    | (?<![a-z]) {any_of("dates", "calendars", "names")} (?![a-z])  # showa 30, 18 brumaire
    """,
    re.VERBOSE,
)
_OUR_CALENDAR = re.compile(any_of("dates", "calendars", "ours"))
# What parts a date from its equivalent: brackets, `=`, or the slash of `1320 h./1902`.
_BETWEEN_EQUIVALENTS = re.compile(r"[\[\]()=]|(?<=[a-z.]) ?/")
_NUMERAL = re.compile(r"\d|\b[ivx]+\b")
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)")


def is_before_our_era(wording: str) -> bool:
    """Tell whether any part of a date is counted back from our era, or from the present."""
    return bool(_BEFORE_OUR_ERA.search(wording))


def is_our_calendar(name: str) -> bool:
    """Tell whether a calendar's name, which may be blank, is that of one with our years."""
    return not name or bool(_OUR_CALENDAR.search(name))


def in_our_calendar(wording: str) -> str | None:
    """Return the part of a date that is in our era and calendar, or `None` if no part is.

    Of "1378 H. [1958]" that is 1958.
    """
    if is_before_our_era(wording):
        return None
    if not _OTHER_CALENDAR.search(wording):
        return wording
    parts = _BETWEEN_EQUIVALENTS.split(wording)
    foreign = [part for part in parts if _OTHER_CALENDAR.search(part)]
    ours = [part for part in parts if part not in foreign and _YEAR.search(part)]
    # In "[1378] Hijri" the name has no year of its own, so it speaks of the other part.
    return ours[0] if len(ours) == 1 and any(map(_NUMERAL.search, foreign)) else None
