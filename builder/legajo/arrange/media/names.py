"""How a file's name is read: its words, its format, and what its ending says of the page."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from legajo.notation.vocabulary import lookup
from legajo.text.comparing import unaccented

Words = tuple[str, ...]

# Of several formats of one picture the first is used: a JPEG beside a master is the copy that was
# made for readers, and may be cropped or masked.
PICTURES = ("jpg", "webp", "png", "tif", "gif", "bmp", "jp2", "psd", "dng", "cr2", "nef", "heic")
SOUND = ("mp3", "m4a", "ogg", "oga", "opus", "flac", "wav")
VIDEO = ("mp4", "m4v", "webm", "ogv", "mov", "mkv", "avi", "mpg", "mxf")
COMPANIONS = ("txt", "vtt")  # transcriptions and captions


class Format(NamedTuple):
    kind: int  # picture, PDF, sound or video
    rank: int  # within its kind; the lowest is preferred


FORMATS = {
    extension: Format(kind, rank)
    for kind, extensions in enumerate((PICTURES, ("pdf",), SOUND, VIDEO))
    for rank, extension in enumerate(extensions)
}
_OTHER_FORMAT = Format(-1, 0)
_SPELLINGS = {"jpeg": "jpg", "tiff": "tif", "mpeg": "mpg"}

BACK = frozenset(lookup.words("media", "endings", "back"))
FRONT = frozenset(lookup.words("media", "endings", "front"))
PAGE = frozenset(lookup.words("media", "endings", "page"))

_WORD = re.compile(r"0*([0-9]+)|([^\W0-9_]+)")  # a number less its leading zeros, or a word


def name_words(text: str) -> Words:
    """Return the words and numbers of a name, without case, accents or leading zeros."""
    return tuple(number or word for number, word in _WORD.findall(unaccented(text)))


def name_key(words: Sequence[str]) -> str:
    """Join words into a key in which separators count only around numbers.

    So `PQMUN 1` is `PQ-MUN-001`, and `1-12` is not `11-2`.
    """
    return "".join(f" {word} " if word.isdigit() else word for word in words)


def split_extension(name: str) -> tuple[str, str]:
    """Return a name's stem, and its extension in lower case and in its usual spelling."""
    stem, _, extension = name.rpartition(".")
    extension = extension.lower()
    return (stem, _SPELLINGS.get(extension, extension)) if stem else (name, "")


class MediaName(NamedTuple):
    """The name of a file of the media folders, of whatever kind, in its parts."""

    name: str
    folder: str
    stem: str
    extension: str
    words: Words
    key: str

    @classmethod
    def named(cls, name: str) -> "MediaName":
        folder, _, last = name.rpartition("/")
        stem, extension = split_extension(last)
        if extension == "vtt":  # `entrevista.es.vtt`
            stem = re.sub(r"\.[a-z]{2}(-[A-Za-z]{2})?$", "", stem)
        words = name_words(stem)
        return cls(name, folder, stem, extension, words, name_key(words) or stem)

    @property
    def without_side(self) -> tuple[Words, bool]:
        """Its words less the side, and whether that is the back. `tomo V` is not a back."""
        *rest, last = self.words or ("",)
        if (last in BACK or last in FRONT) and (len(last) > 3 or (rest and rest[-1].isdigit())):
            return tuple(rest), last in BACK
        return self.words, False

    @property
    def is_back(self) -> bool:
        return self.without_side[1]

    @property
    def format(self) -> Format:
        return FORMATS.get(self.extension, _OTHER_FORMAT)

    @property
    def order(self) -> tuple[list[tuple[int, int, str]], bool]:
        """A key that sorts names naturally, with a back after its front."""
        words, is_back = self.without_side
        return [(0, len(word), word) if word.isdigit() else (1, 0, word) for word in words], is_back


def shortenings(words: Words) -> Iterator[tuple[Words, bool]]:
    """Yield what is left as a side and a page's number come off, with whether it is a back."""
    is_back = has_side = has_number = False
    while len(words) > 1:
        last, words = words[-1], words[:-1]
        if not has_side and (last in BACK or last in FRONT):
            has_side, is_back = True, last in BACK
        elif not has_number and last.isdigit():
            has_number = True
        elif not (has_number and last in PAGE):
            return
        yield words, is_back
