import pytest

from legajo.arrange import stage
from legajo.notation.dates import DateOrder
from legajo.notation.title_dates import date_in_title
from tests.support.marc import record


@pytest.mark.parametrize(
    ("title", "start", "end"),
    [
        ("Correspondencia, 1950-1955", "1950", "1955"),
        ("Correspondencia 1950-1955", "1950", "1955"),
        ("Plaza (ca. 1920)", "1920", "1920"),
        ("Caja 12, 1950", "1950", "1950"),
        ("Carta del 3 de mayo de 1950", "1950-05-03", "1950-05-03"),
        ("Speech, Roswell, Nov. 24, 1959.", "1959-11-24", "1959-11-24"),
        ("Muelle, década de 1960", "1960", "1969"),
        ("Retrato, siglo XIX", "1801", "1900"),
        ("1952-1953", "1952", "1953"),
    ],
)
def test_a_date_ends_the_title(title, start, end):
    span = date_in_title(title, DateOrder.DAY_FIRST)
    assert (span.text, span.start, span.end) == ("", start, end)


@pytest.mark.parametrize(
    "title",
    [
        *("Ley 1581", "Expediente 1923", "Calle 1810", "Exp. 1923", "Oficio N° 1923"),
        *("Ley 1581 de 2012", "Leyes 1581, 1712", "Folios 1801-1850", "Committee, S. 1407"),
        *("Ref.: 1923", "Negativo, 0123", "Vasija, 1500 a.C.", "Foto A-1950", "Alfonso XIII"),
    ],
)
def test_a_number_is_no_date(title):
    assert not date_in_title(title, DateOrder.DAY_FIRST).is_known


TABLE = 'Título,Fecha\n"Actas, 1950-1955",\n"Cartas, 1950",1960\n"Planos, 1940",s.f.'


def test_only_a_unit_with_no_date_takes_its_titles(archive):
    assert [(u["title"], u["date"], u["end"]) for u in archive.csv(TABLE).units()] == [
        ("Actas, 1950-1955", None, "1955"),
        ("Cartas, 1950", "1960", "1960"),
        ("Planos, 1940", "s.f.", "1940"),
    ]


def test_the_years_in_a_books_title_are_its_subject(archive):
    archive.marc(record("245 10$aChile, 1810-1830", kind="am"), record("245 10$aPlaza, 1920"))
    assert {u["title"]: u["end"] for u in archive.units()} == {
        "Chile, 1810-1830": None,
        "Plaza, 1920": "1920",
    }


def test_hidden_dates_stay_hidden(archive):
    archive.csv(TABLE).settings('hide = ["date"]')
    assert {unit["end"] for unit in archive.units()} == {None}


def test_the_ledger_is_as_it_was_without_them(archive, monkeypatch):
    archive.csv(f'{TABLE}\n"Actas, 1950-1955",1951')
    with monkeypatch.context() as patch:
        patch.setattr(stage, "date_by_titles", lambda nodes, settings: None)
        archive.build()
    before = archive.ledger.read_bytes()
    archive.build()
    assert archive.ledger.read_bytes() == before
