"""Finds the years, months and days in a date's text, and groups them into points in time."""

import re

from legajo.notation.date_patterns import DECADE, TOKEN
from legajo.notation.date_points import Joint, NotADate, Point, most_precise, share_parts
from legajo.notation.date_words import MONTHS, TENS, is_like_a_month
from legajo.notation.numerals import roman_value

# Later years belong to other calendars, or stand for "no end".
_LAST_YEAR, _NO_END = 2999, 9999
_USUAL_CENTURY = 20  # that of "años 70"
_SHORT_YEARS = re.compile(r"\W*\d{3,4}\b(\s*[-/]\s*\d{3,4})?\W*")


class DateTokens:
    """The points in time that a text names, and the doubts met in reading it.

    The text must be in lower case, without accents.
    """

    def __init__(self, text: str, *, month_first: bool) -> None:
        self.points: list[Point] = []
        self.order_matters = False  # day and month could be swapped
        self.is_partial = False  # a number, or what looks like a month, found no place
        self._text, self._month_first = text, month_first
        self._tokens = list(TOKEN.finditer(text))
        self._current, self._next_joint = Point(), Joint.NONE
        self._year_first = False
        self._words: list[str] = []
        for token in self._tokens:
            getattr(self, f"_{token.lastgroup}")(token)
        self._close()
        if len(self.points) > 1:
            share_parts(self.points, year_first=self._year_first)
        self._drop_loose_parts()
        self.points = most_precise(self.points)

    def _drop_loose_parts(self) -> None:
        """Drop days that have no month and points that have no year, and note the loss."""
        for point in self.points:
            self.is_partial |= not point.year or bool(point.day and not point.month)
            if not point.month:
                point.day = 0
                self.is_partial |= any(map(is_like_a_month, self._words))
        self.points = [point for point in self.points if point.year]

    def _close(self) -> None:
        """Finish the point that is being read, and begin another."""
        if self._current:
            self.points.append(self._current)
            self._current = Point()

    def _part(self, part: str, value: int) -> None:
        """Set the current point's year, month or day. If it has that part, begin another."""
        if getattr(self._current, part):
            self._close()
        if not self._current:
            self._current.joint = self._next_joint
            self._year_first |= part == "year" and not self.points
        self._next_joint = Joint.NONE
        setattr(self._current, part, value)

    def _whole(self, year: int, month: int = 0, day: int = 0, last_year: int = 0) -> None:
        """Add a point whose parts all come from one token."""
        if day and not month:
            raise NotADate
        if self._is_ours(year):
            self._close()
            self.points.append(Point(year, month, day, last_year, self._next_joint))
            self._next_joint = Joint.NONE

    def _is_ours(self, year: int) -> bool:
        self.is_partial |= _LAST_YEAR < year != _NO_END
        return 0 < year <= _LAST_YEAR

    def _centuries(self, first: str, last: str) -> None:
        self._whole(_value(first) * 100 - 99, last_year=_value(last) * 100)

    def _century(self, token: re.Match[str]) -> None:
        self._centuries(token["century_from"], token["century_to"] or token["century_from"])

    def _ordinal_century(self, token: re.Match[str]) -> None:
        self._centuries(token["ordinal_from"] or token["ordinal_to"], token["ordinal_to"])

    def _numeral(self, token: re.Match[str]) -> None:
        if self._named_centuries():
            self._centuries(token[0], token[0])

    def _named_centuries(self) -> list[int]:
        names = (token["century_from"] or token["ordinal_to"] for token in self._tokens)
        return [_value(name) for name in names if name]

    def _decades(self, token: re.Match[str]) -> None:
        """Read one decade or several. One of two digits is in the century last named."""
        hundreds = (next(iter(self._named_centuries()), _USUAL_CENTURY) - 1) * 100
        years = []
        for written in DECADE.findall(token[0]):
            year = int(f"{TENS[written]}0" if written in TENS else written)
            years.append(year if year > 99 else hundreds + year)
            hundreds = years[-1] - years[-1] % 100
        self._whole(min(years), last_year=max(years) + 9)

    def _wild(self, token: re.Match[str]) -> None:
        digits = token["known_digits"]
        self._whole(int(digits.ljust(4, "0")), last_year=int(digits.ljust(4, "9")))

    def _ymd(self, token: re.Match[str]) -> None:
        self._whole(int(token["ymd_year"]), _value(token["ymd_month"]), int(token["ymd_day"]))

    def _compact(self, token: re.Match[str]) -> None:
        self._whole(
            int(token["compact_year"]), int(token["compact_month"]), int(token["compact_day"] or 0)
        )

    def _dmy(self, token: re.Match[str]) -> None:
        day, month = int(token["dmy_day"]), _value(token["dmy_month"])
        if token["dmy_month"].isdigit() and day:
            if day <= 12 and 0 < month <= 12:
                shown = self._shows_month_first()
                self.order_matters |= day != month and shown is None
                if self._month_first if shown is None else shown:
                    day, month = month, day
            elif month > 12 or (self._month_first and not month):
                day, month = month, day
        self._whole(int(token["dmy_year"]), month, day)

    def _shows_month_first(self) -> bool | None:
        """Tell whether another day in the text has its month first; `None` if none shows it."""
        for token in self._tokens:
            if token.lastgroup == "dmy" and token["dmy_month"].isdigit():
                first, second = int(token["dmy_day"]), int(token["dmy_month"])
                if max(first, second) > 12:
                    return second > 12
        return None

    def _year_pair(self, token: re.Match[str]) -> None:
        """Read `1927-03` as a month, and `1927-35` or `1995-00` as a range of years."""
        year, digits = int(token["pair_year"]), token["pair_number"]
        number, is_hyphenated = int(digits), token["pair_separator"] == "-"
        last_year = year - year % 10 ** len(digits) + number
        ends_century = year % 100 >= 90 and not number
        if self._current.month or self._current.day:  # "mayo 1950-52" has its month already
            self._part("year", year)
        elif number <= 12 and not (ends_century and is_hyphenated):
            self._whole(year, number)
            if self.points and (last_year > year if is_hyphenated else last_year == year + 1):
                self.points[-1].may_be_years = True
            return
        else:
            self._whole(year)
            # 2001-21 is as likely to be EDTF's spring as twenty years.
            self.is_partial |= is_hyphenated and 2000 <= year <= 2010 and 21 <= number <= 24
        self._range(token)
        self._whole(last_year + 100 * ends_century)

    def _month_year(self, token: re.Match[str]) -> None:
        number, year = _value(token["leading_number"]), int(token["trailing_year"])
        if self._current.month and not self._current.day:  # "mayo 3/1950", "mayo 3-1950"
            self._part("day", number)
            self._part("year", year)
        elif self._current.year and self._current.month:
            raise NotADate
        else:
            self._whole(year, number)

    def _year(self, token: re.Match[str]) -> None:
        if self._is_ours(int(token[0])):
            self._part("year", int(token[0]))

    def _number(self, token: re.Match[str]) -> None:
        if len(token[0]) <= 2:
            self._part("day", int(token[0]))
        elif len(token[0]) == 3 and _SHORT_YEARS.fullmatch(self._text):  # no more than 950-1020
            self._year(token)
        else:
            self.is_partial = True

    def _month(self, token: re.Match[str]) -> None:
        self._part("month", MONTHS[token[0]])

    def _word(self, token: re.Match[str]) -> None:
        self._words.append(token[0])

    def _range(self, token: re.Match[str]) -> None:
        self._close()
        self._next_joint = Joint.RANGE

    def _list(self, token: re.Match[str]) -> None:
        self._close()
        if self._next_joint is not Joint.RANGE:
            self._next_joint = Joint.LIST

    def _comma(self, token: re.Match[str]) -> None:
        if self._next_joint is Joint.NONE:
            self._next_joint = Joint.COMMA


def _value(numeral: str) -> int:
    """Return the value of an Arabic or a Roman numeral. Raise `NotADate` for a malformed one."""
    if numeral.isdigit():
        return int(numeral)
    if not (value := roman_value(numeral)):
        raise NotADate
    return value
