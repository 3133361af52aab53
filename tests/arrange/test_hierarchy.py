from itertools import permutations

import pytest

from tests.support.marc import record


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("Código,Título,Padre", ["X,Fondo,", "Y,Serie,X", "Z,Carta,Y"]),
        ("legacyId,title,parentId", ["1,Fondo,", "2,Serie,1", "3,Carta,2"]),
        ("Título,Parte de", ["Fondo,", "Serie,Fondo", "Carta,Serie"]),
        (
            "Código,Título",
            ["clan; mint.,Fondo", "clan; mint. v.1530,Serie", "clan; mint. v.1530 p.6,Carta"],
        ),
        ("Identificador,Título", ["1,Fondo", "1.1,Serie", "1.1.1,Carta"]),
        ("Ruta,Título", ["Fondo,Fondo", "Fondo > Serie,Serie", "Fondo > Serie > Carta,Carta"]),
        ("Ruta,Título", [",Fondo", "Fondo,Serie", "Fondo/Serie,Carta"]),
        ("Ruta,Título", ["F,Fondo", "F|S,Serie", "F|S|C,Carta"]),
        ("Dónde,Título", ["Fondo,Fondo", '"Fondo, Serie",Serie', '"Fondo, Serie, Carta",Carta']),
        ("Fondo,Serie,Título", ["Fondo,,", "Fondo,Serie,", "Fondo,Serie,Carta"]),
        ("Fondo,Serie,Título,Nivel", ["F,,Fondo,Fondo", "F,S,Serie,Serie", "F,S,Carta,Documento"]),
        ("Identificador,Título,Padre", ["AB,Fondo,", "S1,Serie,AB", "1,Carta,AB-S1"]),
    ],
)
def test_each_rule_in_any_row_order(archive, header, rows):
    for ordered in permutations(rows):
        archive.csv("\n".join((header, *ordered)))
        assert (archive.tree(), archive.problems()) == ("Fondo(Serie(Carta))", [])


def test_a_code_is_a_prefix_only_at_a_separator(archive):
    assert archive.csv("Código,Título\nv.15,A\nv.153,B\nv.15/3,C").tree() == "A(C), B"


def test_a_parent_column_comes_before_a_prefix(archive):
    assert archive.csv("Código,Título,Padre\nAB,A,\nCD,B,\nAB-1,C,CD").tree() == "A, B(C)"


def test_a_title_may_hold_the_paths_separator(archive):
    archive.csv("Ruta;Título\nF;F\nF, Cartas, oficios;Cartas, oficios\nF, Cartas, oficios, Una;Una")
    assert archive.tree() == "F(Cartas, oficios(Una))"


def test_a_path_that_overruns_its_row_is_reported(archive):
    archive.csv("Ruta,Título\nF,F\nF > Caja > Una,Caja\nF > Caja > Una,Una")
    assert (archive.tree(), archive.problems()) == ("F(Caja(Una))", ["path-overruns"])


def test_undescribed_levels_become_groupings(archive):
    archive.csv("Fondo,Serie,Título\nA,Actas,Una\nB,Actas,Dos\nA,Actas,Tres")
    assert archive.tree() == "*A(*Actas(Una, Tres)), *B(*Actas(Dos))"
    assert [unit["level"] for unit in archive.units()[:2]] == ["fonds", "series"]


def test_local_level_names_are_kept(archive):
    archive.csv("Título,Nivel\nA,Tomo\nB,SUB-SÉRIE\nC,Unidad documental compuesta")
    assert [unit["level"] for unit in archive.units()] == ["Tomo", "subseries", "file"]


def test_773_by_number_then_by_title(archive):
    archive.marc(
        record("001 10", "003 CL", "245 00$aÁlbum.", kind="kc"),
        record("245 00$aA", "773 0_$tOtro nombre$w(CL) 10"),
        record("245 00$aB", "773 0_$tAlbum"),
        record("245 00$aC", "773 0_$tCarpeta suelta."),
    )
    assert (archive.tree(), archive.problems()) == ("Álbum(A, B), *Carpeta suelta(C)", [])


def test_an_article_in_a_journal_that_we_lack_gets_a_note(archive):
    archive.marc(record("245 00$aArtículo", "773 0_$tRevista$gp. 3", "490 0_$aSerie", kind="ab"))
    assert archive.unit()["related"] == [{"label": "In", "text": "Revista, p. 3", "url": None}]


