"""A short cut for the commonest dates. What it reads, the full rules would read alike."""

import re

from legajo.model.dates import DateSpan, Qualifier, first_day, last_day
from legajo.notation.date_points import NotADate, Point
from legajo.notation.date_words import MONTHS, OF
from legajo.notation.vocabulary.lookup import any_of

_YEAR = r"(?P<year>[12]\d{3})"
_DAY = r"(?P<day>0?[1-9]|[12]\d|3[01])"
_MONTH = r"(?P<month>0?[1-9]|1[0-2])"
_NAME = r"(?P<month>[a-z]{3,10})\.?"
_SHAPES = [
    re.compile(shape, re.ASCII)
    for shape in (
        f"{_YEAR}-{_MONTH}-{_DAY}",  # 1927-03-23
        f"(?:{_DAY} (?:{OF} )?)?{_NAME} (?:{OF} )?{_YEAR}",  # 23 de marzo de 1927
        f"{_YEAR} {_NAME}(?: {_DAY})?",  # 1927 mar. 23
        f"{_NAME} {_DAY}, {_YEAR}",  # march 23, 1927
    )
]
_IN_FIGURES = re.compile(r"(\d\d?)/(\d\d?)/([12]\d{3})", re.ASCII)
_BETWEEN_ENDS = re.compile(r" - | ?– ?|-(?=\d{4})")
_ABOUT = re.compile(rf"{any_of('dates', 'qualifiers', 'approximate')}\.? ")


def common_span(text: str, *, month_first: bool | None) -> DateSpan | None:
    """Return the span of a plain year, month or day, or of a range of two; else `None`.

    `month_first` is `None` if it is not known how to read 03/04/1927.
    """
    wording = text.lower()
    about = _ABOUT.match(wording)
    try:
        if found := _IN_FIGURES.fullmatch(wording):
            periods = [_day_in_figures(found, month_first)]
        else:
            ends = _BETWEEN_ENDS.split(wording[about.end() :] if about else wording, maxsplit=1)
            periods = [_period(end) for end in ends]
    except NotADate:
        return None
    start, end = periods[0], periods[-1]
    if start != end and last_day(end) < first_day(start):
        return None
    return DateSpan(text, start, end, Qualifier.APPROXIMATE if about else Qualifier.NONE)


def _period(wording: str) -> str:
    """Return a date in ISO 8601. Raise `NotADate` unless it has one of the shapes."""
    if len(wording) == 4 and wording.isascii() and wording.isdigit() and wording[0] in "12":
        return wording
    for shape in _SHAPES:
        if found := shape.fullmatch(wording):
            year, month, day = found.group("year", "month", "day")
            if number := MONTHS.get(month) or (month.isdigit() and int(month)):
                return Point(int(year), number, int(day or 0)).period()[0]
    raise NotADate


def _day_in_figures(found: re.Match[str], month_first: bool | None) -> str:
    day, month, year = map(int, found.groups())
    if not (day and month) or (month_first is None and max(day, month) <= 12):
        raise NotADate
    if month > 12 or (month_first and day <= 12):
        day, month = month, day
    return Point(year, month, day).period()[0]
