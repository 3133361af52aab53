"""Names and codes that many units share."""

import gc
import sys

import pytest

from tests.support.marc import record

HEADER = "Código de referencia,Título,Padre,Publicar\n"


@pytest.mark.parametrize("code", ["s/n", "S/C", "-", "N/A", "Sin código"])
def test_a_placeholder_is_not_a_code_to_merge_or_withhold_by(archive, code):
    archive.csv(f"{HEADER}{code},Carta,,no\n").csv(f"{HEADER}{code},Acta,,\n", "otro.csv")
    assert (archive.titles(), archive.problems()) == (["Acta"], [])


@pytest.mark.parametrize("parent", ["-", "0", "ninguno", "N/A"])
def test_a_placeholder_is_not_a_parent(archive, parent):
    archive.csv(f"{HEADER}PQ,Puerto,{parent},\n")
    assert (archive.tree(), archive.problems()) == ("Puerto", [])


def test_a_placeholder_in_a_level_column_is_no_level(archive):
    archive.csv("Fondo,Sección,Serie,Título\nPuerto,-,Actas,Una\nPuerto,,Actas,Otra\n")
    assert archive.tree() == "*Puerto(*Actas(Una, Otra))"


def test_the_first_boxes_of_two_inventories_are_two_units(archive):
    archive.csv(f"{HEADER}Caja 1,Cartas,,\n").csv(f"{HEADER}Caja 1,Planos,,\n", "otro.csv")
    assert archive.titles() == ["Cartas", "Planos"]


def test_parents_spelt_from_local_identifiers_are_found_in_any_order(archive):
    archive.csv("identifier,title,parent\n4,D,PQ-1-2-3\n3,C,PQ-1-2\n2,B,PQ-1\n1,A,PQ\nPQ,F,\n")
    assert archive.tree() == "F(A(B(C(D))))"


def test_among_a_crowd_each_row_takes_the_nearest_above(archive):
    archive.csv("Título,Padre\n" + "".join(f"Actas,\nSesión {n},Actas\n" for n in range(30)))
    assert archive.tree() == ", ".join(f"Actas(Sesión {n})" for n in range(30))


def test_one_closed_unit_in_a_crowd_withholds_all_that_name_it(archive):
    rows = "Actas,,\nSesión,Actas,\n" * 30
    archive.csv(f"Título,Padre,Publicar\n{rows}Actas,,no\n")
    assert archive.titles() == ["Actas"] * 30
    assert archive.check()["records"]["withheld"] == 31


SHARED = {
    "code": lambda a, n: a.csv(HEADER + "".join(f"PQ-A,A,,\nPQ-A-{i},B,,\n" for i in range(n))),
    "parent": lambda a, n: a.csv(HEADER + "PQ-A,A,,\n,B,PQ-A,\n" * n),
    "own code": lambda a, n: a.csv(HEADER + "PQ-A,A,PQ-A,\n" * n),
    "host": lambda a, n: a.marc(*[record("245 10$aVistas", "773 0_$tVistas")] * n),
    "series": lambda a, n: a.marc(*[record("245 10$aVistas", "830 _0$aVistas")] * n),
}


def calls_to_check(archive):
    """How many functions are called: a measure of work that is the same on any computer."""
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += event in ("call", "c_call")

    gc.collect()  # or the finalizers of earlier tests' objects would be counted
    usual = sys.getprofile()
    sys.setprofile(count)
    try:
        archive.check(jobs=1)
    finally:
        sys.setprofile(usual)
    return calls


@pytest.mark.parametrize("shared", SHARED)
def test_work_grows_no_faster_than_the_namesakes(archive, shared):
    SHARED[shared](archive, 30).check()  # whatever is loaded only once
    base, some, twice = (calls_to_check(SHARED[shared](archive, 40 + n)) for n in (0, 200, 400))
    assert (twice - base) / (some - base) == pytest.approx(2, abs=0.05)


def test_a_full_code_that_another_file_spells_from_local_identifiers_is_reported(archive):
    archive.csv("identifier,title,parent\nPQ,Puerto,\n2,Actas,PQ\n")
    assert archive.csv(f"{HEADER}PQ-2,Actas,,\n", "otro.csv").problems() == ["duplicate-code"]
