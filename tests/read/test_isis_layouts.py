import pytest

from tests.support.archive import headings, notes
from tests.support.isis import add_database, dump

BOOK = [(245, "10^aSalitre <1990- >^cAna Ruiz"), (650, "0^aMinas"), (541, "0^aDonante reservado")]
OWN = [(24, "Ríos"), (26, "^aLima^bAndina^c1965"), (69, "<agua><riego>"), (90, "clave interna")]
FDT = "F|24|Título|0\nF|26|Imprenta|0\nF|69|Descriptores|0\nF|90|Operador|0\nF|91|Restringido|0\n"


@pytest.mark.parametrize("base", [900, 3000])
def test_marc_keeps_its_leader_and_its_private_fields(archive, base):
    leader = [(base + 6, "a"), (base + 7, "m")]
    hidden = [(245, "10^aOculto"), *leader]
    records = [BOOK + leader, [*hidden, (base + 5, "d")], [*hidden, (base + 19, "s")], hidden]
    unit = add_database(archive, records, deleted={4}).unit()
    assert (unit["title"], unit["material"]) == ("Salitre <1990- >", "book")
    assert ("topic", "subject", "Minas") in headings(unit)
    assert "reservado" not in str(unit)


def test_abcd_isadg_is_detected_and_its_operator_kept_out(archive):
    record = [(11, "BR/X"), (12, "Fazenda"), (14, "3"), (31, "Cartas"), (100, "^d2012^ozelia")]
    unit = add_database(archive, [record]).unit()
    assert (unit["reference"], unit["level"]) == ("BR/X", "series")
    assert notes(unit) == ["Cartas"]
    assert archive.problems() == []


def test_formato_basico_is_detected_by_its_levels(archive):
    add_database(archive, [[(1, "cl; a"), (10, "Aduana"), (30, "Fondo"), (300, "Paz, Eva")]])
    assert archive.reading().profile == "Formato Básico"
    assert headings(archive.unit()) == [("person", "associated", "Paz, Eva")]


def test_a_base_that_merely_counts_in_tens_is_not_guessed_but_a_setting_decides(archive):
    add_database(archive, [[(10, "Ruiz, Ana"), (20, "1950"), (30, "Lima")]])
    assert archive.problems() == ["isis-layout-unknown"]
    assert archive.settings('[files."base.mst"]\nprofile = "formato-basico"').titles() == [
        "Ruiz, Ana"
    ]


def test_the_settings_that_are_offered_can_be_pasted(archive):
    add_database(archive, [OWN]).records("base.fdt", FDT)
    (problem,) = archive.reading().problems
    setting = dict(problem.details)["setting"]
    assert '"90" = "private"  # Operador' in setting
    assert archive.settings(setting).titles() == ["Ríos"]
    assert archive.problems() == []


def test_fields_are_mapped_by_tag_subfield_or_label_and_the_rest_reported(archive):
    archive.records("b/data/b.id", dump([OWN, [(24, "Sumario"), (91, "sí")]]))
    archive.records("b/def/es/b.fdt", FDT).settings("""
        [files."b.id".columns]
        "v024" = "title"
        "26^c" = "date"
        "26" = "note"
        "Descriptores" = "subject"
    """)
    unit = archive.unit()
    assert (unit["title"], unit["start"]) == ("Ríos", "1965")
    assert notes(unit) == [("Imprenta", "Lima, Andina")]
    assert [text for _, _, text in headings(unit)] == ["agua", "riego"]
    assert archive.problem("tag-unmapped")["field"] == "90"


def test_a_mapping_for_a_tag_that_is_not_there_is_an_error(archive):
    add_database(archive, [OWN])
    archive.settings('[files."base.mst".columns]\n24 = "title"\n99 = "restricted"')
    assert "setting-no-column" in archive.problems()


@pytest.mark.parametrize("tag", [361, 541, 561, 583])
@pytest.mark.parametrize("private", ["0 Reservado", "0 ^aReservado"])
def test_a_private_marc_note_in_a_dump_is_not_published(archive, tag, private):
    archive.records("base.id", dump([[(245, "10^aFaro"), (tag, private), (tag, "1 ^aAbierto")]]))
    assert [note["text"] for note in archive.unit()["notes"]] == ["Abierto"]
