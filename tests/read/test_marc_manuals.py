import pytest

from legajo.model.unit import Coding
from legajo.read.profiles.marc.advice import is_isbn
from tests.support.archive import notes
from tests.support.marc import fixed, record

FONDS = """
    024 8_$aAR-BNMM-ARCH-AL
    245 00$aFondo Ana Luna
    264 _0$c1924-1985
    351 __$cFondo
    506 0_$aPapel quebradizo.
    540 __$aCon cita.
    590 __$aDescrito del original.
    594 __$aISAD(G)
    595 __$a2015
"""
BABN = "040 __$aAR-BaBN$cAR-BaBN"


def said(archive):
    (found,) = archive.reading().records
    return {(note.element, note.text) for note in found.unit.notes}


def advice(archive):
    return [(each.kind.code, each.field) for each in archive.reading().problems]


def test_bnmm_bends_its_archival_fields(archive):
    assert said(archive.marc(record(BABN, FONDS, kind="pca", status="a"))) >= {
        ("physical", "Papel quebradizo."),
        ("access", "Con cita."),
        ("reproduction", "Con cita."),
        ("archivist_note", "Descrito del original."),
        ("rules", "ISAD(G)"),
        ("description_date", "2015"),
    }
    unit = archive.unit()
    assert (unit["reference"], unit["level"], unit["end"]) == ("AR-BNMM-ARCH-AL", "fonds", "1985")


@pytest.mark.parametrize(
    ("status", "field", "not_open", "is_said"),
    [
        ("n", "500 __$aX", True, True),
        ("a", "500 __$aX", False, False),
        ("a", "506 1_$aX", True, False),
    ],
)
def test_bnmm_status_n_is_not_yet_open(archive, status, field, not_open, is_said):
    archive.marc(record(BABN, FONDS, field, kind="pca", status=status))
    assert archive.reading().records[0].not_open is not_open
    assert (("access", "Not yet open to readers.") in said(archive)) is is_said


def test_bnmm_books_keep_the_standard_meanings(archive):
    archive.marc(record(BABN, "245 00$aLibro", "506 __$aEn sala.", "590 __$aSecreto", kind="am"))
    assert not archive.reading().records[0].not_open
    assert said(archive) == {("access", "En sala."), ("catalogue", "AR-BaBN")}


def test_bnmm_787_links_two_units(archive):
    archive.marc(
        record("001 1", BABN, FONDS, "787 08$iSubfondo:$tPapeles$w2", kind="pca"),
        record("001 2", BABN, "245 00$aPapeles de Sol", kind="pca"),
    )
    assert archive.unit("Fondo Ana Luna")["related"] == [
        {"label": "Subfondo", "text": "Papeles", "url": archive.urls()["Papeles de Sol"]}
    ]


@pytest.mark.parametrize(
    ("setting", "used"),
    [("", "ARNAD + BNMM + MARC 21"), ("marc21", "MARC 21"), ("duocuc", "DuocUC")],
)
def test_profiles_are_detected_by_record_unless_set(archive, setting, used):
    archive.marc(record(BABN, FONDS, kind="pca"), record("040 __$aclan"), record(FONDS, kind="pca"))
    archive.settings(f'[files."catalogo.mrc"]\nprofile = "{setting}"' if setting else "")
    assert archive.reading().profile == used


def test_a_profile_of_another_format_publishes_nothing(archive):
    archive.marc(record("245 00$aFoto")).settings('[files."*"]\nprofile = "formato-basico"')
    assert archive.problems()[0] == "marc-other-profile"
    assert not archive.reading().records


def test_007_is_in_words_that_are_translated(archive):
    (found,) = archive.marc(record("007 kgobe")).reading().records
    assert [(n.text, n.coding) for n in found.unit.notes] == [
        (text, Coding.MESSAGE) for text in ("Negative", "Original", "Black and white", "Synthetic")
    ]


def test_an_arnad_archival_record(archive):
    fields = """
        045 2_$bd19011201$bd19030814
        245 00$kCartas
        530 __$aEn microfilm$dM7
        533 __$aMicrofilm$bTalca$cTaller Sur$d1973
        544 __$dColección Sol$aMuseo del Puerto
        580 __$aParte de: Colección Luna.
        581 __$aSol, J. Puertos.
        583 1_$adescribed$c19981012$kabc
    """
    assert said(archive.marc(record(fields, kind="bc"))) == {
        ("imprint", "1901-12-01 – 1903-08-14"),
        ("copies", "En microfilm; M7"),
        ("copies", "Microfilm. Talca : Taller Sur, 1973"),
        ("related", "Colección Sol; Museo del Puerto"),
        ("related", "Parte de: Colección Luna."),
        ("publications", "Sol, J. Puertos."),
        ("description_date", "1998-10-12"),
    }
    assert archive.unit()["material"] == "records"


def test_a_manuals_rules_hold_only_under_its_profile(archive):
    fields = (FONDS, "100 1_$aLuna", "110 2_$aSol", "524 __$aA$aB", f"545 0_$a{'x' * 801}")
    assert advice(archive.marc(record(*fields, kind="pca"))) == []
    assert advice(archive.marc(record("040 __$aAR-BaBN", *fields, kind="pca"))) == [
        ("marc-field-missing", "008"),
        ("marc-field-missing", "040 $c"),
        ("marc-field-repeated", "1XX"),
        ("marc-field-repeated", "524 $a"),
        ("marc-field-too-long", "545 $a"),
    ]
    assert advice(archive.marc(record(fixed(), BABN, FONDS, kind="pca"))) == []


