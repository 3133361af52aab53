"""Attached files that are not pictures: PDFs, sound, video, captions and transcriptions."""

import codecs
import html
import re
from collections.abc import Iterator
from pathlib import Path

from msgspec import structs

from legajo.edition.media import Attachment, Kind, Preview
from legajo.notation.encodings import decode_text
from legajo.render.media.pdf_metadata import without_metadata
from legajo.render.media.pdf_reading import read_pdf
from legajo.render.output import File
from legajo.text.cleaning import clean

# A file must start as its extension promises: a web page under another name is not published.
_MP4, _OGG = rb"....ftyp", rb"OggS"
_PLAYABLE: dict[str, tuple[Kind, bytes]] = {
    "mp3": ("audio", rb"ID3|\xff[\xe0-\xfd]"),
    "m4a": ("audio", _MP4),
    "ogg": ("audio", _OGG),
    "oga": ("audio", _OGG),
    "opus": ("audio", _OGG),
    "flac": ("audio", rb"fLaC"),
    "wav": ("audio", rb"RIFF....WAVE"),
    "mp4": ("video", _MP4),
    "m4v": ("video", _MP4),
    "ogv": ("video", _OGG),
    "webm": ("video", rb"\x1a\x45\xdf\xa3"),
}
_LONGEST_TEXT_FILE = 5_000_000  # bytes
_CUE = re.compile(r"-->.*\n((?:.+\n?)+)")


def publish_document(source: Path, stem: str) -> Iterator[File | Attachment]:
    """Yield a document's files and then its `Attachment`; nothing if its kind is not published."""
    for file in sketch_document(source, stem):
        if file.kind == "pdf":
            yield from _publish_pdf(source, stem, file)
        elif file.kind in ("captions", "transcription"):
            yield from _publish_text(source, file)
        else:
            yield File(file.url, source)
            yield file


def sketch_document(source: Path, stem: str) -> Iterator[Attachment]:
    """Yield what a file's name and first bytes tell of it, if it is of a kind that is published."""
    with source.open("rb") as stream:
        signature = stream.read(12)
    extension, name, size = source.suffix[1:].lower(), clean(source.name), source.stat().st_size
    url = f"{stem}.{extension}"
    if signature.startswith(b"%PDF"):
        yield Attachment(f"{stem}.pdf", name, size, "pdf")
    elif extension in _PLAYABLE and re.match(_PLAYABLE[extension][1], signature, re.DOTALL):
        yield Attachment(url, name, size, _PLAYABLE[extension][0])
    elif extension == "txt" and size <= _LONGEST_TEXT_FILE:
        yield Attachment(url, name, size, "transcription")
    elif (
        extension == "vtt" and size <= _LONGEST_TEXT_FILE and _text_of(source).startswith("WEBVTT")
    ):
        yield Attachment(url, name, size, "captions")


def _publish_pdf(source: Path, stem: str, file: Attachment) -> Iterator[File | Attachment]:
    pdf, preview = read_pdf(source), None
    if pdf.first_page:
        preview = Preview(f"{stem}-preview.jpg", pdf.width, pdf.height)
        yield File(preview.url, pdf.first_page)
    yield File(file.url, without_metadata(source))
    yield structs.replace(file, pages=pdf.pages, preview=preview, text=pdf.text)


def _publish_text(source: Path, file: Attachment) -> Iterator[File | Attachment]:
    text = _text_of(source)
    # The mark tells a browser that this is UTF-8, and plain text whatever it holds.
    content = codecs.BOM_UTF8 + text.encode(errors="replace")
    if file.kind == "captions":
        text = html.unescape(re.sub("<[^<>]*>", "", " ".join(_CUE.findall(text))))
    yield File(file.url, content)
    yield structs.replace(file, size=len(content), text=clean(text))


def _text_of(source: Path) -> str:
    return re.sub(r"\r\n?", "\n", decode_text(source.read_bytes()).text)
