"""Finds the years, months and days in a date's text, and groups them into points in time."""

import re
from dataclasses import dataclass
from itertools import pairwise

from legajo.notation.vocabulary.lookup import any_of, any_word, word_lists

MONTHS = {
    name: int(number) for number, names in word_lists("dates", "months").items() for name in names
}
_MONTH = "|".join(sorted(MONTHS, key=len, reverse=True))
_ROMAN = {"i": 1, "v": 5, "x": 10}
_RANGE_WORD = any_word("dates", "joining", "range")
_LIST_WORD = any_word("dates", "joining", "list")
_CENTURY_NUMBER = r"(?:[ivx]{1,5}|\d{1,2})\b"
# Later years belong to other calendars, or stand for "no end" (9999).
_LAST_YEAR = 2999

# The first branch that matches wins. Each is read by the method of `DateTokens` that has its name.
_TOKEN = re.compile(
    rf"""
    (?P<century>                                    # siglo xix, ss. xviii-xix
        \b {any_word("dates", "periods", "century")} \s* (?P<century_from>{_CENTURY_NUMBER})
        (?: \s* (?: [-/] | \b(?:{_RANGE_WORD}|{_LIST_WORD})\b )
            \s* (?P<century_to>{_CENTURY_NUMBER}) )? )
  | (?P<ordinal_century>                            # 19th century, 18th and 19th centuries
        (?: (?P<ordinal_from>\d\d?) {any_word("dates", "periods", "first_ordinal")}
            \W+ (?:\w+\s)? )?
        (?P<ordinal_to>\d\d?) {any_word("dates", "periods", "ordinal")}
        [ -] {any_of("dates", "periods", "century_after_ordinal")} )
  | (?P<decade>                                     # decada de 1920, 1920s
        \b {any_word("dates", "periods", "decade")} \s
        (?: {any_word("dates", "periods", "decade_of")} \s )? (?P<named_decade>\d{{3}}) 0 \b
      | \b (?P<plural_decade>\d{{3}}) 0 {any_word("dates", "periods", "decade_ending")} \b )
  | (?P<ymd>                                        # 1927-03-23, 1927-03-23t10:30:00z
        (?P<ymd_year>\d{{4}}) (?P<ymd_separator>[-/.])
        (?P<ymd_month>\d\d?) (?P=ymd_separator) (?P<ymd_day>\d\d?) (?!\d)
        (?: [t ] \d\d?:\d\d (?::\d\d(?:\.\d+)?)? (?:z|[-+]\d\d:\d\d)? )? )
  | (?P<dmy>                                        # 23/03/1927, 23.iii.1927, 3/23/1927 10:30 am
        (?P<dmy_day>\d\d?) \s? (?P<dmy_separator>[-/.]) \s?
        (?P<dmy_month>\d\d?|[ivx]{{1,4}}) \s? (?P=dmy_separator) \s? (?P<dmy_year>\d{{4}}) (?!\d)
        (?: [ ] \d\d?:\d\d (?::\d\d)? (?:\s?[ap]\.?\s?m\b)? )? )
  | (?P<compact>                                    # 19270323, 192703
        (?P<compact_year>\d{{4}}) (?P<compact_month>\d\d) (?P<compact_day>\d\d)? (?!\d) )
  | (?P<year_pair>                                  # 1927-03, 1927-35; not 1927-3 de mayo de 1930
        (?P<pair_year>\d{{4}}) (?P<pair_separator>[-/.]) (?P<pair_number>\d\d?)
        (?! \d | [/.]\d | [ -]* (?:{any_word("dates", "joining", "before_month")}\s)?
            (?:{_MONTH})\b ) )
  | (?P<month_year>                                 # 03/1927
        (?P<leading_number>\d\d?) [-/.] (?P<trailing_year>\d{{4}}) (?!\d) )
  | (?P<year> \d{{4}} (?!\d) )                      # 1927
  | (?P<wild>                                       # 192-, 192?, 19uu
        (?P<known_digits> [12]\d{{2}} (?=[-?ux_](?!\d)) | [12]\d (?=[-?ux_]{{2}}) )
        [-?ux_]{{1,2}} )
  | (?P<number> \d+ )                               # 23
  | (?P<month> (?<![a-z]) (?:{_MONTH}) (?![a-z]) )  # marzo
  | (?P<range> [-/] | \b{_RANGE_WORD}\b )           # -, hasta
  | (?P<list> ; | \b{_LIST_WORD}\b )                # ;, y
    """,
    re.VERBOSE | re.ASCII,
)


