import pytest

from tests.support.archive import notes
from tests.support.marc import record


def test_a_fonds_in_marc_and_in_a_table_is_one_unit(archive):
    archive.marc(record("024 8_$aCL-F", "245 00$aFondo Luna", "545 __$aVida.", kind="pc"))
    archive.csv("Código,Título,Alcance y contenido\nCL-F,Fondo Luna,Cartas.\nCL-F-1,Serie,")
    assert (archive.tree(), archive.problems()) == ("Fondo Luna(Serie)", [])
    assert notes(archive.unit("Fondo Luna")) == ["Vida.", "Cartas."]
    assert archive.check()["records"]["merged"] == 1


def test_a_conflict_is_reported_and_both_values_kept(archive):
    archive.csv("Código,Título\nCL-F,Uno", "a.csv").csv("Código,Título\nCL-F,Otro", "b.csv")
    assert archive.problem("descriptions-conflict")["value"] == "Otro"
    assert notes(archive.unit("Uno")) == [("In another description", "Otro")]


def test_one_control_number_of_one_agency_is_one_record(archive):
    same = record("001 7", "003 CL", "245 00$aA")
    archive.marc(same, name="a.mrc").marc(
        same, record("001 7", "003 AR", "245 00$aB"), name="b.mrc"
    )
    assert archive.titles() == ["A", "B"]


@pytest.mark.parametrize("column", ["Identificador", "Código de referencia"])
def test_repeated_local_identifiers_are_normal(archive, column):
    for name in "AB":
        rows = f"{column},Título,Ruta\nF{name},{name},\nS1,Actas,{name}\nS2,Cartas,{name}\n1,X,{name}/Actas\n1,X,{name}/Cartas"
        archive.csv(rows, f"{name}.csv")
    assert (archive.tree(), archive.problems()) == (
        "A(Actas(X), Cartas(X)), B(Actas(X), Cartas(X))",
        [],
    )
    assert [u["full_reference"] for u in archive.units() if u["title"] == "X"] == [
        "FA-S1-1",
        "FA-S2-1",
        "FB-S1-1",
        "FB-S2-1",
    ]


def test_loose_rows_of_two_files_do_not_merge_on_a_number(archive):
    archive.csv("Identificador,Título\n1,A", "a.csv").csv("Identificador,Título\n1,B", "b.csv")
    assert (archive.titles(), archive.problems()) == (["A", "B"], [])


def test_true_duplicates_are_reported_and_each_has_a_page(archive):
    archive.csv("Código,Título\nCL-1,A\nCL-1,B\nCL-1,B").marc(*[record("001 9", "245 00$aC")] * 2)
    assert sorted(archive.problems()) == ["duplicate-code", "duplicate-code", "duplicate-number"]
    assert len({unit["url"] for unit in archive.units()}) == 5
