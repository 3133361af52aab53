import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from legajo.edition import volumes
from legajo.model.rich_text import Span, Tag
from legajo.render.pdf.markup import emphasis, markup
from legajo.render.pdf.typesetting import Style, typeset
from legajo.runtime.installation import default_theme
from tests.support.fonts import font_with
from tests.support.pdf import Pdf, pdfs

HEADER = "legacyId,parentId,identifier,title,levelOfDescription,nameAccessPoints,publicationStatus"
TOP = ("1,,F,Fondo Molino,Fonds,,", "2,1,S,Actas,Series,,")


def fill(archive, *rows):
    return archive.csv("\n".join((HEADER, *TOP, *rows)))


def only_pdf(archive):
    (pdf,) = pdfs(archive).values()
    return pdf


def problems(report, code):
    return [each for each in report["problems"] if each["code"] == code]


def test_a_pdf_is_tagged_titled_and_bookmarked_in_each_language(archive):
    fill(archive, "3,2,1,Acta,File,Ana Ríos,")
    archive.settings('name = "Archivo del Valle"\nlanguages = ["en"]').build(
        base_url="https://example.org/a/"
    )
    url = archive.urls()["Fondo Molino"]
    name = "finding-aid/" + url.rpartition("/")[2].replace(".html", ".pdf")
    found = pdfs(archive)
    assert set(found) == {name, f"en/{name}"}
    spanish, english = found[name], found[f"en/{name}"]
    assert spanish.is_tagged
    assert b"pdfuaid:part" in spanish.content
    assert b"/Lang(es)" in spanish.content.replace(b"/Lang ", b"/Lang")
    assert english.metadata["Title"] == "Fondo Molino · Finding aid"
    assert english.metadata["CreationDate"] == ""
    assert f"https://example.org/a/en/{url}" in english.pages[0].replace(" ", "")
    assert [title for level, title in english.bookmarks if level == 0] == [
        "Table of contents",
        "Description of the fonds",
        "Inventory",
        "Index of names",
    ]


def test_the_logo_is_in_the_pdf(archive):
    logo = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="5"/></svg>'
    fill(archive).write("content/media/logo.svg", logo).settings('logo = "logo.svg"').build()
    assert b"/Subtype/Image" in only_pdf(archive).content.replace(b" ", b"")


def test_the_index_gives_the_pages_on_which_a_name_is(archive):
    rows = [f"{n},2,{n},Acta {n}!,File,Ríos {n}x|Ana Sol," for n in range(3, 100)]
    rows += (f"{n},1,{n},Acta {n}!,Series,Ríos {n}x," for n in range(100, 150))
    rows += (f"{n + 100},{n},1,Hoja,File,," for n in range(100, 150))
    fill(archive, *rows).build()
    pdf = only_pdf(archive)
    pages = {
        n: max(number for number, text in enumerate(pdf.pages, 1) if f"{n} Acta {n}!" in text)
        for n in range(3, 150)
    }
    assert {int(n): int(page) for n, page in re.findall(r"Ríos (\d+)x (\d+)", pdf.text)} == pages
    assert f"Ana Sol {pages[3]}\u2013{pages[99]} " in pdf.text


def test_typst_markup_in_a_title_is_text(archive):
    title = "= #panic() *a _b $x$ <c> @d \\u0001 // e ] `f`"
    fill(archive, f"3,2,1,{title},File,,").build()
    assert title in only_pdf(archive).text


def test_a_withheld_unit_is_in_no_pdf(archive):
    fill(
        archive,
        "3,2,1,Acta abierta,File,Ana Ríos,",
        "4,1,ZQX1,Serie zqxcerrada,Series,Luis Zqxnombre,Draft",
        "5,4,ZQX2,Carta zqxhija,File,Eva Zqxotra,",
    ).settings('languages = ["en"]').build()
    found = pdfs(archive).values()
    assert len(found) == 2
    for pdf in found:
        assert "Acta abierta" in pdf.everything
        assert "zqx" not in pdf.everything.lower()


def test_volumes_hold_every_unit_once(archive, monkeypatch):
    monkeypatch.setattr(volumes, "VOLUME_WEIGHT", 3000)
    fill(archive, *(f"{n},2,{n},Acta {n}!,File,," for n in range(3, 33))).build()
    found = pdfs(archive).values()
    text = " ".join(pdf.text for pdf in found)
    assert len(found) == 3
    assert [text.count(f"Acta {n}!") for n in range(3, 33)] == [1] * 30
    assert sum("Actas (continuación)" in pdf.text for pdf in found) == 2


