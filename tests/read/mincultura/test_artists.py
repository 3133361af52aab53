import re
import string
from pathlib import Path

import pytest

from legajo.archive.settings.schema import FileSettings
from legajo.model.problem import Origin
from legajo.model.record import Mark
from legajo.read.profiles.mincultura import profile as mincultura
from legajo.read.raw import NumberedRecord, NumberedRecords
from legajo.read.source import Source

MUSICIAN = """\
010 ^aMFN-1^bBD-CDM-001
020 ^aRoble Paz^bInés
030 ^aLa Mirla
040 ^aC.C.10000001^bTunja
050 ^aTunja-Colombia ^b23 ago 1951
100 ^aCompositora^bBambuco
330 Aires del páramo, 1980
350 ^aPremio Faro^b1990
"""
NO_ENTRY_NUMBER = MUSICIAN.partition("\n")[2]
# Written from the manual, apart from the code's tables: tags and their public subfields.
PUBLIC = {
    "CDM": "20ab 30a 50a 100ab 110abc 140ab 150a 160ab 170abcd 190ab 200abcd 220abcde 240abcd "
    "250abcd 270abcde 280abcde 300ab 310ab 320abc 330abcd 350abcd 370ab 430ab 440ab",
    "CDAE": "20ab 30a 50a 120a 130a 140abcd 150abcd 160ab 170abcd 180abcd 210abcdef 220abcde "
    "230abc 240abc 250abcd 310ab 320ab",
    "CDAV": "11ab 12a 14a 21ab 22abc 23abc 24abc 25abcd 26abc 27abcde 28abcd 29abcde 30abcde "
    "31abcde 32abcde 33abcdef 34abcdef 35abc 36ab 37abcd 38abcd 40abcd 44abc 45abc",
}


def read(archive, text, profile=""):
    if profile:
        archive.settings(f'[files."hojas.txt"]\nprofile = "{profile}"')
    return archive.records("hojas.txt", text).reading()


def numbered(*fields, is_deleted=False):
    source = Source(Path("hojas.iso"), "records/hojas.iso", FileSettings())
    mincultura.read(NumberedRecords([NumberedRecord(Origin(), fields, is_deleted)]), source)
    return source.reading


def errors(reading):
    return [problem.kind.code for problem in reading.problems if problem.is_error]


def test_a_musician_becomes_an_authority_with_a_page_of_her_own(archive):
    reading = read(archive, MUSICIAN)
    (record,) = reading.authorities
    artist = record.authority
    assert record.stands_alone
    assert (artist.name, artist.variants) == ("Roble Paz, Inés", ("La Mirla",))
    assert (artist.dates.text, artist.dates.start) == ("1951-", "1951")
    assert [(fact.label, fact.text) for fact in artist.facts] == [
        ("Place of birth", "Tunja-Colombia"),
        ("Musical practice", "Compositora, Bambuco"),
        ("Works", "Aires del páramo, 1980"),
        ("Prizes and distinctions", "Premio Faro, 1990"),
    ]
    assert (reading.profile, reading.problems) == ("Ministerio de Cultura: musicians", [])


def test_a_painter_has_the_years_of_his_life():
    fields = ((10, "^bBD-CDAV-2"), (11, "^aSol^bLeo"), (14, "^b1/2/1920"), (46, "19990304"))
    assert numbered(*fields).authorities[0].authority.dates.text == "1920-1999"


@pytest.mark.parametrize("centre", PUBLIC)
def test_of_a_marker_in_every_field_and_subfield_only_the_allowed_ones_are_kept(centre):
    def marker(tag, code):  # no digits, which would be taken for a date of birth
        return f"Q{str(tag).translate(str.maketrans(string.digits, 'ABCDEFGHIJ'))}{code}Q"

    codes = string.ascii_lowercase
    tags = [tag for tag in range(1000) if tag != 245]
    fields = [(tag, "".join(f"^{c}{marker(tag, c)}" for c in codes)) for tag in tags]
    reading = numbered((10, f"^bBD-{centre}-1"), *fields)
    allowed = re.findall(r"(\d+)(\w+)", PUBLIC[centre])
    assert set(re.findall(r"Q[A-J]+[a-z]Q", repr(reading))) == {
        marker(tag, code) for tag, subfields in allowed for code in subfields
    }


