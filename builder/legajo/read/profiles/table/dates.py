"""A row's date, from one column, from two ends, or from years, months and days."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.archive.settings.schema import FileSettings
from legajo.model.dates import DateSpan
from legajo.notation.dates import DateOrder, parse_date
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.targets import SPARE_DATE
from legajo.read.profiles.table.rows import Row
from legajo.read.source import Source

_WHOLE_DATES = ("date", "start", "end", SPARE_DATE)
_DAY_AND_MONTH = re.compile(r"(?<![\d/.-])(\d\d?)[/.-](\d\d?)[/.-]\d\d")
_YEAR = re.compile(r"\d{3,4}")
# The zeros of 1927-00-00, 1927-00 and 1927-03-00.
_UNKNOWN_PARTS = re.compile(r"(?<=^\d{4})(-00)?-00$|(?<=^\d{4}-\d\d)-00$")
# A month or a day given as 00, ??, xx or s/d.
_UNKNOWN_PART = re.compile(f"[0?x-]*|{any_of('dates', 'undated', 'part')}", re.IGNORECASE)


def order_of_dates(rows: Sequence[Row], settings: FileSettings) -> DateOrder | None:
    """Return the order of day and month that a table's dates show, unless a setting states it.

    One 25/04/1950 settles 03/04/1950 too. If they show both orders, it is unstated, which warns.
    """
    if settings.states("date_order"):
        return None
    cells = {cell for row in rows for target in _WHOLE_DATES for _, cell in row.of(target)}
    pairs = {(int(a), int(b)) for cell in cells for a, b in _DAY_AND_MONTH.findall(cell)}
    orders = {
        DateOrder.DAY_FIRST if first > second else DateOrder.MONTH_FIRST
        for first, second in pairs
        if 0 < min(first, second) <= 12 < max(first, second) <= 31
    }
    return DateOrder.UNSTATED if len(orders) > 1 else next(iter(orders), None)


def date_of(row: Row, shown: DateOrder | None, source: Source) -> DateSpan:
    """Return the row's date, and report it if it is doubtful. `shown` is the table's own order.

    Start and end columns say what a written date means; alone, they are also its text.
    """
    order = source.settings.date_order if shown is None else shown
    text = "; ".join(_dates(row, "date", ""))
    starts, ends = _dates(row, "start", "start_"), _dates(row, "end", "end_")
    if not (starts or ends):
        header = row.header("date") or row.header(SPARE_DATE)
        return source.date(text or row.value(SPARE_DATE), row.origin, header, order)
    start = min(starts, key=lambda date: parse_date(date, order)[0].start or "~", default="")
    end = max(ends, key=lambda date: parse_date(date, order)[0].end, default="")
    span = source.date_range(
        start, end, row.origin, row.header("start") or row.header("end"), order
    )
    if not text or (text == start and end):  # a date that only repeats the start would hide the end
        return span
    written = parse_date(text, order)[0]
    if written.is_known and not (span.is_known and starts and ends):
        return written
    return structs.replace(span, text=written.text, qualifier=written.qualifier, gaps=written.gaps)


def _dates(row: Row, target: str, prefix: str) -> Sequence[str]:
    """Return a target's dates, with the month and day columns whose targets have the prefix."""
    month, day = row.value(prefix + "month"), row.value(prefix + "day")
    if not (row.of(target) or month or day):
        return ()
    parts = (part.strip() for _, cell in row.of(target) for part in cell.split("|"))
    dates = [_UNKNOWN_PARTS.sub("", part) for part in parts if part and part != "NULL"]
    if month or day:
        year = next((date for date in dates if _YEAR.fullmatch(date)), "")
        if year or not dates:
            dates = [date for date in dates if date != year] + [_joined(year, month, day)]
    if len(dates) < 2:
        return dates
    # A year column beside a date column says nothing new.
    fuller = " ".join(date for date in dates if not _YEAR.fullmatch(date))
    return [date for date in dict.fromkeys(dates) if not (_YEAR.fullmatch(date) and date in fuller)]


def _joined(year: str, month: str, day: str) -> str:
    """Return one date from its parts, leaving out those that are unknown."""
    month, day = ("" if _UNKNOWN_PART.fullmatch(part) else part for part in (month, day))
    if not month:
        return year or day
    if year and month.isdecimal():
        return "-".join(part.zfill(2) for part in (year, month, day) if part)
    return " ".join(filter(None, (day, month, year)))