def test_the_same_records_give_the_same_bytes_in_another_folder(archive, tmp_path_factory):
    twin = type(archive)(tmp_path_factory.mktemp("twin"))
    for each in (archive, twin):
        fill(each, "3,2,1,Acta 漢,File,Ana Ríos,").write("f.ttf", font_with("漢"))
        each.settings('fonts = ["f.ttf"]').build()
    assert only_pdf(archive).content == only_pdf(twin).content


def test_characters_that_no_font_has_are_reported_and_left_out(archive):
    report = fill(archive, "3,2,7,Carta 漢字 de Lima,File,,", "4,2,8,Otra,File,,").build()
    (problem,) = problems(report, "pdf-missing-glyphs")
    assert "7 Carta 漢字 de Lima" in problem["message"]
    assert (problem["field"], problem["value"]) == ("fonts", "漢 字")
    assert "Carta […] de Lima" in only_pdf(archive).text


@pytest.mark.parametrize("setting", ["letras", "letras/han.ttf"])
def test_the_archives_own_font_supplies_them(archive, setting):
    fill(archive, "3,2,7,Carta 漢,File,,").write("letras/han.ttf", font_with("漢"))
    assert not problems(archive.settings(f'fonts = ["{setting}"]').build(), "pdf-missing-glyphs")
    assert "漢" in only_pdf(archive).text


def test_a_changed_font_changes_the_pdf(archive):
    fill(archive, "3,2,7,Carta 漢,File,,").settings('fonts = ["f.ttf"]')
    archive.write("f.ttf", font_with("字")).build()
    assert "Carta […]" in only_pdf(archive).text
    archive.write("f.ttf", font_with("漢")).build()
    assert "Carta 漢" in only_pdf(archive).text


@pytest.mark.parametrize("setting", ["falta.ttf", "records", "rota.ttf"])
def test_a_font_that_is_missing_or_unreadable_is_an_error(archive, setting):
    fill(archive).write("rota.ttf", "no").settings(f'fonts = ["{setting}"]')
    assert [each["value"] for each in problems(archive.build(), "setting-fonts")] == [setting]


def test_one_file_of_the_template_can_be_replaced(archive):
    fill(archive).write("templates/pdf/title-page.typ", "#let title-page = [Portada propia]")
    archive.build()
    assert "Portada propia" in only_pdf(archive).pages[0]


@pytest.mark.parametrize(
    ("line", "code"),
    [("#nada", "pdf-template-failed"), ('#import "@local/nada:0.1.0"', "pdf-template-package")],
)
def test_a_failing_template_is_named_with_its_line(archive, line, code):
    fill(archive).write("templates/pdf/inventory.typ", f"// Mía\n{line}")
    (problem,) = problems(archive.build(), code)
    assert (problem["file"], problem["line"]) == ("templates/pdf/inventory.typ", 2)


def test_a_template_in_another_encoding_is_an_error(archive):
    fill(archive).write("templates/pdf/finding-aid.typ", "Año".encode("latin-1"))
    (problem,) = problems(archive.build(), "pdf-template-failed")
    assert problem["file"] == "templates/pdf/finding-aid.typ"


TEXT = st.text(max_size=6) | st.sampled_from(["", " ", "a", "שלום", "كتاب", "कि", "x\u0359\ufeff"])
URLS = st.sampled_from(["", "https://example.org/ñ 漢", "javascript:x", "http://a/" + "b" * 9000])
RICH = st.recursive(
    st.tuples(TEXT),
    lambda inner: st.lists(
        TEXT | st.builds(Span, st.sampled_from(Tag), inner, URLS), max_size=4
    ).map(tuple),
    max_leaves=12,
)


@settings(max_examples=30, deadline=None)
@given(RICH, TEXT)
def test_any_text_and_any_mixed_content_can_be_set(content, text):
    statements = [
        {"element": "notes", "label": text, "is_plain_scope": False, "values": [markup(content)]}
    ]
    words = ("reference", "short_title", "date", "extent", "shelf_mark")
    row = dict.fromkeys(words, text) | {
        "title": emphasis((*content, text)),
        "is_continued": False,
        "statements": statements,
        "names": [text],
    }
    labels = "finding_aid contents description inventory index index_note reference title date"
    data = dict.fromkeys(("title", "cover_title", "volume", "archive", *words), text) | {
        "language": "es",
        "labels": {key: key for key in (*labels.split(), "shelf_mark", "untitled")},
        "contact": [text],
        "url": "",
        "areas": [{"name": "Notas", "statements": statements}],
        "names": [],
        "contents_depth": 1,
        "rows": [row | {"depth": 1, "is_series": True}, row | {"depth": 2, "is_series": False}],
        "index": [text],
    }
    assert Pdf(typeset(data, Style("", b"", ()), (default_theme(),), "a.pdf")[0]).is_tagged
