import pytest

from tests.support.marc_text import Read

SHEET = """
    HOJA DE TRABAJO
    ARCHIVO FOTOGRAFICO
    CAMPOS FIJOS
    TFM f  TR k  NB m  EST n  RGL i  D/S d  GMD k  SMD g  O/R o  COLOR b
    BASE e  ORI d  PAIS cl  IDIO spa  NIV/C 7  C/FEC s  FEC/1 1931  FEC/2
    CAMPOS VARIABLES
    040 : ≠a xx ≠e isbd\t045 : 0b: ≠b d19310204
    100-110 : 2 : ≠a Junta del Puerto
    245:00: ≠a Grúas del muelle: ≠K doc. fot.,
    ≠f 1931 feb. 4.
    500-520-530-541
    500:bb: ≠a Junto a la
    base de la grúa, en
    1931 o después.

    600-610-650-651
    856 : 0:≠uhttp://example.org/a?b=1
    F/DESCRIPCION: 2001/03/09   R/DESCRIPCIÓN: zzq
    CODIGO : a(15)   F/INGRESO : 2001/03/10   R/INGRESO : zzq
    R/REVISION : zzq
"""


@pytest.mark.parametrize("sign", "≠‡$|?")
@pytest.mark.parametrize("between_boxes", ["  ", "\t", "\n", "\xa0"])
def test_a_whole_worksheet(sign, between_boxes):
    lines = (line.strip().replace("  ", between_boxes) for line in SHEET.splitlines())
    read = Read("\n".join(lines).replace("≠", sign))
    assert (read.problems, read.suggested) == ([], "arnad-photographs")
    assert read.records[0].leader == "00000nkm a22000007i 4500"
    assert read.fields == [
        "007 kgobe ",
        f"008       s1931    cl{' ' * 18}spa d",
        "040 __$axx$eisbd",
        "045 0_$bd19310204",
        "110 2_$aJunta del Puerto",
        "245 00$aGrúas del muelle:$kdoc. fot.,$f1931 feb. 4.",
        "500 __$aJunto a la base de la grúa, en 1931 o después.",
        "856 _0$uhttp://example.org/a?b=1",
        "583 1_$adescribed$c2001/03/09",
        "852 __$ha(15)",
    ]


def test_a_worksheet_is_published_without_its_staff(archive):
    unit = archive.records("hoja.txt", SHEET).unit()
    assert (unit["material"], unit["locations"]) == ("photograph", ["a(15)"])
    assert "zzq" not in str(unit)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("100:1#:$aRoa, Ana,$d1901-", "100 1_$aRoa, Ana,$d1901-"),
        ("246: 4:$aLas olas", "246 4_$aLas olas"),
        ("4901 $aMares ;$v8", "490 1_$aMares ;$v8"),
        ("440 0$aMares", "440 _0$aMares"),
        ("650  4 $a Mares $z Chile", "650 _4$aMares$zChile"),
        ("541 0 $a Donante", "541 0_$aDonante"),
        ("260 # # Lima : $b Sol, $c 1990.", "260 __$aLima :$bSol,$c1990."),
        ("260###$aLima", "260 __$aLima"),
        ("1001#Roa, Ana", "100 1_$aRoa, Ana"),
        ("1001#$$aRoa, Ana", "100 1_$aRoa, Ana"),
        ("08204$a330$220", "082 04$a330$220"),
        ("500 $aCostó $5.000", "500 __$aCostó $5.000"),
        ("700 1_ |a Roa, Ana |e autora", "700 1_$aRoa, Ana$eautora"),
        ("500:bb: ?a ¿Lota? [193?] ?b Reverso", "500 __$a¿Lota? [193?]$bReverso"),
        ("490:1b: Serie Puertos.", "490 1_$aSerie Puertos."),
        ("545:bb a Creada en 1800.", "545 __$aCreada en 1800."),
        ("100-110:1b: ≠a Roa, Ana", "100 1_$aRoa, Ana"),
        ("008 eng", f"008 {' ' * 35}eng  "),
    ],
)
def test_each_way_of_typing_a_field(typed, meant):
    read = Read(f"24510$aTítulo\n{typed}")
    assert (read.fields[1:], read.problems) == ([meant], [])


