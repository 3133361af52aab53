import tracemalloc
import zlib

import pytest
import pyvips

from legajo.publish.staging import stage_job
from legajo.render.media.documents import publish_document
from legajo.render.media.pdf_reading import read_pdf
from legajo.render.output import File
from legajo.runtime.jobs import Job
from tests.support.documents import pdf, stream
from tests.support.pictures import picture
from tests.support.recordings import mp4

XMP = b'<x:xmpmeta xmlns:x="adobe:ns:meta/"><author>Zumbayllu, calle 12</author></x:xmpmeta>'


def published(archive):
    return {name: each for name, each in archive.files().items() if name.startswith("media/")}


def test_a_pdf_shows_its_first_page_and_its_page_count(archive):
    archive.csv("Código,Título\nF-1,Carta")
    archive.write("content/media/F-1.pdf", pdf("Hola", picture(), pages=3)).build()
    (content,) = [each for name, each in published(archive).items() if name.endswith(".jpg")]
    preview = pyvips.Image.new_from_buffer(content, "")
    assert (preview.width, preview.height) == (360, 480)
    assert preview(180, 400) == pytest.approx([200, 30, 30], abs=6)
    assert "PDF · Páginas: 3 · " in archive.text(archive.urls()["Carta"])


@pytest.mark.parametrize(
    ("filters", "xmp"), [(b"", XMP), (b"/Filter/FlateDecode", zlib.compress(XMP))]
)
def test_a_pdf_loses_its_xmp_and_exif_and_looks_the_same(tmp_path, filters, xmp):
    metadata = stream(b"/Type/Metadata/Subtype/XML" + filters, xmp)
    source, copy = tmp_path / "a.pdf", tmp_path / "b.pdf"
    source.write_bytes(pdf("Hola", picture(exif="Zumbayllu"), metadata))
    assert b"Zumbayllu" in source.read_bytes().replace(xmp, b"")
    _, content = (each.read() for each in publish_document(source, "a") if isinstance(each, File))
    assert b"Zumbayllu" not in content and xmp not in content
    copy.write_bytes(content)
    assert read_pdf(copy) == read_pdf(source)


@pytest.mark.parametrize("extension", ["html", "svg", "pdf", "mp4", "mp3", "vtt", "jpg"])
def test_a_web_page_is_not_published_under_any_extension(archive, extension):
    archive.csv(f"Título,Imagen\nCarta,a.{extension}")
    report = archive.write(f"content/media/a.{extension}", "<svg><script>1</script></svg>").build()
    assert published(archive) == {}
    assert "media-unusable" in [each["code"] for each in report["problems"]]


def test_a_transcription_is_text_in_any_encoding(archive):
    archive.csv("Código,Título\nF-1,Carta").write("content/media/F-1.jpg", picture())
    archive.write("content/media/F-1.txt", "Señor mío: <b>llegó</b>".encode("cp1252")).build()
    assert "Señor mío: <b>llegó</b>" in archive.text(archive.urls()["Carta"])


def test_a_recording_is_copied_without_being_held_in_memory(tmp_path):
    source, size = tmp_path / "a.mp4", 20_000_000
    source.write_bytes(mp4(sound=bytes(size)))
    job = Job(publish_document, (source, "a"))
    tracemalloc.start()
    stage_job(tmp_path / "none", tmp_path / "site", job)
    stage_job(tmp_path / "site", tmp_path / "again", job)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < size / 4
    assert (tmp_path / "site/a.mp4").stat().st_size == source.stat().st_size
    assert not (tmp_path / "again").exists()
