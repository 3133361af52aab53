"""Dates as written, with the span that they stand for."""

import calendar
from enum import StrEnum

from legajo.model.frozen import Frozen


class Qualifier(StrEnum):
    """How sure a date is. `OPEN` means that it has no end yet."""

    NONE = ""
    APPROXIMATE = "approximate"
    UNCERTAIN = "uncertain"
    OPEN = "open"


class DateSpan(Frozen, frozen=True):
    """A date as written, with the first and last periods that it covers.

    `start` and `end` are ISO 8601 at the known precision, or empty when not known.
    """

    text: str = ""
    start: str = ""
    end: str = ""
    qualifier: Qualifier = Qualifier.NONE

    @property
    def is_known(self) -> bool:
        return bool(self.start or self.end)

    def contains(self, other: "DateSpan") -> bool:
        """Tell whether another span, both of whose ends must be known, lies within this one."""
        if not (self.is_known and other.start and other.end):
            return False
        starts_within = not self.start or first_day(self.start) <= first_day(other.start)
        return starts_within and (not self.end or last_day(other.end) <= last_day(self.end))


def first_day(period: str) -> str:
    """Return the first day of a year, month or day: `1927-03` gives `1927-03-01`."""
    return period + "-01-01"[len(period) - 4 :]


def last_day(period: str) -> str:
    """Return the last day of a year, month or day: `1927-03` gives `1927-03-31`."""
    if len(period) == 7:
        return f"{period}-{calendar.monthrange(int(period[:4]), int(period[5:]))[1]}"
    return period + "-12-31"[len(period) - 4 :]
