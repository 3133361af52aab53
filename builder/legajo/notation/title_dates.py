"""Finds the date with which a title ends: "Correspondencia, 1950-1955", "Plaza (ca. 1920)"."""

import re

from msgspec import structs

from legajo.model.dates import DateSpan
from legajo.notation.date_words import LIST_WORD, MONTH, RANGE_WORD, TENS
from legajo.notation.dates import DateOrder, parse_date
from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.text.comparing import unaccented

_LONGEST_DATE = 80
_YEARS = range(1400, 2100)  # other numbers at the end of a title are seldom years
_PERIOD = "|".join(
    (
        any_word("dates", "periods", "century"),
        any_word("dates", "periods", "decade"),
        any_word("dates", "periods", "decades"),
        any_word("dates", "periods", "years"),
    )
)
_APPROXIMATE = any_of("dates", "qualifiers", "approximate")
_DATE_WORD = re.compile(
    rf"""
      {MONTH} | {RANGE_WORD} | {LIST_WORD} | {_PERIOD} | {_APPROXIMATE} | {"|".join(TENS)}
    | {any_word("dates", "periods", "decade_of")} | {any_word("dates", "qualifiers", "between")}
    | {any_word("dates", "titles", "leading")} | [cs] | x[ivx]*
    """,
    re.VERBOSE,
)
_MAY_END_IN_A_DATE = re.compile(r"\d\d|\bX[IVX]")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_AFTER_PUNCTUATION = re.compile(r"(?:^|[,;:(\[]|\.\s|\s[-–—/]\s)[\s(\[]*$")
_LIST_OF_NUMBERS = re.compile(r"\d{3}\W*$")
# What makes the next number a mere number: "Ley", "Exp. N°", "Ref.:"
_NUMBERING = re.compile(rf"(?:\b{any_of('dates', 'titles', 'numbered')}|\#)[\s.:°#]*$")
_SECTION = re.compile(r"s\.? ?\d", re.IGNORECASE)  # "S. 20" is seldom a century
_ONE_NUMBER = re.compile(r"\W*\d+\W*")
# What tells a date from a number where no punctuation sets it apart.
_SURELY_A_DATE = re.compile(
    rf"""
      ^ \d{{4}} [ ]? (?:[-–—/]|{RANGE_WORD}) [ ]? \d{{4}} \W* $  # 1950-1955
    | ^ (?: {_APPROXIMATE} | {_PERIOD} | {any_word("dates", "titles", "leading")} ) (?![a-z])
    | ^ (?: \d\d? [ ] (?:[a-z]+[ ])? )? {MONTH} \b               # 3 de mayo de 1950
    | ^ (?: \d{{4}}-\d\d-\d\d | \d\d?/\d\d?/\d{{4}} )
    """,
    re.VERBOSE,
)


def date_in_title(title: str, order: DateOrder) -> DateSpan:
    """Return the span of the date that ends a title, without its text; unknown if in any doubt."""
    if not _MAY_END_IN_A_DATE.search(title, max(len(title) - 20, 0)):
        return DateSpan()
    for start in _starts(title):
        before, tail = unaccented(title[:start]), title[start:]
        if _SECTION.match(tail):
            break
        if _NUMBERING.search(before[-30:]):
            continue
        if _AFTER_PUNCTUATION.search(before[-30:]):
            if _LIST_OF_NUMBERS.search(before[-30:]) and _ONE_NUMBER.fullmatch(tail):
                continue
        elif not (before.endswith(" ") and _SURELY_A_DATE.search(unaccented(tail))):
            continue
        span, doubt = parse_date(tail, order)
        years = [int(end[:4]) for end in (span.start, span.end) if end]
        if years and not doubt and all(year in _YEARS for year in years):
            return structs.replace(span, text="")
        if tail[:4].isdigit() or not tail[0].isdigit():  # only "Caja 12, 1950" has a second chance
            break
    return DateSpan()


def _starts(title: str) -> list[int]:
    """Return where each word begins in the closing run of numbers and words of dates."""
    starts = []
    for word in reversed(list(_WORD.finditer(title, max(len(title) - _LONGEST_DATE, 0)))):
        if not (word[0].isdigit() or _DATE_WORD.fullmatch(unaccented(word[0]))):
            break
        starts.append(word.start())
    return starts[::-1]
