import jinja2

from legajo.render import templating
from tests.support.archive import Archive

AWKWARD = "Luna & Sol <i> \"dijo\" 'así' " * 6


def test_pages_are_byte_for_byte_what_plain_jinja_makes(tmp_path, monkeypatch):
    def built(name):
        archive = Archive.example(tmp_path / name)
        archive.settings("pdf = false").csv(
            f"Código\tTítulo\tProductor\nX\t{AWKWARD}\t{AWKWARD}\nX-1\tA & B\t", "x.tsv"
        )
        archive.build()
        return {
            name: content for name, content in archive.files().items() if name.endswith(".html")
        }

    quick = built("quick")
    monkeypatch.setattr(templating, "QuickEnvironment", jinja2.Environment)
    assert built("plain") == quick


def test_a_shortened_title_is_escaped_once(archive):
    archive.csv(f"Código\tTítulo\nX\t{AWKWARD}\nX-1\tA & B", "x.tsv").build()
    page = archive.page(archive.urls()["A & B"])
    assert page.findtext(".//title").startswith("A & B")
    assert page.xpath("//*[@class='breadcrumbs']//bdi/text()")[0].startswith(AWKWARD[:50])
