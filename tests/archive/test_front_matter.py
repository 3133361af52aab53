import pytest

from tests.support.traces import traces


def build(archive, page):
    """The code and the file of each problem."""
    report = archive.write("content/visita.md", page.encode()).build()
    return [(problem["code"], problem["file"]) for problem in report["problems"]]


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Sala #2: planos", "Sala #2: planos"),
        ('"Horario: de 9 a 12"', "Horario: de 9 a 12"),
        ("'Horario: de 9 a 12'", "Horario: de 9 a 12"),
        ('El "Faro" del sur', 'El "Faro" del sur'),
        ('El diario "La Voz"', 'El diario "La Voz"'),
        ('"La Voz" y "El Faro"', '"La Voz" y "El Faro"'),
        ("[Sin título]", "[Sin título]"),
        ("No", "No"),
    ],
)
def test_a_title_is_shown_as_it_was_typed(archive, typed, title):
    assert build(archive, f"---\ntitle: {typed}\n---\nPase.") == []
    assert archive.text("pages/visita.html") == f"{title} Pase."


@pytest.mark.parametrize(
    "top",
    ["---\ndraft: true\n---\n", "\n---\ndraft: true\n---\n", "\ufeff---\r\nDraft: sí\r\n---\r\n"],
    ids=["plain", "after a blank line", "from Notepad"],
)
def test_a_draft_is_not_published(archive, top):
    assert build(archive, f"{top}Reservado") == []
    assert traces(archive.files(), "Reservado") == []


@pytest.mark.parametrize("block", ["draft true", "title: Visita\ndraft true", "- draft"])
def test_a_page_whose_block_cannot_be_read_is_held_back(archive, block):
    problems = build(archive, f"---\n{block}\n---\nReservado")
    assert problems == [("page-front-matter", "content/visita.md")]
    assert traces(archive.files(), "Reservado") == []
