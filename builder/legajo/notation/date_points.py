"""The points in time that a date names, and the periods that they make together."""

import calendar
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise

from legajo.model.dates import first_day, last_day


class NotADate(ValueError):
    """The numbers in a text make no possible date."""


class Backwards(NotADate):
    """A range ends before it starts."""


class Joint(Enum):
    """What stands between a point and the one before it."""

    NONE = auto()
    COMMA = auto()
    LIST = auto()
    RANGE = auto()


@dataclass(slots=True)
class Point:
    """A year, month or day; or, with `last_year`, a decade or a century. Zero means not given."""

    year: int = 0
    month: int = 0
    day: int = 0
    last_year: int = 0
    joint: Joint = Joint.NONE
    may_be_years: bool = False  # the month of 1905-12 may be 1912

    def __bool__(self) -> bool:
        return bool(self.year or self.month or self.day)

    def period(self) -> tuple[str, str]:
        """Return its start and end in ISO 8601. Raise `NotADate` if it cannot exist."""
        if self.month > 12 or 0 < self.last_year < self.year:
            raise NotADate
        if self.day > 28 and self.day > calendar.monthrange(self.year, self.month)[1]:
            raise NotADate
        iso = f"{self.year:04}" + "".join(f"-{part:02}" for part in (self.month, self.day) if part)
        return iso, f"{self.last_year:04}" if self.last_year else iso


def share_parts(points: list[Point], *, year_first: bool) -> None:
    """Give each point the parts that only its neighbour states.

    In `27-29 octubre de 1999` they come from the right; in `1927 mar. 23-25`, from the left.
    """
    for before, point in pairwise(points):
        if point.day and not point.month and before.day and not before.year:  # May 3-6, 1942
            point.month = before.month
    for run in (points, points[::-1]) if year_first else (points[::-1], points):
        for given, partial in pairwise(run):
            if (
                given.year
                and not (given.last_year or partial.year)
                and (partial.month or given.day)
            ):
                partial.year = given.year
                partial.month = partial.month or given.month


def most_precise(points: list[Point]) -> list[Point]:
    """Leave out a century or a decade that only frames a closer date: `Século XX > 1960`."""
    kept = points[:1]
    for point in points[1:]:
        if _frames(kept[-1], point, point.joint):
            point.joint = kept.pop().joint
        elif _frames(point, kept[-1], point.joint):
            continue
        kept.append(point)
    return kept


def _frames(outer: Point, inner: Point, joint: Joint) -> bool:
    # "1970s, 1975" is a list, but "siglo XX, 1960" is not. Many count 1900 in that century.
    is_century = outer.last_year - outer.year > 9
    is_apposed = joint is Joint.NONE or (joint is Joint.COMMA and is_century)
    last_year = inner.last_year or inner.year
    return is_apposed and outer.year - is_century <= inner.year <= last_year <= outer.last_year


def periods_of(points: list[Point]) -> list[tuple[str, str]]:
    """Return the start and end of each listed date or range.

    Points that nothing known parts, as in `1950 bis 1960`, make one period.
    """
    periods: list[tuple[str, str]] = []
    previous = "", ""
    for point in points:
        start, end = point.period()
        if not periods or point.joint in (Joint.COMMA, Joint.LIST):
            periods.append((start, end))
        elif point.joint is Joint.RANGE:
            if last_day(end) < first_day(previous[0]):
                raise Backwards
            first, last = periods[-1]
            periods[-1] = first, end if last == previous[1] else max(last, end, key=last_day)
        else:
            first, last = periods[-1]
            periods[-1] = min(first, start, key=first_day), max(last, end, key=last_day)
        previous = start, end
    return periods


def may_be_years(points: list[Point]) -> bool:
    """Tell whether a month could be a range's last year, as nothing beside it shows otherwise."""
    if not any(point.may_be_years for point in points) or any(point.day for point in points):
        return False
    return any(
        point.may_be_years and Joint.RANGE not in (point.joint, after.joint)
        for point, after in pairwise([*points, Point()])
    )
