"""Attached files that are not pictures: PDFs, sound, video, captions and transcriptions."""

import codecs
import html
import re
from collections.abc import Container, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from msgspec import Struct, structs

from legajo.edition.media import Attachment, Kind, Preview
from legajo.notation.encodings import decode_text
from legajo.render.media.cleaning import flac, mp3, mp4, ogg, wav, webm
from legajo.render.media.cleaning.recordings import Cleaner, clean_recording
from legajo.render.media.cleaning.refusal import CannotClean
from legajo.render.media.pdf_reading import read_pdf
from legajo.render.output import File, Splice
from legajo.text.cleaning import clean

# A file must start as its extension promises: a web page under another name is not published.
_MP4, _OGG = rb"....ftyp", rb"OggS"
_PLAYABLE: dict[str, tuple[Kind, bytes, Cleaner]] = {
    "mp3": ("audio", rb"ID3|\xff[\xe0-\xfd]", mp3.clean),
    "m4a": ("audio", _MP4, mp4.clean),
    "ogg": ("audio", _OGG, ogg.clean),
    "oga": ("audio", _OGG, ogg.clean),
    "opus": ("audio", _OGG, ogg.clean),
    "flac": ("audio", rb"fLaC", flac.clean),
    "wav": ("audio", rb"RIFF....WAVE", wav.clean),
    "mp4": ("video", _MP4, mp4.clean),
    "m4v": ("video", _MP4, mp4.clean),
    "ogv": ("video", _OGG, ogg.clean),
    "webm": ("video", rb"\x1a\x45\xdf\xa3", webm.clean),
}
_LONGEST_TEXT_FILE = 5_000_000  # bytes
_CUE = re.compile(r"-->.*\n((?:.+\n?)+)")


class Uncleanable(Struct, frozen=True):
    """Stands for a file that is left out, because what it says about itself cannot be removed."""

    reason: str  # untranslated; one of those in `cleaning/refusal.py`


def publish_document(
    source: Path, stem: str, despite: Container[str] = ()
) -> Iterator[File | Attachment | Uncleanable]:
    """Yield a document's files and then its `Attachment`; nothing if its kind is not published.

    One that cannot be cleaned yields only `Uncleanable`. If the reason is in `despite`, it is
    published unchanged.
    """
    file = _identify(source, stem)
    if file is None:
        return
    if file.kind in ("captions", "transcription"):
        yield from _publish_text(source, file)
        return
    try:
        if file.kind == "pdf":
            with TemporaryDirectory(prefix="legajo-") as folder:
                _clean_pdf(source, cleaned := Path(folder, "cleaned.pdf"))
                yield from _publish_file(cleaned, stem, file)
        else:
            yield from _publish_file(_clean_recording(source), stem, file)
    except CannotClean as refusal:
        yield from (
            _publish_file(source, stem, file)
            if refusal.reason in despite
            else [Uncleanable(refusal.reason)]
        )


def sketch_document(
    source: Path, stem: str, despite: Container[str] = ()
) -> Iterator[Attachment | Uncleanable]:
    """Yield what `publish_document` would end with, as far as the file's structure tells."""
    file = _identify(source, stem)
    if file is None:
        return
    try:
        if file.kind == "pdf":
            _clean_pdf(source, None)
        elif file.kind in ("audio", "video"):
            file = structs.replace(file, size=_clean_recording(source).size)
    except CannotClean as refusal:
        yield file if refusal.reason in despite else Uncleanable(refusal.reason)
    else:
        yield file


def _identify(source: Path, stem: str) -> Attachment | None:
    """Return what a file's name and first bytes tell, if it is of a kind that is published."""
    with source.open("rb") as stream:
        signature = stream.read(12)
    extension, name, size = source.suffix[1:].lower(), clean(source.name), source.stat().st_size
    url = f"{stem}.{extension}"
    if signature.startswith(b"%PDF"):
        return Attachment(f"{stem}.pdf", name, size, "pdf")
    if extension in _PLAYABLE and re.match(_PLAYABLE[extension][1], signature, re.DOTALL):
        return Attachment(url, name, size, _PLAYABLE[extension][0])
    if extension == "txt" and size <= _LONGEST_TEXT_FILE:
        return Attachment(url, name, size, "transcription")
    if extension == "vtt" and size <= _LONGEST_TEXT_FILE and _text_of(source).startswith("WEBVTT"):
        return Attachment(url, name, size, "captions")
    return None


def _clean_pdf(source: Path, target: Path | None) -> None:
    from legajo.render.media.cleaning.pdf import clean_pdf  # pikepdf is slow to load

    clean_pdf(source, target)


def _clean_recording(source: Path) -> Splice:
    return clean_recording(source, _PLAYABLE[source.suffix[1:].lower()][2])


def _publish_file(
    content: Path | Splice, stem: str, file: Attachment
) -> Iterator[File | Attachment]:
    if file.kind == "pdf" and isinstance(content, Path):
        pdf, preview = read_pdf(content), None
        if pdf.first_page:
            preview = Preview(f"{stem}-preview.jpg", pdf.width, pdf.height)
            yield File(preview.url, pdf.first_page)
        file = structs.replace(file, pages=pdf.pages, preview=preview, text=pdf.text)
    published = File(file.url, content)
    yield published
    yield structs.replace(file, size=published.size)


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
