"""Dates as written, with the span that they stand for."""

import calendar
from collections.abc import Iterable
from enum import StrEnum

from legajo.model.frozen import Frozen

_STILL_OPEN = 9999


class Qualifier(StrEnum):
    """How sure a date is. `OPEN` means that it has no end yet."""

    NONE = ""
    APPROXIMATE = "approximate"
    UNCERTAIN = "uncertain"
    OPEN = "open"


class DateSpan(Frozen, frozen=True):
    """A date as written, with the first and last periods that it covers.

    `start` and `end` are ISO 8601 at the known precision, or empty when not known.
    `gaps` are the first and last years of each stretch between them that it does not cover.
    """

    text: str = ""
    start: str = ""
    end: str = ""
    qualifier: Qualifier = Qualifier.NONE
    gaps: tuple[tuple[int, int], ...] = ()

    @property
    def is_known(self) -> bool:
        return bool(self.start or self.end)

    def years(self) -> list[tuple[int, int]]:
        """Return the first and last year of each stretch that it covers; 9999 if that is open."""
        if not self.is_known:
            return []
        end = int(self.end[:4]) if self.end else _STILL_OPEN * (self.qualifier is Qualifier.OPEN)
        starts = [int((self.start or self.end)[:4]), *(last + 1 for _, last in self.gaps)]
        ends = [*(first - 1 for first, _ in self.gaps), max(end, starts[-1])]
        return list(zip(starts, ends, strict=True))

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


def gaps_between(stretches: Iterable[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
    """Return the runs of whole years that lie between stretches of years."""
    gaps, reached = [], 0
    for first, last in sorted(stretches):
        if reached and first > reached + 1:
            gaps.append((reached + 1, first - 1))
        reached = max(reached, last)
    return tuple(gaps)
