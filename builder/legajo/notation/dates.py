"""Reads a date as archivists write it. The text is kept whatever comes of it."""

import re
from enum import StrEnum
from functools import lru_cache

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan, Qualifier, first_day, gaps_between, last_day
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.calendars import in_our_calendar
from legajo.notation.date_points import Backwards, NotADate, may_be_years, periods_of
from legajo.notation.date_shapes import common_span
from legajo.notation.date_spellings import without_noise, without_shorthands
from legajo.notation.date_tokens import DateTokens
from legajo.notation.date_wording import (
    is_one_stretch,
    is_undated,
    known_ends,
    without_asides,
    wording_of,
)
from legajo.notation.date_words import MONTHS
from legajo.notation.vocabulary.lookup import words
from legajo.text.cleaning import one_line

UNREADABLE = ProblemKind(
    "date-unreadable",
    Severity.WARNING,
    N_("This is not a date that can be read. It is shown as written, but not sorted or filtered."),
    N_("Write it like 1927, 1927-03-23, 23 March 1927 or 1901-1995."),
)
BACKWARDS = ProblemKind(
    "date-backwards",
    Severity.WARNING,
    N_("The date ends before it starts. It is shown as written, but not sorted or filtered."),
    N_("Check both years."),
)
ORDER_UNSURE = ProblemKind(
    "date-order",
    Severity.WARNING,
    N_("The day and the month could be either way round. The day was read first."),
    N_('Set date_order = "day-first" or "month-first" in legajo.toml.'),
)
MONTH_OR_YEAR = ProblemKind(
    "date-month-or-year",
    Severity.WARNING,
    N_("The last two digits could be a month or a year. They were read as a month."),
    N_("Write the month's name, or the second year in full."),
)
OTHER_CALENDAR = ProblemKind(
    "date-other-calendar",
    Severity.WARNING,
    N_("The date is of another era or calendar. It is shown, but not sorted or filtered."),
    N_("If it falls in our era, add our year in brackets: 1378 AH [1958]."),
)
PARTLY_READ = ProblemKind(
    "date-partly-read",
    Severity.WARNING,
    N_("Only part of this date was understood. It is sorted and filtered by that part."),
    N_("Write it like 1927, 1927-03-23, 23 March 1927 or 1901-1995."),
)


class DateOrder(StrEnum):
    """How to read 03/04/1927: the values of the `date_order` setting."""

    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"
    UNSTATED = ""


_MONTH_FIRST = {DateOrder.DAY_FIRST: False, DateOrder.MONTH_FIRST: True}
_SIGNED_YEAR = re.compile(r"-\d{4}")  # "until 1950", or a year before our era
_IN_A_DEADLINE = frozenset(words("dates", "embargo", "allowed"))
_LONGEST_TEXT = 500

ParsedDate = tuple[DateSpan, ProblemKind | None]


@lru_cache(maxsize=1 << 14)  # dates repeat: without it, a table takes 4% longer to build
def parse_date(text: str, order: DateOrder = DateOrder.DAY_FIRST) -> ParsedDate:
    """Return the span that a text stands for, and the problem to report, if any."""
    text = one_line(text)
    if not text:
        return DateSpan(), None
    if span := common_span(text, month_first=_MONTH_FIRST.get(order)):
        return span, None
    return _by_the_rules(text, order)


def _by_the_rules(text: str, order: DateOrder) -> ParsedDate:
    """Return the span of a date of any shape, and the problem to report, if any."""
    if len(text) > _LONGEST_TEXT:
        return DateSpan(text), UNREADABLE
    if is_undated(text):
        return DateSpan(text), None
    if (wording := in_our_calendar(wording_of(text))) is None:
        return DateSpan(text), OTHER_CALENDAR
    try:
        return _read(text, without_asides(wording), order)
    except Backwards:
        return DateSpan(text), BACKWARDS
    except NotADate:
        return DateSpan(text), UNREADABLE


def _read(text: str, wording: str, order: DateOrder) -> ParsedDate:
    """Return the span of a date's wording, and any doubt. Raise `NotADate` if it has none."""
    plain = without_noise(without_shorthands(wording))
    tokens = DateTokens(plain, month_first=order is DateOrder.MONTH_FIRST)
    if not (periods := periods_of(tokens.points)):
        raise NotADate
    has_start, has_end, qualifier = known_ends(wording, is_single=len(tokens.points) == 1)
    is_vague = any(point.last_year for point in tokens.points)
    years = ((int(start[:4]), int(end[:4])) for start, end in periods)
    span = DateSpan(
        text,
        min((start for start, _ in periods), key=first_day) if has_start else "",
        max((end for _, end in periods), key=last_day) if has_end else "",
        qualifier or (Qualifier.UNCERTAIN if is_vague else Qualifier.NONE),
        () if len(periods) == 1 or is_one_stretch(wording) else gaps_between(years),
    )
    if tokens.is_partial or _SIGNED_YEAR.fullmatch(text):
        return span, PARTLY_READ
    if tokens.order_matters and order is DateOrder.UNSTATED:
        return span, ORDER_UNSURE
    return span, MONTH_OR_YEAR if may_be_years(tokens.points) else None


def parse_range(start: str, end: str, order: DateOrder = DateOrder.DAY_FIRST) -> ParsedDate:
    """Return the span of a start and an end field, either of which may be blank or undated."""
    (first, first_doubt), (last, last_doubt) = parse_date(start, order), parse_date(end, order)
    if not (last.is_known or last_doubt) or first.text == last.text:
        return (first, first_doubt) if first.text else (last, None)
    if not (first.is_known or first_doubt):
        return last, last_doubt
    text = f"{first.text} – {last.text}"
    if first.start and last.end and last_day(last.end) < first_day(first.start):
        return DateSpan(text), BACKWARDS
    if not (first.is_known and last.is_known):
        return DateSpan(text), last_doubt if first.is_known else first_doubt
    qualifier = first.qualifier or last.qualifier
    return DateSpan(text, first.start, last.end, qualifier), first_doubt or last_doubt


def parse_deadline(text: str, order: DateOrder) -> DateSpan:
    """Return the span of the end of an embargo, which is unknown unless it is a plain date.

    This is stricter than `parse_date`, since "50 años desde 1990" does not end in 1990.
    """
    span, doubt = parse_date(text, order)
    wording = wording_of(span.text)
    written = re.findall(r"[^\W\d_]+|[+?]", wording)
    is_plain = all(word in MONTHS or word in _IN_A_DEADLINE for word in written)
    is_whole = doubt is not PARTLY_READ and without_shorthands(wording) == wording
    return span if is_plain and is_whole else DateSpan(span.text)
