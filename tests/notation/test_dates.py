from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.model.dates import first_day, last_day
from legajo.notation.dates import DateOrder, parse_date, parse_range
from tests.support.archive import cases


@pytest.mark.parametrize("case", cases("dates.tsv"), ids=lambda case: case["text"])
def test_the_table_of_spellings(case):
    span, doubt = parse_date(case["text"])
    assert (span.text, span.start, span.end, span.qualifier) == tuple(
        case[k] for k in ("text", "start", "end", "qualifier")
    )
    assert bool(doubt) == case["note"].startswith("warning")


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("17-mar-1970", "1970-03-17", "1970-03-17"),
        ("1927 mar. 23-25", "1927-03-23", "1927-03-25"),
        ("mayo-junio 1950", "1950-05", "1950-06"),
        ("1950 - 3 de mayo de 1960", "1950", "1960-05-03"),
        ("1889 mayo-1908", "1889-05", "1908"),
        ("1º de enero de 1900", "1900-01-01", "1900-01-01"),
        ("12.IV.1931", "1931-04-12", "1931-04-12"),
        ("12/25/1950", "1950-12-25", "1950-12-25"),
        ("1945, 1950-1955 and undated", "1945", "1955"),
        ("1900-1975, bulk 1920-1930", "1900", "1975"),
        ("siglos XVII-XVIII", "1601", "1800"),
        ("19th century", "1801", "1900"),
        ("década de 1950", "1950", "1959"),
        ("1950s", "1950", "1959"),
        ("1968 [i.e. 1986]", "1986", "1986"),
        ("1378 [1958]", "1958", "1958"),
        ("1942, ©1917-1920", "1942", "1942"),
        ("antes de 1950", "", "1950"),
        ("después de 1950", "1950", ""),
        ("2000 - presente", "2000", ""),
        ("1950-03-04 00:00:00", "1950-03-04", "1950-03-04"),
        ("1950-03-04/1951-01-02", "1950-03-04", "1951-01-02"),
    ],
)
def test_other_spellings(text, start, end):
    span, doubt = parse_date(text)
    assert (span.start, span.end, doubt) == (start, end, None)


@pytest.mark.parametrize("text", ["18356", "3/4/50", "1950-13-01", "colonial", "29 feb. 1900"])
def test_what_is_no_date_is_reported_and_kept(text):
    span, doubt = parse_date(text)
    assert (span.text, span.is_known, doubt.code) == (text, False, "date-unreadable")


def test_two_digits_that_may_be_a_month_or_a_year_are_reported():
    span, doubt = parse_date("1905-12")
    assert (span.end, doubt.code) == ("1905-12", "date-month-or-year")


def test_a_range_of_two_columns_ignores_an_undated_side():
    assert parse_range("1671", "0000")[0].text == "1671"
    assert parse_range("1671", "1732")[0].end == "1732"
    assert parse_range("1855", "1846")[1].code == "date-backwards"


def test_an_english_archive_is_asked_which_comes_first(archive):
    archive.csv("Title,Date\nLetter,03/04/1950").settings('language = "en"')
    assert archive.problems() == ["date-order"]
    archive.settings('language = "en"\ndate_order = "month-first"')
    assert (archive.problems(), archive.unit()["start"]) == ([], "1950-03-04")


MONTHS = (
    "enero",
    "fevereiro",
    "March",
    "abr.",
    "mayo",
    "junho",
    "July",
    "ago.",
    "sept.",
    "outubro",
    "Nov",
    "dic.",
)
SPELLINGS = (
    "{y}-{m:02}-{d:02}",
    "{d}/{m}/{y}",
    "{d} de {n} de {y}",
    "{y} {n} {d}",
    "{n} {d}, {y}",
    "{y}{m:02}{d:02}",
)
DAYS = st.dates(date(1000, 1, 1), date(2100, 1, 1))


@given(DAYS, DAYS, st.sampled_from(SPELLINGS), st.sampled_from([" - ", " – ", " a ", "-"]))
def test_any_range_of_days_in_any_spelling(one, other, spelling, dash):
    days = sorted((one, other))
    text = dash.join(
        spelling.format(y=d.year, m=d.month, d=d.day, n=MONTHS[d.month - 1]) for d in days
    )
    span, doubt = parse_date(text)
    assert (span.start, span.end, doubt) == (days[0].isoformat(), days[1].isoformat(), None)


PIECES = (
    "1",
    "9",
    "0",
    "19",
    "1950",
    "31",
    "-",
    "/",
    ".",
    " ",
    "[",
    "?",
    "mar",
    "siglo ",
    "x",
    "a ",
    "ca",
    "٣",
)


@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join), st.sampled_from(DateOrder))
def test_whatever_is_read_is_a_real_span(text, order):
    span, _ = parse_date(text, order)
    start = date.fromisoformat(first_day(span.start or "0001"))
    assert start <= date.fromisoformat(last_day(span.end or "9999"))
