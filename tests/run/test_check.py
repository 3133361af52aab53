"""`check` reports whatever `build` would, and writes neither the site nor the ledger."""

import pytest

from tests.support.archive import codes
from tests.support.pictures import picture

FONDS = "Código,Título,Nivel,Archivo digital\nF,Fondo,fondo,\n"
WITH_SCAN = FONDS + "F-1,Faro,documento,faro.jpg"
ERRORS = {
    "setting-logo": {"legajo.toml": 'logo = "falta.png"'},
    "permalinks-damaged": {"permalinks.tsv": "roto"},
    "setting-fonts": {"legajo.toml": 'fonts = ["rota.ttf"]', "rota.ttf": "no"},
    "template-failed": {"templates/parts/footer.html": "{{ site.nada }}"},
    "pdf-template-failed": {"templates/pdf/inventory.typ": "#nada"},
    "output-not-ours": {"site/mío.txt": "mío"},
}
WARNINGS = {
    "page-link-broken": {"content/visita.md": "[Horario](falta.md)"},
    "media-unusable": {"records/inventario.csv": WITH_SCAN, "content/media/faro.jpg": "no"},
}
WARNINGS_OF_JOBS = {
    "pdf-missing-glyphs": {"records/inventario.csv": FONDS + "F-1,Carta 漢,documento,"},
    "media-unusable": {
        "records/inventario.csv": WITH_SCAN,
        "content/media/faro.jpg": picture(900, 900)[:-3000],  # its header is sound
    },
}


def fill(archive, files):
    archive.csv(FONDS)
    for name, content in files.items():
        archive.write(name, content)


def check(archive, **options):
    """Its report, once it is seen to have changed nothing in the archive's folder."""

    def contents():
        return {path: path.is_file() and path.read_bytes() for path in archive.root.rglob("*")}

    before = contents()
    report = archive.check(**options)
    assert contents() == before
    return report


def verdict(report):
    return report["ok"], [each for each in report["problems"] if each["severity"] != "advice"]


@pytest.mark.parametrize("strict", [False, True])
def test_a_sound_archive_passes_and_gains_no_file(archive, strict):
    fill(archive, {"records/inventario.csv": WITH_SCAN, "content/media/faro.jpg": picture()})
    assert verdict(check(archive, strict=strict)) == (True, [])


@pytest.mark.parametrize("code", ERRORS)
def test_an_error_that_stops_a_build_is_reported_alike(archive, code):
    fill(archive, ERRORS[code])
    report = check(archive)
    assert (report["ok"], codes(report)) == (False, [code])
    assert verdict(report) == verdict(archive.build())


@pytest.mark.parametrize("code", WARNINGS)
def test_a_warning_from_making_the_site_is_reported_alike(archive, code):
    fill(archive, WARNINGS[code])
    report = check(archive)
    assert (report["ok"], codes(report)) == (True, [code])
    assert verdict(report) == verdict(archive.build())


@pytest.mark.parametrize("is_built", [False, True], ids=["new", "built"])
@pytest.mark.parametrize("code", WARNINGS_OF_JOBS)
def test_strict_finds_a_warning_that_only_making_the_file_shows(archive, code, is_built):
    fill(archive, WARNINGS_OF_JOBS[code])
    if is_built:
        assert archive.build()["ok"]
    report = check(archive, strict=True)
    assert (report["ok"], codes(report)) == (False, [code])
    assert verdict(report) == verdict(archive.build(strict=True))


def test_faults_in_the_settings_the_ledger_and_the_records_are_told_in_one_run(archive):
    fill(archive, ERRORS["setting-logo"] | ERRORS["permalinks-damaged"] | {"records/a.xml": "<a>"})
    expected = ["permalinks-damaged", "setting-logo", "xml-malformed"]
    assert sorted(codes(check(archive))) == sorted(codes(archive.build())) == expected


def test_vanished_units_are_reported_unless_removals_are_allowed(archive):
    archive.settings("pdf = false")
    archive.csv(FONDS + "".join(f"F-{n},Hoja {n},documento,\n" for n in range(9))).build()
    archive.csv(FONDS)
    assert codes(check(archive)) == ["units-vanished"]
    assert verdict(check(archive, allow_removals=True)) == (True, [])


def test_the_folder_that_is_checked_is_the_one_that_would_be_written(archive):
    fill(archive, {"site/mío.txt": "mío", "otro/mío.txt": "mío"})
    assert verdict(check(archive, out=archive.root / "nuevo")) == (True, [])
    _, (problem,) = verdict(check(archive, out=archive.root / "otro"))
    assert (problem["code"], problem["file"]) == (
        "output-not-ours",
        str((archive.root / "otro").resolve()),
    )