@pytest.mark.parametrize(
    ("dimensions", "code", "is_wrong"),
    [
        ("18x12 cm.", "b(1)", False),
        ("18 x 12,5 cm", "b(1)", True),
        ("9 x 12 cm", "c(1)", True),
        ("90 x 120 mm", "a(1)", False),
        ("18 x 24 cm o menor", "a(1)", False),
        ("50 x 60 cm", "d(1)", False),
        ("20 cm", "a(1)", False),
    ],
)
def test_a_size_letter_is_compared_with_the_dimensions(archive, dimensions, code, is_wrong):
    archive.marc(record(f"300 __$a1 foto$c{dimensions}", f"852 __$h{code}"))
    assert advice(archive) == [("location-size", "300 $c")] * is_wrong


def test_isbns(archive):
    assert all(map(is_isbn, ("0-306-40615-2 (v. 1)", "978 0 306 40615 7", "080442957x :")))
    assert not any(map(is_isbn, ("0306406153", "9780306406158", "97803064", "rústica")))
    archive.marc(record("020 __$a0306406153$z1", "020 __$z2", kind="am"))
    assert advice(archive) == [("isbn-invalid", "020 $a")]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("246 18$aMar.", [("Spine title", "Mar")]),
        ("246 1_$iEn la caja:$aMar", [("En la caja", "Mar")]),
        ("240 10$aPoemas$lInglés.", [("Uniform title", "Poemas. Inglés")]),
        ("505 2_$aUno -- Dos, 1914--1918.", [("Partial contents", "Uno\nDos, 1914--1918")]),
        ("505 00$gv.1$tUno$rSol$gv.2$tDos", [("Contents", "v.1 Uno / Sol\nv.2 Dos")]),
        ("520 __$aTrata del mar.", [("Summary", "Trata del mar.")]),
        ("520 8_$aTrata del mar.", ["Trata del mar."]),
        ("511 1_$aAna Luna.", [("Cast", "Ana Luna.")]),
        ("020 __$a0306406152$qrústica", [("ISBN", "0306406152 (rústica)")]),
        ("041 1_$aspaeng$hfreger", [("Original language", "fre"), ("Original language", "ger")]),
        ("040 __$aX$cX$dY$dZ$dY", [("Modified by", "Y, Z"), ("Cataloguing source", "X")]),
        ("336 __$atexto$btxt$2rdacontent", [("Content type", "texto")]),
        ("300 __$a20 p.$bil.$c21 cm.", ["20 p. : il. ; 21 cm."]),
        ("541 1_$cDonación de$aAna Luna$d20130502", ["Donación de Ana Luna, 2013-05-02"]),
        ("490 1_$aSerie Mar ;$vno. 5\n830 _0$aMar ;$v5.", [("Series", "Serie Mar ; no. 5")]),
        ("490 1_$aMar\n830 _0$aMar (Lima)", [("Series", "Mar (Lima)")]),
        ("490 0_$aMar\n830 _0$aSol", [("Series", "Mar"), ("Series", "Sol")]),
    ],
)
def test_notes_read_as_a_catalogue_shows_them(archive, fields, expected):
    assert notes(archive.marc(record("245 00$aT", fields, kind="am")).unit()) == expected


@pytest.mark.parametrize(
    ("field", "title", "filed"),
    [
        ("03$aLa casa.", "La casa", "casa"),
        ("04$aEl cuerpo", "El cuerpo", "cuerpo"),
        ("00$a<<La>> casa", "La casa", "casa"),
        ("00$a<<L'>>eau", "L'eau", "eau"),
        ("09$aMar", "Mar", "Mar"),
    ],
)
def test_non_filing_characters(archive, field, title, filed):
    unit = archive.marc(record(f"245 {field}")).reading().records[0].unit
    assert (unit.title, unit.title[unit.non_filing :]) == (title, filed)


def test_each_880_stands_beside_its_field(archive):
    fields = """
        100 1_$6880-01$aLuna, Anna.
        245 10$6880-02$aMore.
        246 14$6880-03$aVolny
        500 __$aNota.
        780 05$6880-04$tReka
        880 1_$6100-01$aЛуна, Анна.
        880 10$6245-02$aМоре.
        880 __$6246-03$aВолны
        880 __$6780-04$tРека
    """
    unit = archive.marc(record(fields, kind="am")).unit()
    assert notes(unit) == [
        ("Title in the original script", "Море"),
        ("Cover title", "Volny"),
        ("Cover title", "Волны"),
        "Nota.",
    ]
    assert [each["text"] for each in unit["headings"]] == ["Luna, Anna", "Луна, Анна"]
    assert [(each["label"], each["text"]) for each in unit["related"]] == [
        ("Absorbed", "Reka"),
        ("Absorbed", "Река"),
    ]


def test_the_880_of_a_link_to_a_withheld_record_goes_with_it(archive):
    archive.marc(
        record("245 00$aMar", "787 0_$6880-01$tReka$w2", "880 0_$6787-01$tРека"),
        record("001 2", "245 00$aReka", position_19="s"),
    )
    assert archive.unit()["related"] == []


def test_direction_marks_do_not_hide_punctuation(archive):
    field = "245 00$a\u200fים :\u200f$b\u200fשירים /\u200f"
    assert archive.marc(record(field)).titles() == ["ים : שירים"]


def test_a_placeholder_title_gives_way_to_its_880(archive):
    assert archive.marc(record("245 00$6880-01$a<>.", "880 00$6245-01$a海")).titles() == ["海"]
