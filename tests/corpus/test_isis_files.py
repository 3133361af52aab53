import csv

import pytest

from legajo.read import read_file
from legajo.settings.schema import FileSettings

ABCD = "ABCD-DEVCOM+ABCD"
CDS = {"24": "title", "70": "creator", "69": "subject", "26^c": "date", "50": "note"}
LILACS = {"12": "title", "10^*": "creator", "83^*": "scope"}


def read(corpus, name, columns=None):
    settings = FileSettings(columns=columns or {})
    return read_file((corpus / "isis" / name, f"records/{name}", settings))


def test_every_file_gives_its_count_or_asks_for_a_mapping(corpus):
    with (corpus / "MANIFEST.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    counted = [row for row in rows if row["path"].startswith("isis/") and row["records"].isdigit()]
    assert len(counted) > 25
    for row in counted:
        reading = read(corpus, row["path"].removeprefix("isis/"))
        erased = sum(each.count for each in reading.skipped if "erased" in each.reason)
        assert reading.count - erased == int(row["records"]), row["path"]
        errors = {each.kind.code for each in reading.problems if each.is_error}
        assert errors <= {"isis-layout-unknown"}, row["path"]


@pytest.mark.parametrize(
    ("one", "other", "columns"),
    [
        ("bireme+cisis/tests/CDS.mst", "bireme+cisis/tests/CDS.iso", CDS),
        ("bireme+cisis/tests/CDS.mst", "bireme+cisis/tests/CDS.id", CDS),
        ("bireme+isis2json/cds/cds.iso", "bireme+isis2json/cds/cds-var.iso", CDS),
        ("bireme+isis2json/cds/cds.iso", "bireme+isis2json/cds/winisis-cds.mst", CDS),
        ("bireme+isis2json/LILACS1.iso", "bireme+isis2json/LILACS1.mst", LILACS),
        (
            "bireme+isis2json/lilacs30/lilacs30.iso",
            "bireme+isis2json/lilacs30/lilacs30.mst",
            LILACS,
        ),
        ("efege+catalis/demo/biblio.mst", "efege+opacmarc/demo.id", None),
        (f"{ABCD}/Linux/isadg/data/isadg.mst", f"{ABCD}/Windows/isadg/data/isadg.mst", None),
    ],
)
def test_twins_give_the_same_units(corpus, one, other, columns):
    first, second = ([r.unit for r in read(corpus, n, columns).records] for n in (one, other))
    assert any(unit.title for unit in first)
    assert first == second
