"""`legajo serve`, asked for its files without a browser."""

import pytest

from tests.support.fonts import font_with
from tests.support.pdf import Pdf
from tests.support.serving import serving
from tests.support.traces import traces

ROWS = "Código,Título,Nivel,Publicar\nF,Fondo,fondo,\nF-1,Carta,documento,\nF-2,Zqxreservado,documento,{}\n"


@pytest.fixture
def archive(archive, tmp_path, monkeypatch):
    monkeypatch.setenv("LEGAJO_CACHE", str(tmp_path / "cache"))
    return archive.csv(ROWS.format(""))


def slow_files(archive):
    """Build, and return the files that a quick preview makes only on request."""
    assert archive.build()["ok"]
    files = archive.files()
    return {
        name: files[name]
        for name in files
        if name.endswith(".pdf") or name.startswith(("downloads/", "search/"))
    }


def withhold_the_row(archive, server):
    url = archive.urls()["Zqxreservado"]
    archive.csv(ROWS.format("no"))
    server.wait_for_build()
    while b"Zqxreservado" in (server.get(url) or b""):
        server.wait_for_build()


def test_a_quick_preview_writes_no_site_no_ledger_and_no_slow_file(archive, tmp_path):
    with serving(archive, "--quick") as server:
        assert b"Carta" in server.get(archive.urls()["Carta"])
        assert b"Carta" in server.get("downloads/catalogue.jsonl")
    assert [path.name for path in archive.root.iterdir()] == ["records"]
    (home,) = (tmp_path / "cache").glob("*/*/index.html")
    assert list(home.parent.rglob("*.pdf")) == []
    assert [name for name in ("downloads", "search") if (home.parent / name).exists()] == []


def test_a_quick_preview_leaves_a_built_site_and_its_ledger_untouched(archive):
    def stamps():
        paths = (archive.ledger, archive.site, *archive.site.rglob("*"))
        return {
            path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in paths
        }

    archive.build()
    before = stamps()
    with serving(archive.csv(ROWS.format("") + "F-3,Acta,documento,"), "--quick") as server:
        assert b"Acta" in server.get(archive.urls()["Acta"])
        withhold_the_row(archive, server)
    assert stamps() == before


def test_a_quick_preview_serves_the_bytes_that_a_build_writes(archive):
    built = slow_files(archive)
    assert {"pdf", "csv", "jsonl", "pf_index"} <= {name.rpartition(".")[2] for name in built}
    with serving(archive, "--quick") as server:
        assert [name for name in built if server.get(name) != built[name]] == []
        assert server.get("downloads/nada.csv") is server.get("search/nada.json") is None


def test_a_quick_preview_serves_nothing_of_a_row_once_it_is_withheld(archive):
    def served():
        return {name: content for name in names if (content := server.get(name)) is not None}

    names = list(slow_files(archive))
    with serving(archive, "--quick") as server:
        holding = {name.rpartition(".")[2] for name in traces(served(), "Zqxreservado")}
        assert {"pdf", "csv", "jsonl", "pf_index"} <= holding
        withhold_the_row(archive, server)
        assert traces(served(), "Zqxreservado") == []
        built = slow_files(archive)
        names += built
        assert served() == built


@pytest.mark.parametrize("options", [(), ("--quick",)], ids=["whole", "quick"])
def test_a_preview_is_rebuilt_when_a_font_changes(archive, options):
    archive.csv("Código,Título,Nivel\nF,Fondo,fondo\nF-1,Carta 漢,documento")
    archive.write("letras/han.ttf", font_with("字")).settings('fonts = ["letras/han.ttf"]')
    (url,) = (name for name in slow_files(archive) if name.endswith(".pdf"))
    with serving(archive, *options) as server:
        assert "Carta […]" in Pdf(server.get(url)).text
        archive.write("letras/han.ttf", font_with("漢"))
        server.wait_for_build()
        assert "Carta 漢" in Pdf(server.get(url)).text
