"""Published pictures and attachments, as pages and exports describe them."""

import re
from collections.abc import Sequence
from typing import Literal

from msgspec import Struct, structs

from legajo.text.comparing import fold


class Rendition(Struct, frozen=True):
    """A picture at one size, in pixels."""

    url: str
    width: int
    height: int


class Picture(Struct, frozen=True, tag=True):
    """A published scan in all its sizes. One of several pages holds the others."""

    large: Rendition
    thumbnail: Rendition
    sizes: tuple[Rendition, ...]  # all of them, from the smallest
    tiles: str = ""  # the folder of its IIIF image service
    master: str = ""
    further_pages: "tuple[Picture, ...]" = ()

    @property
    def url(self) -> str:
        return self.large.url

    @property
    def full(self) -> Rendition:
        """The largest rendition."""
        return self.sizes[-1]

    @property
    def pages(self) -> "tuple[Picture, ...]":
        return (self, *self.further_pages)


Kind = Literal["pdf", "audio", "video", "captions", "transcription"]


# "interview.vtt", "interview.es.vtt", "interview.pt-BR.vtt": a name, and perhaps a language.
_CAPTIONS_NAME = re.compile(r"(.*?)(?:\.([a-z]{2}(?:-[a-z]{2})?))?\.vtt", re.IGNORECASE)


class Preview(Struct, frozen=True):
    """The small picture that stands for an attachment."""

    url: str
    width: int
    height: int


class Captions(Struct, frozen=True):
    """A WebVTT file for a recording."""

    url: str
    language: str  # empty when the file's name does not say


class Attachment(Struct, frozen=True, tag=True):
    """A published file that is not a picture."""

    url: str
    name: str
    size: int  # bytes
    kind: Kind = "pdf"
    pages: int = 0  # 0 when a PDF cannot be opened
    preview: Preview | None = None
    text: str = ""
    captions: tuple[Captions, ...] = ()

    @property
    def format(self) -> str:
        return self.url.rpartition(".")[2].upper()


def as_shown(file: Attachment, others: Sequence[Attachment]) -> Attachment:
    """Return an attachment as a page shows it, without the text that only search needs.

    A recording gets the captions of its own name among `others`, its unit's files.
    """
    if file.kind == "transcription":
        return file
    captions = []
    if file.kind in ("audio", "video"):
        stem = fold(file.name.rpartition(".")[0])
        for other in others:
            if (named := _CAPTIONS_NAME.fullmatch(other.name)) and fold(named[1]) == stem:
                captions.append(Captions(other.url, named[2] or ""))
    return structs.replace(file, text="", captions=tuple(captions))
