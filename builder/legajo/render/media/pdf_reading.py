"""What an attached PDF holds: its pages, its text and a picture of its first page."""

from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from legajo.text.cleaning import clean, one_line

_PREVIEW = 480  # its longer side, twice the size at which it is shown
# A reader's browser fetches a hit's whole text to cut an excerpt from it.
_LONGEST_TEXT = 1_000_000


class PdfContents(NamedTuple):
    pages: int = 0
    text: str = ""
    first_page: bytes = b""  # a JPEG
    width: int = 0
    height: int = 0


def read_pdf(source: Path) -> PdfContents:
    """Empty for one that is damaged or needs a password."""
    import pypdfium2  # slow to load, and most jobs have no use for it

    try:
        with pypdfium2.PdfDocument(source) as document:
            return PdfContents(len(document), _text(document), *_picture(document[0]))
    except pypdfium2.PdfiumError:
        return PdfContents()


def _text(document: Any) -> str:
    texts, length = [], 0
    for page in document:
        with closing(page):
            # pdfium puts a mark, which `clean` drops, where a word is broken between lines.
            texts.append(one_line(clean(page.get_textpage().get_text_bounded())))
        if (length := length + len(texts[-1])) > _LONGEST_TEXT:
            break
    return "\n".join(filter(None, texts))[:_LONGEST_TEXT]


def _picture(page: Any) -> tuple[bytes, int, int]:
    import pyvips

    scale = _PREVIEW / max(*page.get_size(), 1)
    bitmap = page.render(scale=scale, rev_byteorder=True, prefer_bgrx=True)
    image = pyvips.Image.new_from_memory(
        bytes(bitmap.buffer), bitmap.width, bitmap.height, bitmap.n_channels, "uchar"
    )
    jpeg = image[:3].copy(interpretation="srgb").jpegsave_buffer(Q=80, keep="none")
    return jpeg, bitmap.width, bitmap.height