class NotADate(ValueError):
    """The numbers in a text make no possible date."""


@dataclass(slots=True)
class Point:
    """A year, month or day; or, with `last_year`, a decade or a century. Zero means not given."""

    year: int = 0
    month: int = 0
    day: int = 0
    last_year: int = 0
    ends_range: bool = False

    def __bool__(self) -> bool:
        return bool(self.year or self.month or self.day)


class DateTokens:
    """The points in time that a text names, and the doubts met in reading it.

    The text must be in lower case, without accents.
    """

    def __init__(self, text: str, *, month_first: bool) -> None:
        self.points: list[Point] = []
        self.is_vague = False  # a digit is unknown, or only the century is given
        self.order_matters = False  # day and month could be swapped
        self.month_or_year = False  # 1905-12
        self._month_first = month_first
        self._current = Point()
        # Three digits are a year only when the text is no more than `950` or `950-1020`.
        self._short_years = bool(re.fullmatch(r"\W*\d{3,4}\b(\s*[-/]\s*\d{3,4})?\W*", text))
        for token in _TOKEN.finditer(text):
            getattr(self, f"_{token.lastgroup}")(token)
        self._close()
        self._share_parts()

    def _close(self) -> None:
        """Finish the point that is being read, and begin another."""
        if self._current:
            self.points.append(self._current)
            self._current = Point()

    def _part(self, part: str, value: int) -> None:
        """Set the current point's year, month or day. If it has that part, begin another."""
        if getattr(self._current, part):
            self._close()
        setattr(self._current, part, value)

    def _whole(self, year: int, month: int = 0, day: int = 0, last_year: int = 0) -> None:
        """Add a point whose parts all come from one token."""
        if day and not month:
            raise NotADate
        if 0 < year <= _LAST_YEAR:
            self._close()
            self._current = Point(year, month, day, last_year, self._current.ends_range)
            self._close()

    def _share_parts(self) -> None:
        """Give each end the parts that only the other states, and drop points with no year.

        Such are `27-29 octubre de 1999` and `1927 mar. 23-25`.
        """
        for points in (self.points[::-1], self.points):
            for given, partial in pairwise(points):
                if given.year and not partial.year and (partial.month or given.day):
                    partial.year = given.year
                    partial.month = partial.month or given.month
        for point in self.points:
            if not point.month:
                point.day = 0
        self.points = [point for point in self.points if point.year]

    def _centuries(self, first: str, last: str) -> None:
        self.is_vague = True
        self._whole(_numeral(first) * 100 - 99, last_year=_numeral(last) * 100)

    def _century(self, token: re.Match[str]) -> None:
        self._centuries(token["century_from"], token["century_to"] or token["century_from"])

    def _ordinal_century(self, token: re.Match[str]) -> None:
        self._centuries(token["ordinal_from"] or token["ordinal_to"], token["ordinal_to"])

    def _decade(self, token: re.Match[str]) -> None:
        self._years_beginning(token["named_decade"] or token["plural_decade"])

    def _wild(self, token: re.Match[str]) -> None:
        self._years_beginning(token["known_digits"])

    def _years_beginning(self, digits: str) -> None:
        """Add the decade or the century whose years begin with these digits."""
        self.is_vague = True
        self._whole(int(digits.ljust(4, "0")), last_year=int(digits.ljust(4, "9")))

    def _ymd(self, token: re.Match[str]) -> None:
        self._whole(int(token["ymd_year"]), int(token["ymd_month"]), int(token["ymd_day"]))

    def _compact(self, token: re.Match[str]) -> None:
        self._whole(
            int(token["compact_year"]), int(token["compact_month"]), int(token["compact_day"] or 0)
        )

    def _dmy(self, token: re.Match[str]) -> None:
        day, month = int(token["dmy_day"]), _numeral(token["dmy_month"])
        if token["dmy_month"].isdigit() and day:
            if day <= 12 and 0 < month <= 12:
                self.order_matters |= day != month
                if self._month_first:
                    day, month = month, day
            elif month > 12 or (self._month_first and not month):
                day, month = month, day
        self._whole(int(token["dmy_year"]), month, day)

    def _year_pair(self, token: re.Match[str]) -> None:
        """Read `1927-03` as a month, and `1927-35` or `1995-00` as a range of years."""
        year, number = int(token["pair_year"]), int(token["pair_number"])
        last_year = year - year % 100 + number
        if self._current.month or self._current.day:  # "mayo 1950-52" has its month already
            self._part("year", year)
        elif number <= 12 and not (
            year % 100 >= 90 and token["pair_separator"] == "-" and number == 0
        ):
            self.month_or_year |= (
                token["pair_separator"] == "-"
                and last_year > year
                and len(token["pair_number"]) == 2
            )
            self._whole(year, number)
            return
        else:
            self._whole(year)
        self._range(token)
        self._whole(last_year if number or year % 100 < 90 else last_year + 100)

    def _month_year(self, token: re.Match[str]) -> None:
        if self._current.month and not self._current.day:  # "mayo 3/1950", "mayo 3-1950"
            self._part("day", int(token["leading_number"]))
            self._part("year", int(token["trailing_year"]))
        elif self._current.year and self._current.month:
            raise NotADate
        else:
            self._whole(int(token["trailing_year"]), int(token["leading_number"]))

    def _year(self, token: re.Match[str]) -> None:
        if 0 < int(token[0]) <= _LAST_YEAR:
            self._part("year", int(token[0]))

    def _number(self, token: re.Match[str]) -> None:
        if len(token[0]) == 3 and self._short_years:
            self._year(token)
        elif len(token[0]) <= 2:
            self._part("day", int(token[0]))

    def _month(self, token: re.Match[str]) -> None:
        self._part("month", MONTHS[token[0]])

    def _range(self, token: re.Match[str]) -> None:
        self._close()
        self._current.ends_range = True

    def _list(self, token: re.Match[str]) -> None:
        self._close()


