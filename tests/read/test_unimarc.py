import pytest

from tests.export.test_catalog import as_aleph, as_json
from tests.support.archive import headings, notes
from tests.support.catalog import run_export
from tests.support.marc import iso2709, marcxml, record

CODED = "100 __$a20200101d1927    m  y0pory0103    ba"
BOOK = [
    "001 77",
    CODED,
    "101 0_$apor",
    "200 1_$a\x88O \x89farol$ememórias$fAna Luna$gdesenhos de Rui Sá",
    "210 __$aLisboa$cMarinha$d1927",
    "215 __$a120 p.$cil.$d20 cm",
    "330 __$aVida de um faroleiro.",
    "606 __$aFaróis$yPortugal$zSéc. 20",
    "700 _1$aLuna$bAna$f1880-1950$4070",
    "712 02$aPortugal$bMarinha",
]


def unimarc(*lines, kind="am", status="n"):
    leader, fields = record(*lines, kind=kind, status=status)
    return f"{leader[:9]} {leader[10:17]}   450 ", fields


def as_mrk(marc):
    return f"=LDR  {marc[0]}\n" + "".join(
        f"={tag}  {text[:2].replace('_', chr(92))}{text[2:]}\n" for tag, text in marc[1]
    )


def as_typed(marc):
    return f"LEADER {marc[0]}\n" + "".join(
        f"{tag} {text.replace('_1$', ' |$').replace('_', ' ')}\n" for tag, text in marc[1]
    )


FORMS = {
    "a.mrc": iso2709,
    "a.xml": marcxml,
    "a.json": as_json,
    "a.seq": as_aleph,
    "a.mrk": as_mrk,
    "a.txt": as_typed,
}


@pytest.mark.parametrize("name", FORMS)
def test_a_record_reads_the_same_in_every_form(archive, name):
    unit = archive.records(name, FORMS[name](unimarc(*BOOK))).unit()
    assert (archive.problems(), archive.reading().profile) == ([], "UNIMARC")
    assert (unit["title"], unit["start"], unit["material"]) == (
        "O farol : memórias",
        "1927",
        "book",
    )
    assert headings(unit) == [
        ("topic", "subject", "Faróis — Portugal — Séc. 20"),
        ("person", "creator", "Luna, Ana, 1880-1950"),
        ("organisation", "associated", "Portugal. Marinha"),
    ]
    assert [text for _, text in notes(unit, "imprint")] == [
        "Ana Luna ; desenhos de Rui Sá",
        "Lisboa : Marinha, 1927",
    ]
    assert notes(unit, "extent") == ["120 p. : il. ; 20 cm"]


@pytest.mark.parametrize(
    ("stored", "encoding"),
    [
        ("Cora\xd0c\xc4ao de Jos\xc2e \xe8\xc2od\xc2z", "latin-1"),
        ("Coração de José Łódź", "utf-8"),
        ("Coração de José", "cp1252"),
    ],
    ids=["ISO 5426", "UTF-8", "Windows"],
)
def test_the_bytes_decide_the_character_set_whatever_the_record_declares(archive, stored, encoding):
    archive.records("a.mrc", iso2709(unimarc(CODED, f"200 1_$a{stored}"), encoding))
    assert archive.unit()["title"] in ("Coração de José Łódź", "Coração de José")
    assert archive.problems() == []


def test_a_setting_reads_a_text_file_as_iso_5426(archive):
    archive.records("a.mrk", as_mrk(unimarc(CODED, "200 1_$aJos\xc2e")).encode("latin-1"))
    assert archive.settings('[files."a.mrk"]\nencoding = "iso-5426"').titles() == ["José"]


def test_an_escape_to_another_character_set_is_reported(archive):
    archive.records("a.mrc", iso2709(unimarc(CODED, "200 1_$aJos\xc2e \x1b(NABC"), "latin-1"))
    assert archive.problems() == ["encoding-damaged"]


