from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.model.dates import first_day, last_day
from legajo.notation import dates
from legajo.notation.dates import DateOrder, parse_date, parse_deadline, parse_range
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
        ("1939-09/1945-05", "1939-09", "1945-05"),
        ("1950-01/1950-06", "1950-01", "1950-06"),
        ("1950-01/06", "1950-01", "1950-06"),
        ("2008-02-15/03-14", "2008-02-15", "2008-03-14"),
        ("1953-01-05–2000-12", "1953-01-05", "2000-12"),
        ("../1984", "", "1984"),
        ("[..1760-12-03]", "", "1760-12-03"),
        ("1984/..", "1984", ""),
        ("1984/", "1984", ""),
        ("1984-1X", "1984", "1984"),
        ("1985-04-XX", "1985-04", "1985-04"),
        ("156X-12-25", "1560", "1569"),
        ("19XX", "1900", "1999"),
        ("195u", "1950", "1959"),
        ("1950-21", "1950", "1950"),
        ("1914-21", "1914", "1921"),
        ("1984%", "1984", "1984"),
        ("?2004-06-~11", "2004-06-11", "2004-06-11"),
        ("[1667,1668,1670..1672]", "1667", "1672"),
        ("1985-04-12T23:20:30-04", "1985-04-12", "1985-04-12"),
        ("1985-04-12T23:20Z/1986-01-01T00:00Z", "1985-04-12", "1986-01-01"),
        ("1985:04:12 10:00:00", "1985-04-12", "1985-04-12"),
        ("Déc. 1960", "1960", "1969"),
        ("déc. de 1950/60", "1950", "1969"),
        ("Anos 70", "1970", "1979"),
        ("década de los 50", "1950", "1959"),
        ("años cincuenta", "1950", "1959"),
        ("años 70 del siglo XIX", "1870", "1879"),
        ("años 1950-1955", "1950", "1955"),
        ("1950s-60s", "1950", "1969"),
        ("Dec. 1960", "1960-12", "1960-12"),
        ("1er déc. 1960", "1960-12-01", "1960-12-01"),
        ("nov.-déc. 1960", "1960-11", "1960-12"),
        ("1º/02/1973", "1973-02-01", "1973-02-01"),
        ("1.º de mayo de 1.950", "1950-05-01", "1950-05-01"),
        ("1886 (noviembre)", "1886-11", "1886-11"),
        ("Século XX > 1960", "1960", "1960"),
        ("Siglo XIX (1886)", "1886", "1886"),
        ("Década de 1960 (1965)", "1965", "1965"),
        ("2ª mitad del siglo XIX", "1801", "1900"),
        ("fines del siglo XIX - principios del XX", "1801", "2000"),
        ("XIXe siècle", "1801", "1900"),
        ("1.950E+03", "1950", "1950"),
        ("1981/82/83", "1981", "1983"),
        ("1954 - 59.", "1954", "1959"),
        ("May 3-6, 1942", "1942-05-03", "1942-05-06"),
        ("1 Nov. 1884-21 Jan. 1885", "1884-11-01", "1885-01-21"),
        ("1928, Oct.-1929", "1928-10", "1929"),
        ("1960 November-December/1961 January-May", "1960-11", "1961-05"),
        ("10/01/2009-10/31/2009", "2009-10-01", "2009-10-31"),
        ("17/04 a 20/06/1953", "1953-04-17", "1953-06-20"),
        ("Séc. XX - 1925", "1925", "1925"),
        ("Séc. XIX - 1925", "1801", "1925"),
        ("Séc. XX. Anos 50", "1950", "1959"),
        ("187-188-", "1870", "1889"),
        ("1903-[19]04", "1903", "1904"),
        ("18 Shawwâl 984 [8 January 1577]", "1577-01-08", "1577-01-08"),
        ("XII-1950", "1950-12", "1950-12"),
        ("79 d.C.", "0079", "0079"),
        ("1378 H. [1958]", "1958", "1958"),
        ("1320 AH/1902 AD", "1902", "1902"),
        ("5710 [1950]", "1950", "1950"),
        ("18 brumaire an VIII (9 novembre 1799)", "1799-11-09", "1799-11-09"),
        ("1920 a c. 1930", "1920", "1930"),
        ("Vancouver, B.C., 1950", "1950", "1950"),
    ],
)
def test_other_spellings(text, start, end):
    span, doubt = parse_date(text)
    assert (span.start, span.end, doubt) == (start, end, None)


