from pathlib import Path

import pytest

from legajo.archive.settings.schema import FileSettings
from legajo.model.problem import Origin
from legajo.model.record import Mark
from legajo.read.profiles.mincultura import profile as mincultura
from legajo.read.profiles.numbered import profile_of_database
from legajo.read.raw import NumberedRecord, NumberedRecords
from legajo.read.registry import NUMBERED_PROFILES
from legajo.read.source import Source
from tests.support.archive import headings, notes

HEAD = "002 ^an^ba^cm^d_\n008 ^a010203^bs^c1987^d____^e_ck^fspa^g_ ^hd^iab__\n"
BOOK = HEAD + "245 _3^aEl tiple ^bhistoria breve^cInés Roble\n"


def unit(archive, text):
    return archive.records("libros.txt", text).unit()


def is_mincultura(records, source):
    profile = profile_of_database(NumberedRecords(records), NUMBERED_PROFILES, source)
    return profile is mincultura.PROFILE


def source_with(profile=""):
    return Source(Path("base.iso"), "records/base.iso", FileSettings(profile=profile))


def test_a_book_is_read_with_the_punctuation_that_the_manual_leaves_out(archive):
    book = unit(archive, BOOK + "260 __^aTunja^bEl Faro^c[ca.1986]\n300 __^a90 p.^bil.^c21 cm")
    assert (book["title"], book["date"]) == ("El tiple : historia breve", "[ca.1986]")
    assert ("Publication", "Tunja : El Faro, [ca.1986]") in notes(book)
    assert notes(book, "extent") == ["90 p. : il. ; 21 cm"]
    reading = archive.reading()
    assert (reading.profile, reading.problems) == ("Ministerio de Cultura", [])
    assert reading.records[0].unit.languages == ("spa",)


@pytest.mark.parametrize(
    ("dates", "span"),
    [
        ("^bs^c1987^d___", ("1987", "1987")),
        ("^bd^c1970^d1975", ("1970", "1975")),
        ("^be^c1970^d0504", ("1970-05-04", "1970-05-04")),
        ("^bs^c197_", ("1970", "1979")),
        ("^bs^c0000", (None, None)),
        ("^bn^c___", (None, None)),
    ],
)
def test_the_subfielded_008_dates_a_record(archive, dates, span):
    found = unit(archive, f"008^a010203{dates}\n245 _0^aObra")
    assert (found["start"], found["end"]) == span


def test_a_date_typed_without_its_space_is_understood(archive):
    found = unit(archive, BOOK + "260 __^aPasto^c[entre1931 y 1938]")
    assert (found["start"], found["end"]) == ("1931", "1938")


@pytest.mark.parametrize(
    ("leader", "more", "material"),
    [
        ("^ba^cn", "", "book"),
        ("^ba^cs", "", "serial"),
        ("^ba^ca", "", "article"),
        ("^ba", "773 ^tRevista Eco^gn. 4", "article"),
        ("^bc^cm", "", "score"),
        ("^bj^cm", "", "sound"),
        ("^bg^cm", "300 ^a1 videocasete", "film"),
        ("^bg^cm", "300 ^a12 diapositivas", "photograph"),
        ("^ba^cm", "300 ^a1 afiche", "graphic"),
        ("^ba^cm", "300 ^a90 p.^bfotografías", "book"),
    ],
)
def test_each_worksheet_gives_its_material(archive, leader, more, material):
    archive.records("a.txt", f"002 ^an{leader}\n245 _0^aObra\n{more}")
    assert archive.reading().records[0].unit.material == material


def test_the_shelf_mark_is_092_and_852_holds_the_copy(archive):
    book = unit(
        archive, BOOK + "092__ ^a0042^bR6\n852 __^aReserva ^bEjemplar 2^cL-9\n^zSolo en sala"
    )
    assert book["locations"] == ["0042 R6"]
    assert {("Location", "Reserva, Ejemplar 2"), ("Inventory number", "L-9")} <= set(notes(book))
    assert notes(book, "access") == ["Solo en sala"]


def test_an_author_is_a_person_and_remarks_are_not_part_of_the_name(archive):
    book = unit(archive, BOOK + "100 3_ ^aRoble, Inés^f1987^gcon dedicatoria")
    assert headings(book) == [("person", "creator", "Roble, Inés")]
    assert "1987, con dedicatoria" in notes(book)