@pytest.mark.parametrize(
    ("coded", "span"),
    [
        ("d1927    ", ("1927", "1927")),
        ("g19271931", ("1927", "1931")),
        ("j19270315", ("1927-03-15",) * 2),
        ("d192     ", ("1920", "1929")),
        ("u        ", (None, None)),
    ],
)
def test_the_coded_date_stands_in_for_a_written_one(archive, coded, span):
    unit = archive.marc(
        unimarc(f"100 __$a20200101{coded}m  y0pory50      ba", "200 1_$aFarol")
    ).unit()
    assert (unit["start"], unit["end"]) == span


def test_a_problem_names_the_field_as_unimarc_has_it(archive):
    assert (
        archive.marc(unimarc("200 1_$aFarol", "210 __$dquando Deus quis")).problem(
            "date-unreadable"
        )["field"]
        == "210"
    )


STAFF = [
    "830 __$a{}",
    "995 __$a{}",
    "690 __$a{}",
    "359 __$a{}",
    "345 __$a{}",
    "318 __$aRestauro$k{0}$p{0}",
    "852 __$jA 1$x{}",
    "856 4_$uhttps://example.org$x{0}$k{0}",
    "702 _1$aSá$p{}",
]


def test_local_fields_and_notes_for_staff_are_never_published(archive):
    archive.marc(unimarc("200 1_$aFarol", *(each.format("SECRETO") for each in STAFF))).build()
    assert archive.titles() == ["Farol"]
    assert not [name for name, content in archive.files().items() if b"SECRETO" in content]


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("942 __$n1", "n"),
        ("830 __$aNão publicar", "n"),
        ("852 __$xNão publicar", "n"),
        ("300 __$aNota", "d"),
    ],
)
def test_a_suppressed_or_deleted_record_is_withheld(archive, line, status):
    assert (
        archive.marc(unimarc("200 1_$aFarol", line, status=status)).check()["records"]["withheld"]
        == 1
    )


def test_a_hidden_field_is_left_out_and_a_hidden_condition_still_closes_the_scans(archive):
    archive.marc(unimarc("200 1_$aFarol", "317 __$aSECRETO", "371 0_$aSECRETO", "371 1_$aCitar"))
    (found,) = archive.settings('hide = ["317", "371"]').reading().records
    assert (found.not_open, found.unit.notes) == (True, ())


@pytest.mark.parametrize(
    ("of_whole", "of_part"),
    [
        ("", "461 _0$0A1"),
        ("", "461 _0$1001A1$12001 $aÁlbum"),
        ("", "410 _0$0A1$tÁlbum"),
        ("464 _0$0B1", ""),
    ],
)
def test_a_part_is_withheld_with_its_whole(archive, of_whole, of_part):
    whole = unimarc("001 A1", "200 1_$aÁlbum", "942 __$n1", *filter(None, [of_whole]), kind="kc")
    assert (
        archive.marc(
            whole, unimarc("001 B1", "200 1_$aFarol", *filter(None, [of_part]), kind="km")
        ).titles()
        == []
    )


def test_a_link_to_a_set_makes_the_tree_and_a_link_back_to_its_piece_does_not(archive):
    whole = unimarc("001 A1", "200 1_$aÁlbum", "463 _0$0B1$tFarol", kind="kc1")
    archive.marc(
        whole, unimarc("001 B1", "200 1_$aFarol", "461 _0$1001A1$12001 $aÁlbum$v3", kind="km2")
    )
    assert (archive.tree(), archive.problems()) == ("Álbum(Farol)", [])


def test_an_authority_record_is_named_and_counted(archive):
    archive.marc(unimarc("100 __$a20200101apory50      ba0", "200 _1$aLuna$bAna", kind="x "))
    assert (archive.problems(), archive.reading().count) == (["marc-unimarc"], 1)


def test_the_catalogue_export_does_not_pass_unimarc_off_as_marc_21(archive):
    archive.marc(unimarc(*BOOK), record("001 78", "245 00$aFaro"))
    assert run_export(archive, archive.root / "salida.mrc") == ["export-unimarc"]
    assert b"farol" not in (archive.root / "salida.mrc").read_bytes()