@pytest.mark.parametrize("text", ["18356", "3/4/50", "1950-13-01", "colonial", "29 feb. 1900"])
def test_what_is_no_date_is_reported_and_kept(text):
    span, doubt = parse_date(text)
    assert (span.text, span.is_known, doubt.code) == (text, False, "date-unreadable")


@pytest.mark.parametrize(
    "text",
    [
        *("2043 B.C.", "siglo II a.C.", "1200 a. C.", "-0427", "2500 BP", "[2040 B.C.?]"),
        *("300 BCE", "52 av. J.-C.", "1200 a.C. (hallado en 1950)", "1378 AH", "[1378] Hijri"),
        *("12 Ramadan 1320", "3 Nisan 5710", "18 brumaire an VIII", "Shōwa 30", "era de 1250"),
    ],
)
def test_another_era_or_calendar_is_never_read_as_ours(text):
    span, doubt = parse_date(text)
    assert (span.text, span.is_known, doubt.code) == (text, False, "date-other-calendar")


@pytest.mark.parametrize(
    "text",
    ["não informado", "Sin dato", "unknown", "N/A", "—", "S/I", "no aplica", "Fecha desconocida"],
)
def test_a_way_to_say_that_there_is_no_date_gives_no_warning(text):
    span, doubt = parse_date(text)
    assert (span.text, span.is_known, doubt) == (text, False, None)


@pytest.mark.parametrize(
    ("text", "end"),
    [
        ("3 de noviembe de 1853", "1853"),
        ("Junuary 1919", "1919"),
        ("1890s-200s", "1899"),
        ("1950 04 03", "1950"),
        ("2001-21", "2021"),
        ("-1950", "1950"),
    ],
)
def test_a_date_that_is_partly_understood_is_reported(text, end):
    span, doubt = parse_date(text)
    assert (span.end, doubt.code) == (end, "date-partly-read")


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("1850-1852, 1990-1991", [(1850, 1852), (1990, 1991)]),
        ("1950, 52 y 55", [(1950, 1950), (1952, 1952), (1955, 1955)]),
        ("1850; 1990-", [(1850, 1850), (1990, 9999)]),
        ("1900-1950, 1920, 1951", [(1900, 1951)]),
        ("entre 1906 y 1912", [(1906, 1912)]),
        ("1950 bis 1960", [(1950, 1960)]),
    ],
)
def test_listed_dates_keep_their_gaps(text, years):
    assert parse_date(text)[0].years() == years


@pytest.mark.parametrize("text", ["1.990", "1990-21", "1981/82/83", "1990 045", "1990 AH"])
def test_an_embargo_ends_only_on_a_date_that_is_written_in_full(text):
    assert not parse_deadline(text, DateOrder.DAY_FIRST).is_known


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


@given(
    st.lists(DAYS, min_size=1, max_size=2),
    st.lists(st.sampled_from((*SPELLINGS, "{y}", "{n} {y}", "{y} {n}")), min_size=2, max_size=2),
    st.sampled_from([" - ", "–", "-"]),
    st.sampled_from(["", "ca. "]),
    st.sampled_from(DateOrder),
)
def test_the_short_cut_reads_as_the_full_rules_do(days, spellings, dash, about, order):
    text = about + dash.join(
        spelling.format(y=d.year, m=d.month, d=d.day, n=MONTHS[d.month - 1])
        for d, spelling in zip(days, spellings, strict=False)
    )
    assert parse_date(text, order) == dates._by_the_rules(text, order)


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
    ",",
    "años ",
    "70",
    "..",
    "(",
    "e s.",
)


@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join), st.sampled_from(DateOrder))
def test_whatever_is_read_is_a_real_span(text, order):
    span, _ = parse_date(text, order)
    start = date.fromisoformat(first_day(span.start or "0001"))
    assert start <= date.fromisoformat(last_day(span.end or "9999"))
