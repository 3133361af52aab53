import pytest

from legajo.archive.settings.schema import FileSettings
from legajo.read.files import Input, read_file

ABCD = "ABCD-DEVCOM+ABCD"
CDS = {"24": "title", "70": "creator", "69": "subject", "26^c": "date", "50": "note"}
LILACS = {"12": "title", "10^*": "creator", "83^*": "scope"}


def read(corpus, name, columns=None):
    settings = FileSettings(columns=columns or {})
    return read_file(Input(corpus / "isis" / name, f"records/{name}", settings))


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
