"""Reads a date as archivists write it. The text is kept whatever comes of it."""

import calendar
import re
from enum import StrEnum
from functools import lru_cache

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan, Qualifier, first_day, last_day
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.date_tokens import MONTHS, DateTokens, NotADate, Point, without_inner_hyphens
from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold, unaccented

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


class DateOrder(StrEnum):
    """How to read 03/04/1927: the values of the `date_order` setting."""

    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"
    UNSTATED = ""


_UNDATED = re.compile(
    rf"""
      (?:)                                           # nothing, or only punctuation
    | {any_of("dates", "undated", "wordings")}       # s f, sin fecha, undated
    | {any_word("dates", "undated", "date")} [ ] .*  # fecha de publicacion no identificada
      {any_word("dates", "undated", "not")} [ ] {any_of("dates", "undated", "identified")}
    """,
    re.VERBOSE,
)
_DASHES = str.maketrans("‐‑‒–—−", "------")

# Asides: the parts of a text that do not bear on its span.
_REMARK = re.compile(r"\([^()]*\)")
_BULK = re.compile(rf"\b{any_of('dates', 'asides', 'bulk')}\b.*")
_CORRECTION = re.compile(
    r"""
      \d{4} \W* \b i\.?[ ]?e \b \.?  # the wrong year in "1897 [i.e. 1898]"
    | \b \d{4} [ ] (?=\[\d{4})       # the wrong year in "1897 [1898]"
    """,
    re.VERBOSE,
)
# The second year in "1985, c1979".
_COPYRIGHT = re.compile(rf"(?<=[,;] ){any_of('dates', 'asides', 'copyright')}\d{{4}}(?:-\d*)?")

_APPROXIMATE = re.compile(
    rf"""
      \b {any_of("dates", "qualifiers", "approximate")} (?![a-z])  # hacia 1920, ca1920
    | \b c [. ] [ ]? \d                                            # c. 1920
    | ~                                                            # ~1920
    """,
    re.VERBOSE,
)
_UNCERTAIN = re.compile(rf"\?|\b{any_of('dates', 'qualifiers', 'uncertain')}(?![a-z])")
_BEFORE = re.compile(rf"^\W*{any_word('dates', 'qualifiers', 'before')}\b")
_AFTER = re.compile(rf"^\W*{any_word('dates', 'qualifiers', 'after')}\b")
_SINCE = re.compile(rf"^\W*{any_word('dates', 'qualifiers', 'since')}\b")
_OPEN = re.compile(
    rf"""
      (?: - | /[ ]?\.\. ) [^\w-]* (?:9999\W*)? $        # 1920-, 1920/.., 1920-9999
    | \b {any_of("dates", "qualifiers", "ongoing")} \b  # 1920 en adelante
    """,
    re.VERBOSE,
)
# In "[192-]" and "19--" the last hyphen is an unknown digit, not an open end.
_WILD_END = re.compile(r"(?<!\d)(\d{3}-|\d\d--)[^\w-]*$")
_IN_A_DEADLINE = frozenset(words("dates", "embargo", "allowed"))
_LONGEST_TEXT = 500

ParsedDate = tuple[DateSpan, ProblemKind | None]


@lru_cache(maxsize=1 << 14)  # dates repeat: without it, a table takes 4% longer to build
def parse_date(text: str, order: DateOrder = DateOrder.DAY_FIRST) -> ParsedDate:
    """Return the span that a text stands for, and the problem to report, if any."""
    text = one_line(text)
    if _UNDATED.fullmatch(fold(text)):
        return DateSpan(text), None
    if len(text) > _LONGEST_TEXT:
        return DateSpan(text), UNREADABLE
    wording = _without_asides(unaccented(text).translate(_DASHES))
    try:
        tokens = DateTokens(
            without_inner_hyphens(wording), month_first=order is DateOrder.MONTH_FIRST
        )
        periods = [_period(point) for point in tokens.points]
    except NotADate:
        return DateSpan(text), UNREADABLE
    if not periods:
        return DateSpan(text), UNREADABLE
    for point, before, after in zip(tokens.points[1:], periods, periods[1:], strict=False):
        if point.ends_range and last_day(after[1]) < first_day(before[0]):
            return DateSpan(text), BACKWARDS
    start = min((period[0] for period in periods), key=first_day)
    end = max((period[1] for period in periods), key=last_day)
    span = _qualified(DateSpan(text, start, end), wording, tokens)
    if tokens.order_matters and order is DateOrder.UNSTATED:
        return span, ORDER_UNSURE
    return span, MONTH_OR_YEAR if tokens.month_or_year else None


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
    span = parse_date(text, order)[0]
    written = re.findall(r"[^\W\d_]+|[+?]", unaccented(text))
    is_plain = all(word in MONTHS or word in _IN_A_DEADLINE for word in written)
    return span if is_plain else DateSpan(span.text)


def _without_asides(wording: str) -> str:
    """Drop what does not bear on the span: remarks, bulk dates and corrected years."""
    for aside in (_REMARK, _BULK, _CORRECTION, _COPYRIGHT):
        rest = aside.sub(" ", wording)
        if re.search(r"\d{3}", rest):
            wording = rest
    return wording.strip()


def _period(point: Point) -> tuple[str, str]:
    """Return a point's start and end in ISO 8601. Raise `NotADate` if it cannot exist."""
    if point.month > 12:
        raise NotADate
    if point.day and point.day > calendar.monthrange(point.year, point.month)[1]:
        raise NotADate
    if 0 < point.last_year < point.year:
        raise NotADate
    iso = f"{point.year:04}" + "".join(f"-{part:02}" for part in (point.month, point.day) if part)
    return iso, f"{point.last_year:04}" if point.last_year else iso


def _qualified(span: DateSpan, wording: str, tokens: DateTokens) -> DateSpan:
    """Return the span with the qualifier, and any unknown end, that its wording gives it."""
    is_single = len(tokens.points) == 1
    if is_single and _BEFORE.search(wording):
        return DateSpan(span.text, "", span.end, Qualifier.UNCERTAIN)
    if is_single and _AFTER.search(wording):
        return DateSpan(span.text, span.start, "", Qualifier.UNCERTAIN)
    has_no_end = _OPEN.search(wording) and not _WILD_END.search(wording)
    if has_no_end or (is_single and _SINCE.search(wording)):
        return DateSpan(span.text, span.start, "", Qualifier.OPEN)
    if _APPROXIMATE.search(wording):
        return DateSpan(span.text, span.start, span.end, Qualifier.APPROXIMATE)
    if tokens.is_vague or _UNCERTAIN.search(wording):
        return DateSpan(span.text, span.start, span.end, Qualifier.UNCERTAIN)
    return span
