import lxml.html
import pytest

from legajo import pipeline
from legajo.report.as_html import as_html


def advice(archive, code):
    return [
        (p["row"], p["field"] or p["value"])
        for p in archive.check()["problems"]
        if p["code"] == code
    ]


def test_missing_essentials_are_named_and_an_inherited_creator_counts(archive):
    archive.csv(
        "Código,Título,Fecha,Nivel,Extensión,Productor\nF,Fondo,1900,Fondo,1 m,Ana\nF-1,Carta,,Documento,,"
    )
    assert advice(archive, "essential-missing") == [(3, "Date(s)"), (3, "Extent and medium")]


def test_advice_never_fails_a_run(archive):
    report = archive.csv("Título\nCarta").check(strict=True)
    assert (report["ok"], {p["severity"] for p in report["problems"]}) == (True, {"advice"})
    assert archive.build(strict=True)["site"]


def test_two_records_that_claim_one_print(archive):
    archive.csv("Título,Localización\nA,a(1-5)\nB,a(4-9)\nC,a(4)c.1")
    assert advice(archive, "print-claimed-twice") == [(3, "a(4)")]


@pytest.mark.parametrize(
    ("parent", "child", "is_outside"),
    [
        ("1900-1950", "1951", True),
        ("1900-1950", "1899-1920", True),
        ("1900-1950", "1950-12-31", False),
        ("1927 mar.", "1927", False),
        ("1925", "[192-]", False),
        ("1975-", "2020", False),
        ("1975-", "1970", True),
    ],
)
def test_a_date_outside_the_nearest_dated_ancestors(archive, parent, child, is_outside):
    archive.csv(f"Código,Título,Fecha\nF,Fondo,{parent}\nF-1,Serie,\nF-1-1,Carta,{child}")
    assert advice(archive, "date-outside-parent") == [(4, child)] * is_outside


def test_headings_spelt_two_ways(archive):
    archive.csv("Título,Lugares\nA,Bogotá\nB,Bogota.\nC,Bogotá\nD,Lima")
    assert advice(archive, "headings-similar") == [(3, "Bogota.")]


def test_the_html_report_shows_completeness_and_what_is_withheld(archive):
    archive.csv("Código,Título,Fecha,Publicar\nF,Fondo Luna,1900,\nF-1,Carta,,\nF-2,Diario,,no")
    page = lxml.html.fromstring(as_html(pipeline.check(archive.root, None, pipeline.Options())))
    rows = [[cell.text_content() for cell in row] for row in page.iter("tr")]
    assert ["Fondo Luna", "2", "100%", "100%", "50%", "0%", "0%", "0%", "0%", "0%"] in rows
    assert ["F-2", "Diario", "borrador", "records/inventario.csv, fila 4"] in rows