@pytest.mark.parametrize(
    ("typed", "meant", "code"),
    [
        ("300:bb: ≠b papel, ≠, b/n", "300 __$bpapel, b/n", "marc-subfield-no-code"),
        ("541:bb: ≠c Don, ≠Junta", "541 __$cDon,$aJunta", "marc-subfield-no-code"),
        ("541:bb: ≠a Junta ≠Calle 5", "541 __$aJunta", "marc-subfield-left-out"),
        ("300:bb: a 1 foto: c 9 x 12", "300 __$a1 foto:$c9 x 12", "marc-delimiters-missing"),
    ],
)
def test_lost_codes_and_delimiters_are_reported(typed, meant, code):
    read = Read(f"245:00: ≠a Título\n{typed}")
    assert (read.fields[1:], read.problems) == ([meant], [(code, 2)])


@pytest.mark.parametrize(
    "line",
    [
        "54l:0b: ≠a Donante",
        "41:0b: ≠a Donante",
        "541 Donante",
        "541:0x: ≠a Donante",
        "500-541: ≠a Donante",
        "≠a Donante",
        "REVISOR: zzq",
        "CODIGO: a(15)  R/CATALOGO zzq",
        "Revisado por: zzq",
        "\nDonante",
    ],
)
def test_a_line_that_may_be_private_is_an_error_at_its_number(line):
    read = Read(f"245:00: ≠a Uno\n500:bb: ≠a Nota\n{line}")
    assert (read.records, read.lost) == ([], 1)
    assert read.problems == [("marc-line-unreadable", 3 + line.count("\n"))]


@pytest.mark.parametrize("box", ["D/S s", "d/s: S", "D / S = s", "DS s", "TR k D/S [s] GMD k"])
def test_s_suppresses_however_the_box_is_typed(archive, box):
    archive.records("a.txt", f"{box}\n245:00: ≠a Uno\n\n245:00: ≠a Dos\n300:bb: ≠a 1 foto")
    assert archive.titles() == ["Dos"]


@pytest.mark.parametrize("value", ["d s", "x", "b", "no"])
def test_any_other_display_code_withholds_with_a_warning(value):
    read = Read(f"D/S {value}\n245:00: ≠a Uno")
    assert (read.public, read.problems) == ([], [("worksheet-display-unknown", 1)])


def test_a_box_with_both_printed_choices_is_ignored_with_a_warning():
    read = Read("SMD g z\n245:00: ≠a Uno")
    assert (read.fields, read.problems) == (["245 00$aUno"], [("worksheet-box-value", 1)])


def test_a_mark_that_could_belong_to_either_sheet_withholds_both():
    read = Read("245:00: ≠a Uno\nD/S s\n245:00: ≠a Dos")
    assert (read.public, read.problems) == ([], [("marc-mark-between-records", 2)])


def test_a_second_title_does_not_escape_its_sheets_mark():
    read = Read("D/S s\n245:00: ≠a Uno\n245:00: ≠a Dos")
    assert (read.records, read.lost) == ([], 2)


def test_without_a_leader_a_heading_with_no_title_is_an_authority():
    read = Read("1001#$aRoa, Ana\n4001#$aRoa, A.\n\n1001#$aRoa, Ana\n24510$aOlas\n\n151##$aLota")
    assert [each.leader[6] for each in read.records] == ["z", "a", "z"]
    assert read.suggested == "duocuc"


@pytest.mark.parametrize(
    "leader", ["LDR 00000dam 2200000 as4500", "LEADER #####dam#a22######as4500"]
)
def test_a_leader_keeps_its_marks_when_spaces_are_lost(leader):
    (record,) = Read(f"{leader}\n245 10 $a Olas").records
    assert record.leader[5:8] + record.leader[19] == "dams"


@pytest.mark.parametrize(
    "table",
    [
        "codigo|titulo\n100|acta de sesión\n245|carta",
        "CODIGO;TITULO\n100;Acta\n245;Carta",
        'titulo,notas\nActa,"Copiado:\n245 10 $a Acta"\nCarta,\nOficio,\nPlano,\nMapa,',
    ],
)
def test_a_table_is_never_claimed(table):
    assert Read(table).suggested is None


def test_a_line_before_the_first_record_is_reported_and_left_out(archive):
    archive.records(
        "a.txt", "Copia de trabajo\n\n100 1# $aLuna, Ana\n245 10 $aFaro\n300 ## $a1 foto\n"
    )
    problem = archive.problem("marc-line-before-records")
    assert (problem["line"], problem["value"]) == (1, "Copia de trabajo")
    assert "Copia de trabajo" not in str(archive.unit("Faro"))


def test_records_that_run_together_are_not_read(archive):
    archive.records(
        "a.txt",
        "245 10 $aFaro\n300 ## $a1 foto\n506 1# $aReservado\n245 10 $aMolino\n",
    )
    assert archive.problems() == ["marc-records-run-together"] * 2
    assert archive.check()["records"]["published"] == 0
