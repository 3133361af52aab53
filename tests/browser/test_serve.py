import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect

PATIENCE = {"timeout": 90_000}


@contextmanager
def serving(archive):
    command = [sys.executable, "-m", "legajo", "serve", archive.root, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield next(
                word
                for line in process.stdout
                for word in line.split()
                if word.startswith("http://127.")
            )
        finally:
            process.terminate()


def test_a_page_reloads_on_a_change_and_shows_errors_over_the_last_good_site(page, archive):
    with serving(archive.csv("Título\nPrimera")) as address:
        page.goto(f"{address}items.html")
        archive.csv("Título\nSegunda")
        expect(page.locator("main")).to_contain_text("Segunda", **PATIENCE)
        archive.records("roto.xml", "<a>")
        expect(page.locator("#legajo-errors")).to_contain_text("records/roto.xml", **PATIENCE)
        expect(page.locator("main")).to_contain_text("Segunda")
        (archive.root / "records/roto.xml").unlink()
        expect(page.locator("#legajo-errors")).to_have_count(0, **PATIENCE)
        assert page.goto(f"{address}unit/00/nada.html").status == 404
        page.click("main >> text=Fondos y colecciones")
        assert page.url == f"{address}fonds.html"
        page.goto("about:blank")
    assert not (archive.root / "permalinks.tsv").exists()
    assert b"preview.js" not in archive.files()["items.html"]
    page.faults.clear()


def test_errors_show_before_there_is_any_site_and_only_to_this_computers_own_pages(page, archive):
    with serving(archive.records("roto.xml", "<a>")) as address:
        page.goto(address)
        expect(page.locator("#legajo-errors")).to_contain_text("xml-malformed", **PATIENCE)
        assert (
            page.request.get(f"{address}.legajo/state", headers={"Host": "example.org"}).status
            == 403
        )
        page.goto("about:blank")
    page.faults.clear()
