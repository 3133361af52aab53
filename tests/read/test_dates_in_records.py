"""Dates whose meaning depends on more than their words: attributes, codes, the rest of a file."""

import pytest

from tests.support.archive import notes
from tests.support.marc import fixed, record


def finding_aid(archive, dates, title="<unittitle>Deeds</unittitle>"):
    did = f"<did><unitid>F1</unitid>{title}{dates}</did>"
    return archive.records("a.xml", f'<ead><archdesc level="fonds">{did}</archdesc></ead>')


@pytest.mark.parametrize(
    "date",
    [
        '<unitdate era="bce">2043</unitdate>',
        '<unitdate era="bce" normal="2043">2043</unitdate>',
        '<unitdate normal="0101/0200">siglo II a.C.</unitdate>',
        '<unitdate normal="-0427">427</unitdate>',
        '<unitdate calendar="islamic">1320</unitdate>',
        '<unitdate calendar="islamic" normal="1320">1320</unitdate>',
        '<unitdatestructured era="bce"><datesingle>1200</datesingle></unitdatestructured>',
    ],
)
def test_ead_years_of_another_era_or_calendar_give_no_span(archive, date):
    finding_aid(archive, date)
    assert (archive.unit()["start"], archive.problems()) == (None, ["date-other-calendar"])


@pytest.mark.parametrize(
    "date",
    [
        '<unitdate calendar="islamic" normal="1902">1320</unitdate>',
        '<unitdate normal="1902">1320 AH</unitdate>',
        '<unitdate era="ce" calendar="Gregorian">1902</unitdate>',
    ],
)
def test_ead_may_give_our_year(archive, date):
    finding_aid(archive, date)
    assert (archive.unit()["start"], archive.problems()) == ("1902", [])


@pytest.mark.parametrize(
    ("written", "coded", "start"),
    [("[2040 B.C.?]", "2040", None), ("1320 H.", "1320", None), ("1320 H.", "1902", "1902")],
)
def test_marc_008_counts_only_if_it_converts_the_year(archive, written, coded, start):
    archive.marc(record(fixed(f"s{coded}    "), "245 10$aTablet", f"260 __$c{written}"))
    assert (archive.unit()["start"], archive.problems()) == (start, ["date-other-calendar"])


def test_several_ead_dates_keep_their_gap(archive):
    dates = '<unitdate normal="1850/1852">1850-1852</unitdate><unitdate>1990-1991</unitdate>'
    (deeds,) = finding_aid(archive, dates).reading().records
    assert deeds.unit.date.years() == [(1850, 1852), (1990, 1991)]


MADE_AND_SCANNED = '<unitdate>1950</unitdate><unitdate datechar="digitized">2019</unitdate>'


def test_the_date_of_scanning_is_a_note(archive):
    unit = finding_aid(archive, MADE_AND_SCANNED).unit()
    assert (unit["date"], unit["end"]) == ("1950", "1950")
    assert [text for _, text in notes(unit)] == ["2019"]


def test_a_unit_that_is_called_by_its_dates_keeps_them_all(archive):
    assert finding_aid(archive, MADE_AND_SCANNED, title="").titles() == ["1950, 2019"]


@pytest.mark.parametrize(("other", "end"), [("Anos 70", "1969"), ("juin 1961", "1960-12")])
def test_dec_is_a_month_among_french_dates(archive, other, end):
    archive.csv(f"Título,Data\nA,déc. 1960\nB,{other}")
    assert archive.unit("A")["end"] == end
