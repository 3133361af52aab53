"""Tables in Word and OpenDocument text, which must read alike."""

import pytest

from tests.support.archive import notes
from tests.support.text_documents import FlatOpenDocument, OpenDocument, Word, package

HEAD = ["Código", "Título", "Fecha"]
CARTA, ACTA = ["A-1", "Carta", "1927"], ["A-2", "Acta", "1931"]
WRITERS = {
    "docx": Word,
    "strict docx": lambda: Word("http://purl.oclc.org/ooxml/wordprocessingml/main"),
    "odt": OpenDocument,
    "fodt": FlatOpenDocument,
}


@pytest.fixture(params=WRITERS)
def w(request):
    return WRITERS[request.param]()


@pytest.fixture
def save(archive, w):
    return lambda *blocks, **margins: archive.records(w.name, w.file(*blocks, **margins))


def test_a_table_under_its_letterhead_gives_a_unit_for_each_row(w, save):
    described = w.cell("Y un sobre.", blocks=w.p("Dos ", "hojas."))
    archive = save(
        w.p("Archivo del Faro", level=1),
        w.p(),
        w.p("Inventario"),
        w.table([*HEAD, "Notas"], [*CARTA, described], [*ACTA, ""]),
    )
    assert archive.problems() == []
    assert [(u["reference"], u["title"], u["start"]) for u in archive.units()] == [
        tuple(CARTA),
        tuple(ACTA),
    ]
    assert notes(archive.unit("Carta")) == ["Dos hojas.\nY un sobre."]
    reading = archive.reading()
    assert (reading.format, reading.records[0].origin.row) == ("text document", 4)


def test_a_cell_that_is_merged_downwards_holds_for_each_of_its_rows(w, save):
    rows = (
        [*CARTA, w.cell("borrador", down=2)],
        [*ACTA, w.cell(covered=True)],
        ["A-3", "Plano", "", ""],
    )
    assert save(w.table([*HEAD, "Estado de publicación"], *rows)).titles() == ["Plano"]


def test_a_border_that_is_out_of_line_moves_no_cell_to_another_column(w, save):
    head = [w.cell("Código", across=2), "Título", "Fecha", "Publicar"]
    rows = ["A-1", w.cell("Carta", across=2), "1927", "sí"], ["A-2", w.cell("Acta", across=3), "no"]
    archive = save(w.table(head, *rows, widths=(60, 5, 200, 60, 60)))
    assert (archive.titles(), archive.check()["records"]["withheld"]) == (["Carta"], 1)


@pytest.mark.parametrize("between", ["", "Página 2 de 3", "(continuación)"])
@pytest.mark.parametrize("repeated", [[], [HEAD]])
def test_a_table_continues_over_pages_with_or_without_its_headers(w, save, between, repeated):
    archive = save(w.table(HEAD, CARTA), w.p(between), w.table(*repeated, ACTA))
    assert (archive.titles(), archive.problems()) == (["Carta", "Acta"], [])


def test_a_table_with_other_headers_does_not_continue_the_one_before(w, save):
    donors = w.table(["Donante", "Domicilio", "Teléfono"], ["Ana Luna", "Calle 3", "555 0101"])
    archive = save(w.table(HEAD, CARTA), w.p(), donors)
    assert [record.unit.title for record in archive.reading().records] == ["Carta"]
    assert archive.problems()


def test_a_table_is_found_in_a_frame_or_a_text_box(w, save):
    framed = w.table([w.cell(blocks=w.table(HEAD, CARTA))])
    archive = save(framed, w.p("Serie 2"), w.p(w.text_box(w.table(HEAD, ACTA))))
    assert archive.tree() == "Carta, *Serie 2(Acta)"


@pytest.mark.parametrize("look", ["struck", "hidden", "white", "deleted"])
def test_cancelled_words_are_left_out_and_a_cancelled_title_withholds_its_row(w, save, look):
    cancelled = getattr(w, look)
    rows = (
        ["A-1", w.cell("Carta ", cancelled("SECRETO")), "1927"],
        ["A-2", w.cell(cancelled("Acta")), ""],
    )
    archive = save(w.table(HEAD, *rows))
    assert archive.titles() == ["Carta"]
    assert sorted(archive.problems()) == ["row-cancelled", "words-cancelled"]


def test_white_headers_on_a_dark_fill_are_not_hidden(w, save):
    archive = save(w.table([w.cell(w.white(each), dark=True) for each in HEAD], CARTA))
    assert (archive.titles(), archive.problems()) == (["Carta"], [])


def test_a_hidden_row_is_withheld(w, save):
    archive = save(w.table(HEAD, CARTA, w.row(*ACTA, hidden=True)))
    assert (archive.titles(), archive.problems()) == (["Carta"], ["rows-hidden"])


def test_text_that_a_merged_cell_covers_is_not_published(w, save):
    rows = [*CARTA, w.cell("Copia", down=2)], [*ACTA, w.cell("SECRETO", covered=True)]
    assert notes(save(w.table([*HEAD, "Notas"], *rows)).unit("Acta")) == ["Copia"]