def test_series_are_grouped_per_file_and_creator(archive):
    archive.marc(
        record("100 1_$aLuna", "245 00$aA", "490 1_$aSerie de viajes", "830 _0$aViajes."),
        record("100 1_$aLuna", "245 00$aB", "440 _0$aViajes ;$v2"),
        record("100 1_$aSol", "245 00$aC", "490 0_$aViajes"),
    ).marc(record("100 1_$aLuna", "245 00$aD", "490 0_$aViajes"), name="otro.mrc")
    assert sorted(archive.tree().split(", *")) == ["*Viajes(A, B)", "Viajes(C)", "Viajes(D)"]
    assert len({unit["url"] for unit in archive.units()}) == 7


def test_across_files_and_formats(archive):
    archive.csv("Código,Título,Nivel\nCL-F,Fondo,Fondo\nCL-F-1,Serie Viajes,Serie")
    archive.marc(
        record("245 00$aFoto", "830 _0$aViajes"), record("024 8_$aCL-F-2", "245 00$aPlano")
    )
    archive.csv("Ruta,Título\nFondo > Serie Viajes,Carta", "cartas.csv")
    assert archive.tree() == "Fondo(Serie Viajes(Carta, Foto), Plano)"


def test_a_setting_puts_a_file_under_a_unit(archive):
    archive.csv("Código,Título\nCL-F,Fondo").csv("Serie,Título\nActas,Una\n,Suelta", "b.csv")
    archive.settings('[files."b.csv"]\nunder = "CL-F"')
    assert archive.tree() == "Fondo(*Actas(Una), Suelta)"
    assert archive.settings('[files."b.csv"]\nunder = "CL-X"').problems() == ["setting-under"]


def test_orphans_are_reported_and_published(archive):
    archive.csv("Código,Título,Padre,parentId\nCL-F,Fondo,,\nD1,A,CL-F-9,\nD2,B,,77")
    assert archive.tree() == "Fondo(*CL-F-9(A)), B"
    assert archive.problems() == ["parent-missing"] * 2


def test_a_cycle_is_reported_and_loses_nothing(archive):
    archive.csv("Código,Título,Padre\nC,C,B\nB,B,A\nA,A,C\nD,D,D")
    assert archive.tree().startswith("A(B(C)), ")
    assert "parent-cycle" in archive.problems()
    assert archive.check()["records"]["published"] == 4


def test_a_chain_of_any_length_is_published(archive):
    archive.csv("id,title,parentId\n1,T,\n" + "\n".join(f"{n + 1},T,{n}" for n in range(1, 1500)))
    assert (len(archive.units()), set(archive.problems())) == (1500, {"tree-too-deep"})


def test_a_control_number_reaches_another_file_only_if_unambiguous(archive):
    archive.csv("legacyId,title\n1,A", "a.csv").csv("legacyId,title,parentId\n2,C,1", "c.csv")
    assert archive.tree() == "A(C)"
    archive.csv("legacyId,title\n1,B", "b.csv")
    assert (archive.tree(), archive.problems()) == ("A, B, C", ["parent-ambiguous"])


def test_a_table_keeps_its_order_and_a_catalogue_takes_natural_order(archive):
    codes = ["F-10", "F-6a", "F-2", "F-6"]
    archive.csv("Código,Título\nF,F\n" + "\n".join(f"{code},{code}" for code in codes))
    assert archive.titles()[1:] == codes
    archive.csv("Código,Título\nF,F").marc(*(record(f"024 8_$a{c}", f"245 00$a{c}") for c in codes))
    assert archive.titles()[1:] == ["F-2", "F-6", "F-6a", "F-10"]


def test_an_order_column_overrules_the_rows(archive):
    assert archive.csv("Orden,Título\n10,A\n,B\n2,C").titles() == ["C", "A", "B"]


def test_inheritance_is_from_the_nearest_ancestor(archive):
    archive.csv(
        """
        Código,Título,Productor,Condiciones de acceso,Condiciones de reproducción
        F,Fondo,Ana,Libre,Citar
        F-1,Serie,,Con permiso,
        F-1-1,Carta,,,Prohibida
        """
    ).build()
    urls = archive.urls()
    assert archive.unit("Carta")["inherited"] == {"creator": urls["Fondo"], "access": urls["Serie"]}
    shown = archive.text(urls["Carta"])
    assert "Ana Heredado de Fondo" in shown
    assert "Con permiso Heredado de Serie" in shown


def test_what_counts_as_a_fonds(archive):
    archive.csv(
        "Código,Título,Nivel\nI,Institución,\nI-A,A,Fondo\nI-B,B,Colección\nR,Raíz,\nR-1,Parte,\nL,Libro,"
    )
    assert [unit["title"] for unit in archive.units() if unit["fonds"] == unit["url"]] == [
        "A",
        "B",
        "Raíz",
    ]