@pytest.mark.parametrize(
    "birth",
    [
        "^aTunja, 23 de agosto de 1951",
        "^aTunja agosto 23 de 1951",
        "^aTunja ago. 23, 1951",
        "^aTunja, el veintitrés de agosto de 1951",
        "^aTunja^c23/08/1951",
        "^aTunja^b19510823",
        "^aTunja^b23081951",
        "Tunja (1951-08-23)",
    ],
)
def test_only_the_year_of_birth_is_kept_wherever_the_date_sits(birth):
    fields = ((10, "^bBD-CDM-1"), (20, "^aRoble^bInés (23 ago. 1951)"), (50, birth))
    artist = numbered(*fields).authorities[0].authority
    assert (artist.name, artist.dates.text) == ("Roble, Inés (1951)", "1951-")
    assert [fact.text for fact in artist.facts] == ["Tunja"]


@pytest.mark.parametrize(
    "contact",
    ["ines@example.org", "C.C. 10.000.001", "Tel. 555 01 02", "5550102", "Calle 1 #2-3", "A.A.900"],
)
def test_a_contact_typed_into_a_public_field_is_left_out(archive, contact):
    reading = read(archive, f"{MUSICIAN}430 ^aTrío Niebla^b{contact}")
    assert contact not in repr(reading)
    assert [p.kind.code for p in reading.problems] == ["artist-contact-misplaced"]


@pytest.mark.parametrize("date", ["1980-1985", "19800304", "04-03-1980", "1980-03-04", "120-135"])
def test_dates_and_pages_are_not_taken_for_telephones(archive, date):
    reading = read(archive, f"{MUSICIAN}430 ^aTrío Niebla^b{date}")
    assert reading.authorities[0].authority.facts[-1].text == f"Trío Niebla, {date}"


@pytest.mark.parametrize(
    ("text", "profile", "code", "count"),
    [
        (NO_ENTRY_NUMBER, "", "artists-kind-unknown", 1),
        (NO_ENTRY_NUMBER, "mincultura", "artists-kind-unknown", 1),
        ("020 Roble, Inés\n040 C.C. 10000001", "", "artists-kind-unknown", 1),
        (MUSICIAN.replace("CDM", "XYZ"), "", "artists-kind-unknown", 1),
        (f"{MUSICIAN}\n{NO_ENTRY_NUMBER}", "", "artists-kind-unknown", 2),
        (MUSICIAN, "mincultura-stage", "artists-kind-conflict", 1),
        (f"002 ^an^ba\n245 _0^aObra\n{NO_ENTRY_NUMBER}", "", "artists-with-documents", 1),
        ("002 ^an^ba\n245 _0^aObra", "mincultura-music", "artists-with-documents", 1),
    ],
)
def test_nothing_is_published_when_the_kind_is_in_doubt(archive, text, profile, code, count):
    reading = read(archive, text, profile)
    assert (errors(reading), reading.authorities, reading.records) == ([code], [], [])
    assert reading.count == count


def test_the_setting_that_the_error_gives_can_be_pasted(archive):
    (problem,) = read(archive, MUSICIAN, "mincultura-stage").problems
    archive.settings(dict(problem.details)["setting"])
    assert len(read(archive, NO_ENTRY_NUMBER).authorities) == 1


def test_artists_in_a_table_are_not_left_to_the_table_reader(archive):
    reading = read(archive, "010,020,040\n^aMFN-1^bBD-CDM-1,^aRoble^bInés,^aC.C.10000001\n")
    assert (set(errors(reading)), reading.records) == ({"mincultura-line"}, [])


def test_each_record_is_read_by_its_own_kind(archive):
    actor = "010 ^bBD-CDAE-2\n020 ^aSol^bLeo\n100 ^aSECRETO\n130 ^aTitiritero"
    reading = read(archive, MUSICIAN + actor)
    assert [each.authority.name for each in reading.authorities] == ["Roble Paz, Inés", "Sol, Leo"]
    assert "SECRETO" not in repr(reading)


def test_an_artist_without_a_name_is_an_error(archive):
    reading = read(archive, "010 ^bBD-CDM-1\n100 ^aDirectora")
    assert (errors(reading), reading.count) == (["artist-no-name"], 1)


def test_a_deleted_artist_is_marked():
    reading = numbered((10, "^bBD-CDM-1"), (20, "^aRoble^bInés"), is_deleted=True)
    assert reading.authorities[0].marks == {Mark.DELETED}


def test_the_site_has_the_artists_page_and_none_of_her_private_details(archive):
    archive.records("hojas.txt", f"{MUSICIAN}060 ^aSECRETO^bSECRETO").build()
    site = b"".join(archive.files().values()).decode(errors="ignore")
    assert "Aires del páramo" in site
    assert not re.search("SECRETO|10000001|23 ago", site)
