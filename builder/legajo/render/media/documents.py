"""Attached files that are not pictures: PDFs, sound, video, captions and transcriptions."""

import codecs
import html
import re
from collections.abc import Iterator
from pathlib import Path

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
    """For whatever is not a picture: WAV sound starts with `RIFF`, as WebP does.

    The `Attachment` comes last. Yields nothing for a kind of file that is not published.
    """
    with source.open("rb") as stream:
        signature = stream.read(12)
    extension, name, size = source.suffix[1:].lower(), clean(source.name), source.stat().st_size
    url = f"{stem}.{extension}"
    if signature.startswith(b"%PDF"):
        pdf, preview = read_pdf(source), None
        if pdf.first_page:
            preview = Preview(f"{stem}-preview.jpg", pdf.width, pdf.height)
            yield File(preview.url, pdf.first_page)
        yield File(f"{stem}.pdf", without_metadata(source))
        yield Attachment(f"{stem}.pdf", name, size, "pdf", pdf.pages, preview, pdf.text)
    elif extension in _PLAYABLE and re.match(_PLAYABLE[extension][1], signature, re.DOTALL):
        yield File(url, source)
        yield Attachment(url, name, size, _PLAYABLE[extension][0])
    elif extension in ("txt", "vtt") and size <= _LONGEST_TEXT_FILE:
        written = re.sub(r"\r\n?", "\n", decode_text(source.read_bytes()).text)
        # The mark tells a browser that this is UTF-8, and plain text whatever it holds.
        content = codecs.BOM_UTF8 + written.encode(errors="replace")
        if extension == "txt":
            yield File(url, content)
            yield Attachment(url, name, len(content), "transcription", text=clean(written))
        elif written.startswith("WEBVTT"):
            spoken = html.unescape(re.sub("<[^<>]*>", "", " ".join(_CUE.findall(written))))
            yield File(url, content)
            yield Attachment(url, name, len(content), "captions", text=clean(spoken))