def test_prices_suppliers_and_staff_stay_out_and_unlisted_fields_are_reported_once(archive):
    private = """000 SECRETO\n020 __^a958-00-0000-X^cSECRETO\n530 __^aEn casete^bSECRETO^cSECRETO
535 1_^aMuseo^bSECRETO^dSECRETO\n541 __^aSECRETO^bSECRETO^cCompra^hSECRETO\n583 __^aSECRETO
590 __^aSECRETO\n852 __^aReserva^pSECRETO\n"""
    reading = archive.records("a.txt", (BOOK + private) * 2).reading()
    assert len(reading.records) == 2
    assert "SECRETO" not in repr(reading)
    assert [p.field for p in reading.problems] == ["000", "583", "590", "852 ^p"]


@pytest.mark.parametrize(
    "text",
    [
        BOOK.replace("^an", "^ad"),
        BOOK.replace("^an", "^A D"),
        BOOK.replace("^an", "^aborrado"),
        BOOK + "942 __^n1",
    ],
)
def test_a_deleted_or_suppressed_record_is_withheld(archive, text):
    assert archive.records("a.txt", text).check()["records"]["withheld"] == 1


def test_a_record_deleted_in_isis_is_marked():
    source = source_with()
    fields = ((2, "^an^ba"), (245, "^aObra"))
    records = [NumberedRecord(Origin(), fields, True), NumberedRecord(Origin(), (), True)]
    mincultura.read(NumberedRecords(records), source)
    assert (source.reading.records[0].marks, source.reading.count) == ({Mark.DELETED}, 2)


def test_the_manuals_rules_are_advice_and_a_second_title_is_kept(archive):
    text = "002 ^an^bz\n245 _0^aUno\n245 _0^aOtro\n\n" + BOOK.replace("^fspa", "^fespañol")
    reading = archive.records("a.txt", text).reading()
    assert [(p.kind.code, p.field, p.kind.severity) for p in reading.problems] == [
        ("mincultura-essential", "008", "advice"),
        ("mincultura-repeated", "245", "advice"),
        ("mincultura-code", "002 ^b", "advice"),
        ("mincultura-too-long", "008 ^f", "advice"),
    ]
    assert "Otro" in [note.text for note in reading.records[0].unit.notes]


@pytest.mark.parametrize(
    "fields",
    [
        {3006: "a", 8: "010203s1987    ck ", 10: "  ^a87001", 245: "10^aObra^cAna"},  # ABCD
        {905: "n", 8: "010203s1987", 20: "##^a950000000X", 245: "10^aObra"},  # Catalis
        {1: "B1", 2: "0012", 4: "M", 16: "Paz, Ana", 18: "Obra", 20: "90 p."},  # CEPAL
        {2: "17", 5: "S", 10: "Paz, Ana^1Hospital^pChile", 12: "Obra^ies", 14: "^f1^l9"},  # LILACS
        {10: "UY-AGN-1", 20: "Fondo Paz", 30: "1900-1950", 40: "Fondo"},  # Formato Básico
    ],
)
def test_other_databases_are_claimed_only_by_a_setting(fields):
    records = [NumberedRecord(Origin(), tuple(fields.items()))]
    assert not is_mincultura(records, source_with())
    assert is_mincultura(records, source_with("mincultura"))


def test_another_stated_profile_wins():
    records = [NumberedRecord(Origin(), ((2, "^an^ba^cm"), (245, "^aObra")))]
    assert is_mincultura(records, source_with())
    assert not is_mincultura(records, source_with("marc21"))


def test_fields_without_a_title_are_an_error(archive):
    archive.records("libros.txt", f"{BOOK}\n{HEAD}").settings('[files."*"]\nprofile = "mincultura"')
    assert archive.problems() == ["mincultura-no-description"]
    assert archive.problem("mincultura-no-description")["record"] == 2


def test_a_status_that_the_manual_lacks_withholds_the_record(archive):
    archive.records("libros.txt", BOOK.replace("^an", "^ax"))
    assert (archive.titles(), archive.problems()) == ([], ["mincultura-status"])
    assert archive.problem("mincultura-status")["value"] == "x"


def test_a_field_that_the_manual_lacks_is_left_out_and_reported_without_its_text(archive):
    assert "reservado" not in str(unit(archive, BOOK + "599 __^aApunte reservado\n"))
    problem = archive.problem("mincultura-not-published")
    assert (problem["field"], problem["value"]) == ("599", None)