def _numeral(text: str) -> int:
    """Return the value of an Arabic or a Roman numeral."""
    if text.isdigit():
        return int(text)
    values = [_ROMAN[letter] for letter in text]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))


# 17-mar-1970
_JOINED_BEFORE = re.compile(rf"(?<![\d])(\d\d?)([-/])({_MONTH})\.?\2(?=\d{{4}})")
# 1970-mar-17
_JOINED_AFTER = re.compile(rf"(\d{{4}})([-/])({_MONTH})\.?\2(?=\d\d?(?!\d))")
# mar-1970; not 1969 mar-1970, which is a range
_JOINED_MONTH = re.compile(rf"(?<![a-z])(?<!\d{{4}} )({_MONTH})\.?[-/](?=\d{{4}})")
# 1969 mar. 17-1970, a range whose 17-1970 must not be read as a month and a year
_DAY_THEN_YEAR = re.compile(rf"(\d{{4}},? (?:{_MONTH})\.? \d\d?)-(?=\d{{4}})")


def without_inner_hyphens(text: str) -> str:
    """Replace the hyphens inside a date (`17-mar-1970`), leaving only those between two dates."""
    text = _JOINED_BEFORE.sub(r"\1 \3 ", text)
    text = _JOINED_AFTER.sub(r"\1 \3 ", text)
    text = _JOINED_MONTH.sub(r"\1 ", text)
    return _DAY_THEN_YEAR.sub(r"\1 - ", text)
