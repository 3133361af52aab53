import pytest

from legajo.read.profiles.table import records
from tests.support.archive import headings, notes
from tests.support.pictures import picture


def test_html_in_a_table(archive):
    archive.csv("Title,Description,Subjects\nThe <i>Aurora</i>,One.<br>Two,Ships &amp; boats")
    unit = archive.unit("The Aurora")
    assert notes(unit) == ["One.\nTwo"]
    assert headings(unit) == [("topic", "subject", "Ships & boats")]
    archive.build()
    assert archive.page(unit["url"]).findtext(".//h1/em") == "Aurora"


def test_markdown_in_atoms_files(archive):
    archive.csv("""
        legacyId,identifier,title,scopeAndContent,culture
        1,A1,Log of the *Aurora*,See **this** and [guide](https://example.org/g),en
    """).build()
    unit = archive.unit("Log of the Aurora")
    assert notes(unit) == ["See this and guide"]
    assert archive.page(unit["url"]).xpath("//a[@href='https://example.org/g']/text()") == ["guide"]


def test_a_title_with_markup_keeps_its_url(archive, monkeypatch):
    archive.csv("Título,Fecha\nLa <i>Aurora</i>,1950")
    url = archive.unit("La Aurora")["url"]
    monkeypatch.setattr(records, "with_rich_text", lambda unit, markdown: unit)
    assert archive.csv("Título,Fecha\nLa <i>Aurora</i>,1951").unit("La <i>Aurora</i>")["url"] == url


def test_a_withheld_parent_is_found_by_its_title_as_written(archive):
    archive.csv("Título,Padre,Publicar\nA &amp; B,,no\nCarta,A &amp; B,\nActa,,")
    assert archive.titles() == ["Acta"]


@pytest.mark.parametrize(
    "note", ["No <b>publicar</b>", "No&nbsp;publicar", "a<!-- NO PUBLICAR -->"]
)
def test_markup_hides_no_instruction(archive, note):
    archive.csv(f"Título,Notas\nCarta,{note}\nActa,")
    assert archive.titles() == ["Acta"]


def test_a_contact_in_a_links_address_holds_its_note(archive):
    archive.csv("Título,Forma de ingreso\nCarta,Donó <a href='mailto:ana@example.org'>Ana</a>")
    assert (notes(archive.unit()), archive.problems()) == ([], ["note-personal-details"])


def test_dropping_markup_opens_no_scans(archive):
    archive.csv("Título,Condiciones de acceso,Imagen\nCarta,<p>Libre</p>,a.jpg")
    archive.write("content/media/a.jpg", picture()).build()
    assert not any(name.startswith("media/") for name in archive.files())
    archive.settings('open_access = ["<p>Libre</p>"]').build()
    assert any(name.startswith("media/") for name in archive.files())
