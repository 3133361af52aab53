"""Rewrites the many spellings of a date as the few that `date_tokens` reads.

Texts must be in lower case, without accents.
"""

import re
from collections.abc import Callable
from itertools import pairwise

from legajo.notation.calendars import OUR_ERA
from legajo.notation.date_words import LIST_WORD, MONTH, OF, RANGE_WORD
from legajo.notation.vocabulary.lookup import any_of, any_word

_Rewriting = tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]


def _rule(pattern: str, replacement: str | Callable[[re.Match[str]], str]) -> _Rewriting:
    return re.compile(pattern, re.VERBOSE | re.ASCII), replacement


def _full_years(found: re.Match[str]) -> str:
    """Return `1981/82/83` as `1981/1982/1983`, if the numbers rise and none can be a month."""
    century, numbers = found[1], [int(number) for number in re.findall(r"\d\d", found[0][2:])]
    is_rising = numbers[1] > 12 and all(one < other for one, other in pairwise(numbers))
    # A plain `1914-18` is a token of its own; `2001-13-25` is a day with a fault.
    if not is_rising or re.fullmatch(r"[-/.]\d\d|-\d\d-\d\d", found[3]):
        return found[0]
    return century + found[2] + re.sub(r"\d\d", rf"{century}\g<0>", found[3])


def _without_season(found: re.Match[str]) -> str:
    """Return EDTF's `1950-21` as its year: the months of a season depend on the hemisphere."""
    return found[1] if int(found[2]) <= int(found[1]) % 100 else found[0]


_UNKNOWN = r"(?: [\dxu][xu] | [xu]\d | \?\? | -- | __ )"
_SHORTHANDS = (
    # A year that a spreadsheet or a typist took for a quantity: 1.950e+03, 1.950
    _rule(r"^ ([12]) [.,] (\d{1,3}) 0* e \+? 0?3 $", lambda n: n[1] + n[2].ljust(3, "0")),
    _rule(r"(?<![\d.,]) ([12]) [.,] (\d{3}) (?![\d]|[.,]\d)", r"\1\2"),
    # Digits that the cataloguer supplied: 1822-[27], 1903-[19]04
    _rule(r"(?<=[\d-]) \[ (\d\d?) \?? \] | \[ (\d{1,3}) \] (?=\d)", r"\1\2"),
    # Two decades: 187-188-
    _rule(r"(?<!\d) ([12]\d\d) - (?= [12]\d\d - (?!\d) )", r"\1u-"),
    # 17/04 a 20/06/1953
    _rule(
        rf"""(?<![\d/.-]) \d\d? ([/.]) \d\d?
        (?= (?: [ ]?-[ ]? | [ ](?:{RANGE_WORD}|{LIST_WORD})[ ] ) \d\d? \1 \d\d? \1 (\d{{4}}) )""",
        r"\g<0>\1\2",
    ),
    # Sec. XX - 1925 is no range
    _rule(
        rf"^ ({any_word('dates', 'periods', 'century')} [ ]? [ivx]+ \.?) [ ]-[ ] (?=\d{{4}}$)",
        r"\1 > ",
    ),
    # 79 d.c., a.d. 79
    _rule(
        rf"(?<![\d/.]) (?<![a-z][ ]) \d{{2,3}} (?= (?:-\d+)? [ ]? {OUR_ERA} )",
        lambda n: n[0].zfill(4),
    ),
    _rule(rf"^ {OUR_ERA} \.? [ ] (\d{{2,3}}) $", lambda n: n[1].zfill(4)),
    # EDTF's doubts about one part: 2004?-06-~11
    _rule(r"(?<=\d{4})[?~%] (?=-\d\d(?!\d)) | (?<=-\d\d)[?~%] (?=-\d\d(?!\d))", ""),
    _rule(r"(?<=\d-) [?~%] (?=\d)", ""),
    # An unknown month or day: 1984-1x, 1985-04-xx, 156x-12-25
    _rule(
        rf"(\d{{4}} (?:[-/]\d\d)?) [-/] {_UNKNOWN} (?: [-/] (?:\d\d|{_UNKNOWN}) )? (?!\w)",
        r"\1",
    ),
    _rule(r"(?<!\d) (\d\d[\dxu][xu]) (?: -[\dxu]{2} ){1,2} (?!\w)", r"\1"),
    _rule(r"(?<![\d-]) (\d{4}) - (2[1-4]) (?= [?~%]? (?: $ | /\d{4} | /\.\. ) )", _without_season),
    # ISO 8601 leaves out of an end what it shares with the start: 1950-01/06, 1950-01-05/03-14
    _rule(r"(\d{4}-\d\d-) (\d\d) / (\d\d) (?![\d/.-])", r"\1\2/\1\3"),
    _rule(r"(\d{4}-) ([01]\d (?:-\d\d)?) / ([01]\d (?:-\d\d)?) (?![\d/.-])", r"\1\2/\1\3"),
    # 1954 - 59, 1981/82/83, 1950, 52 y 55
    _rule(
        rf"""(?<!\d) ([12]\d) (\d\d)
        ( (?: (?: [ ]?[-/,][ ]? | [ ](?:{RANGE_WORD}|{LIST_WORD})[ ] ) \d\d (?!\d) )+ )
        (?= [.?)\]]* (?: $ | ; | ,[ ]\d{{4}} ) )""",
        _full_years,
    ),
)

