"""Knows a date of EAD or EAC-CPF whose years are not ours, by its words and its attributes."""

import re

from legajo.model.dates import DateSpan
from legajo.notation.calendars import in_our_calendar, is_before_our_era, is_our_calendar
from legajo.notation.date_wording import wording_of
from legajo.read.containers.xml.parsing import XmlElement, attribute, name

_WITHIN_A_DATE = ("datesingle", "daterange", "dateset", "fromdate", "todate")


def has_no_year_of_ours(
    element: XmlElement, text: str, normal: DateSpan, *, is_foreign: bool
) -> bool:
    """Tell whether a date is of another era or calendar, and nothing in it gives our year.

    `is_foreign` says that its words show as much. A normal form that only repeats their year
    has not been converted.
    """
    dated = element
    while name(dated) in _WITHIN_A_DATE and (parent := dated.getparent()) is not None:
        dated = parent
    era, calendar = (wording_of(attribute(dated, key)) for key in ("era", "calendar"))
    is_labelled = not is_our_calendar(calendar)
    if era not in ("", "ce"):
        is_labelled |= in_our_calendar(f"1000 {era}") is None
    is_negative = bool(re.match(r"-\d{4}", normal.text))
    if not (is_foreign or is_labelled or is_negative):
        return False
    if is_negative or is_before_our_era(wording_of(text)) or is_before_our_era(f"1000 {era}"):
        return True
    if not normal.is_known:
        return True
    years = re.findall(r"\d{3,4}", text)
    return years[:1] == [(normal.start or normal.end)[:4].lstrip("0")]
