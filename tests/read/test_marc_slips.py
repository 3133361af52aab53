"""Small faults in MARC records, and the manuals' ways of typing and displaying them."""

import pytest

from tests.support.archive import notes
from tests.support.marc import fixed, record

TITLE = "245 10$aCarta"


def test_a_stray_delimiter_in_008_is_a_blank(archive):
    data = fixed()
    unit = archive.marc(record(f"{data[:22]}\x1f{data[23:]}", TITLE)).unit()
    assert (unit["start"], unit["languages"]) == ("1927", ["spa"])


def test_an_accent_on_a_subfield_code_is_ignored(archive):
    assert archive.marc(record("245 10$āCarta")).titles() == ["Carta"]


def test_any_other_odd_code_is_reported(archive):
    archive.marc(record(f"{TITLE}$*al rey"))
    assert archive.problems() == ["marc-subfield-odd-code"]


@pytest.mark.parametrize(("indicator", "is_shown"), [("0", True), ("1", False)])
def test_a_linking_field_may_ask_for_no_note(archive, indicator, is_shown):
    archive.marc(record(TITLE, f"787 {indicator}_$tFondo Vecino")).build()
    assert ("Fondo Vecino" in archive.text(archive.unit()["url"])) == is_shown


def test_a_773_that_asks_for_no_note_still_gives_the_parent(archive):
    archive.marc(record("001 1", "245 10$aFondo"), record("001 2", TITLE, "773 1_$w1"))
    assert archive.tree() == "Fondo(Carta)"


def test_duocuc_labels_summaries_as_its_manual_does(archive):
    fields = ("040 __$aDuocUC", TITLE, "520 __$aUno.", "520 1_$aDos.", "520 3_$aTres.")
    archive.marc(record(*fields, kind="am")).build()
    text = archive.text(archive.unit()["url"])
    assert all(each in text for each in ("Sumario Uno.", "Revisión Dos.", "Resumen Tres."))


def test_lone_letters_in_040_and_a_late_a_in_a_note_are_codes(archive):
    typed = """
        040: : a clan c clan e appm
        245:10: a Carta
        544:bb: d Colección Burt Barnes; e Localizado también en a Archivo de Arte.
    """
    unit = archive.records("ms.txt", typed).unit()
    assert notes(unit, "rules") == ["appm"]
    assert notes(unit, "related") == [
        "Colección Burt Barnes; Localizado también en Archivo de Arte."
    ]


@pytest.mark.parametrize("tail", ["090##$a{}", "08204$a861\n090##$a{}"])
def test_codes_typed_last_stay_on_their_side_of_the_blank_line(archive, tail):
    typed = f"1001#$aNeruda\n24510$aOdas\n{tail}\n\n1001#$aMistral\n24510$aTala\n{tail}\n"
    archive.records("d.txt", typed.format("1-125", "2-999"))
    marks = {unit["title"]: set(unit["locations"]) - {"861"} for unit in archive.units()}
    assert marks == {"Odas": {"1-125"}, "Tala": {"2-999"}}
