"""Published pictures and attachments, as pages and exports describe them."""

import re
from collections.abc import Sequence
from typing import Literal

from msgspec import Struct, structs

from legajo.text.comparing import fold


class Rendition(Struct, frozen=True):
    url: str
    width: int
    height: int


class Picture(Struct, frozen=True, tag=True):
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
        return self.sizes[-1]

    @property
    def pages(self) -> "tuple[Picture, ...]":
        return (self, *self.further_pages)


Kind = Literal["pdf", "audio", "video", "captions", "transcription"]


_CAPTIONS_NAME = re.compile(r"(.*?)(?:\.([a-z]{2}(?:-[a-z]{2})?))?\.vtt", re.IGNORECASE)


class Preview(Struct, frozen=True):
    url: str
    width: int
    height: int


class Captions(Struct, frozen=True):
    url: str
    language: str  # empty when the file's name does not say


class Attachment(Struct, frozen=True, tag=True):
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
    """With the captions of its name among its unit's files, less text that only search needs."""
    if file.kind == "transcription":
        return file
    captions = [
        Captions(each.url, named[2] or "")
        for each in (others if file.kind in ("audio", "video") else ())
        if (named := _CAPTIONS_NAME.fullmatch(each.name))
        and fold(named[1]) == fold(file.name.rpartition(".")[0])
    ]
    return structs.replace(file, text="", captions=tuple(captions))