_ORDINAL = any_of("dates", "periods", "day_ordinal")
_NOISE = (
    # The time of day, and its zone.
    _rule(
        r"""(?: (?<=\d)t | [ ] ) \d\d?:\d\d (?::\d\d(?:[.,]\d+)?)? (?: [ ]?[ap]\.?[ ]?m\b\.? )?
        (?: [ ]? (?:z|utc|gmt)? [-+] (?:0\d|1[0-4]) (?::?[034][05])? (?![\d-]|[/.]\d\d?\D) )?
        | (?<=\d) t \d{2,6} (?:[-+]\d{4}$)?""",
        " ",
    ),
    # Which part of a period is meant: 2a mitad del siglo xix, 1er trimestre de 1950
    _rule(rf"\b [1-4] \.? [a-z°]{{0,3}} \.? [ ] {any_word('dates', 'periods', 'parts')} \b", ""),
    # 1o/02/1973, 1.o de mayo
    _rule(rf"(?<!\d) (\d\d?) \.? {_ORDINAL} (?![a-z\d])", r"\1"),
    # 1950, 3 de mayo de 1960: that day is not in 1950
    _rule(
        rf"""(?<=\d{{4}}) , (?= [ ] (?:\d\d?[ ](?:{OF}[ ])?)? {MONTH} \.? [ ]
        (?: {OF}[ ] | \d\d?,?[ ] )? \d{{4}} (?! ,?[ ]{MONTH}\b ) )""",
        ";",
    ),
    # Hyphens inside one date: 17-mar-1970, 1970-mar-17, mar-1970; not 1969 mar-1970
    _rule(rf"(?<!\d) (\d\d?) ([-/]) ({MONTH}) \.? \2 (?=\d{{4}})", r"\1 \3 "),
    _rule(rf"(\d{{4}}) ([-/]) ({MONTH}) \.? \2 (?=\d\d?(?!\d))", r"\1 \3 "),
    _rule(
        rf"""(?<![a-z]) (?<!\d{{4}}[ ]) (?<!\d{{4}},[ ]) ({MONTH}) \.? [-/]
        (?= \d{{4}} (?!,?[ ]{MONTH}\b) )""",
        r"\1 ",
    ),
    # 1969 mar. 17-1970, a range whose 17-1970 must not be read as a month and a year
    _rule(rf"(\d{{4}} ,? [ ] {MONTH} \.? [ ] \d\d?) - (?=\d{{4}})", r"\1 - "),
)


def without_shorthands(wording: str) -> str:
    """Return a date with its abbreviated years and ends in full, and without unknown parts."""
    return _rewritten(wording, _SHORTHANDS)


def without_noise(wording: str) -> str:
    """Return a date without times and ordinal endings, and with hyphens only between two dates."""
    return _rewritten(wording, _NOISE)


def _rewritten(wording: str, rules: tuple[_Rewriting, ...]) -> str:
    for pattern, replacement in rules:
        wording = pattern.sub(replacement, wording)
    return wording