@pytest.mark.parametrize("kind", ["comment", "footnote"])
def test_a_note_on_a_cell_is_heeded_and_never_published(w, save, kind):
    note = getattr(w, kind)
    rows = (
        ["A-1", w.cell("Carta", note("Revisada")), ""],
        ["A-2", w.cell("Acta", note("No publicar")), ""],
    )
    archive = save(w.table(HEAD, *rows))
    assert (archive.titles(), notes(archive.unit())) == (["Carta"], [])
    assert "marked-not-to-publish" in archive.problems()


def test_a_check_box_says_yes_or_no(w, save):
    rows = [*CARTA, w.cell(w.check_box(False))], [*ACTA, w.cell(w.check_box(True))]
    assert save(w.table([*HEAD, "Restringido"], *rows)).titles() == ["Carta"]


@pytest.mark.parametrize("place", ["header", "watermark", "cover", "hidden", "foot", "box"])
def test_an_instruction_around_the_tables_holds_all_of_them_back(w, save, place):
    order = "No publicar"
    before = {
        "cover": w.p(order),
        "hidden": w.p(w.hidden(order)),
        "box": w.p(w.text_box(w.p(order))),
    }
    tables = (
        w.p("Cartas", level=1),
        w.table(HEAD, CARTA),
        w.p("Actas", level=1),
        w.table(HEAD, ACTA),
    )
    margins = {place: order} if place in ("header", "watermark") else {}
    archive = save(before.get(place, ""), *tables, w.p(order * (place == "foot")), **margins)
    assert archive.check()["records"]["withheld"] == 2


def test_an_instruction_in_a_heading_holds_back_the_tables_under_it(w, save):
    archive = save(
        *(w.p("No publicar", level=1), w.p("Cartas", level=2), w.table(HEAD, CARTA)),
        *(w.p("Actas", level=2), w.table(HEAD, ACTA)),
        *(w.p("Planos", level=1), w.table(HEAD, ["A-3", "Plano", "1940"])),
    )
    assert archive.titles() == ["Plano"]


def test_an_instruction_between_two_tables_holds_both_back(w, save):
    blocks = w.table(HEAD, CARTA), w.p("No publicar"), w.p("Actas", level=1), w.table(HEAD, ACTA)
    plans = w.p("Planos", level=1), w.table(HEAD, ["A-3", "Plano", "1940"])
    assert save(*blocks, *plans).titles() == ["Plano"]


def test_prose_and_embedded_files_are_counted_and_reported(w, save):
    archive = save(w.p("Historia del faro. " * 20), w.table(HEAD, CARTA), w.p("Fin", w.embedded()))
    assert sorted(archive.problems()) == ["document-embeds-file", "document-text-unread"]
    assert archive.check()["records"]["skipped"] == 2


def test_a_document_with_no_table_is_an_error(w, save):
    assert save(w.p("A-1. Carta, 1927."), w.table([w.cell("Un recuadro")])).problems() == [
        "document-no-table"
    ]


def test_a_tracked_deletion_of_a_row_in_word_withholds_it(archive):
    w = Word()
    row = w.row(*ACTA).replace("<w:trPr>", "<w:trPr><w:del/>")
    assert archive.records(w.name, w.file(w.table(HEAD, CARTA, row))).titles() == ["Carta"]


def test_white_headers_are_not_hidden_on_the_fill_of_a_table_style_in_word(archive):
    w = Word()
    table = w.table([w.cell(w.white(each)) for each in HEAD], CARTA)
    styled = table.replace("<w:tbl>", '<w:tbl><w:tblPr><w:tblStyle w:val="Azul"/></w:tblPr>')
    assert archive.records(w.name, w.file(styled)).titles() == ["Carta"]


def test_a_deletion_that_is_left_between_two_marks_is_struck(archive):
    w = OpenDocument()
    start = w.deleted("").replace("text:change ", "text:change-start ")
    cell = w.cell("Carta ", start, "SECRETO", start.replace("-start", "-end"))
    assert archive.records(w.name, w.file(w.table(HEAD, ["A-1", cell, ""], ACTA))).titles() == [
        "Carta",
        "Acta",
    ]


def test_a_hidden_section_withholds_its_table(archive):
    w = OpenDocument()
    section = f'<text:section text:display="none">{w.table(HEAD, ACTA)}</text:section>'
    assert archive.records(w.name, w.file(w.table(HEAD, CARTA), section)).titles() == ["Carta"]


@pytest.mark.parametrize(
    "content",
    [
        Word().file()[:200],
        package({"word/document.xml": "<w:document"}),
        package({"word/styles.xml": "<a/>"}),
    ],
    ids=["cut short", "malformed", "no body"],
)
def test_a_damaged_document_is_an_error(archive, content):
    assert archive.records("a.docx", content).problems() == ["document-unreadable"]
