import csv

import pytest

from tests.support.catalog import BASE, run_export

TABLE = """
    Código,Título,Nivel
    XA-FAR,Fondo del Faro,Fondo
    XA-FAR-1,"=SUMA(1,2)",Expediente
    XA-MAR,Fondo del Mar,Fondo
"""


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("site/a.mrc", "export-in-site"),
        ("otro/hondo/a.mrc", "export-in-site"),
        ("records/a.mrc", "export-among-inputs"),
        ("content/media/a.mrc", "export-among-inputs"),
        ("permalinks.tsv", "export-among-inputs"),
        ("a.pdf", "export-form"),
        ("no-existe/a.mrc", "output-no-folder"),
    ],
)
def test_a_wrong_place_is_refused(archive, name, code):
    archive.csv(TABLE).write("otro/.legajo-site", "").write("otro/hondo/a.txt", "")
    before = set(archive.root.rglob("*"))
    assert run_export(archive, archive.root / name) == [code]
    assert set(archive.root.rglob("*")) == before


@pytest.mark.parametrize("name", ["catalog", "links"])
def test_links_need_the_sites_address(archive, name):
    path = archive.csv(TABLE).root / "a.mrc"
    assert run_export(archive, path, name, base_url=None) == ["export-no-base-url"]


@pytest.mark.parametrize("fonds", ["XA-FAR", "xa far", "Fondo del Faro"])
def test_the_table_of_one_fonds_links_is_safe_in_a_spreadsheet(archive, fonds):
    path = archive.csv(TABLE).root / "enlaces.csv"
    assert run_export(archive, path, "links", fonds=fonds) == []
    urls = archive.urls()
    assert list(csv.reader(path.read_text("utf-8-sig").splitlines())) == [
        ["code", "title", "url"],
        ["XA-FAR", "Fondo del Faro", BASE + urls["Fondo del Faro"]],
        ["XA-FAR-1", "'=SUMA(1,2)", BASE + urls["=SUMA(1,2)"]],
    ]
    assert not (archive.root / "permalinks.tsv").exists()


@pytest.mark.parametrize("fonds", ["XA-NADA", "XA-MAR", ""])
def test_a_fonds_that_is_not_published_cannot_be_chosen(archive, fonds):
    archive.csv(TABLE).settings('withhold = ["XA-MAR"]')
    assert run_export(archive, archive.root / "a.csv", "links", fonds=fonds) == ["export-fonds"]
