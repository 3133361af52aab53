import pytest

from tests.support.archive import Archive
from tests.support.audit import under_policy, violations
from tests.support.browser import hosted, search
from tests.support.documents import pdf, silence
from tests.support.pictures import picture

TABLE = """
    Código,Título,Acceso
    F-1,Informe,
    F-2,Carta,
    F-3,Entrevista,
    F-4,Expediente,Reservado
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("attachments")).csv(TABLE)
    for name, content in {
        "F-1.pdf": pdf("La crecida arrastró el puente", picture()),
        "F-2.jpg": picture(),
        "F-2.txt": "Querida hermana:\nllegaron los duraznos.",
        "F-3.wav": silence(),
        "F-3.es.vtt": "WEBVTT\n\n00:00.000 --> 00:02.000\n<v Ana>Mi padre era telegrafista.\n",
        "F-4.pdf": pdf("Zumbayllu"),
        "F-4.txt": "Quirquincho",
    }.items():
        archive.write(f"content/media/{name}", content)
    archive.build()
    return archive


@pytest.fixture(scope="module")
def site(built):
    with hosted(built.site) as address:
        yield address


@pytest.mark.parametrize(
    ("word", "titles"),
    [
        ("crecida", ["Informe"]),
        ("duraznos", ["Carta"]),
        ("telegrafista", ["Entrevista"]),
        ("zumbayllu", []),
        ("quirquincho", []),
    ],
)
def test_the_text_of_open_documents_alone_is_found(page, site, word, titles):
    assert search(page, site, word) == titles


def test_a_closed_document_leaves_no_file(built):
    assert [path.name for path in built.site.glob("media/*/f-1*") if path.suffix == ".pdf"]
    assert list(built.site.glob("media/*/f-4*")) == []


def test_a_recording_loads_with_its_captions(page, site, built):
    page.goto(site + built.urls()["Entrevista"])
    page.wait_for_function("document.querySelector('video').duration === 2")
    cue = page.wait_for_function("document.querySelector('track').track.cues?.[0]?.text")
    assert "telegrafista" in cue.json_value()


@pytest.mark.parametrize("title", ["Informe", "Carta", "Entrevista"])
def test_attachments_are_accessible(page, site, built, title):
    under_policy(page, site)
    page.goto(site + built.urls()[title])
    assert page.locator(".attachment, .transcription").count() == 1
    assert violations(page) == []
