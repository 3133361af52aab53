"""Decides a text's encoding from its bytes."""

import codecs
import re
from typing import NamedTuple

from charset_normalizer import from_bytes

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.notation import iso5426

codecs.register(iso5426.find_codec)

GUESSED = ProblemKind(
    "encoding-guessed",
    Severity.WARNING,
    N_("The file does not say how its letters are encoded. It was read as {encoding}."),
    N_('If accents look wrong, save it as UTF-8, or set encoding = "…" for it in legajo.toml.'),
)
DAMAGED = ProblemKind(
    "encoding-damaged",
    Severity.WARNING,
    N_("Some characters are not valid {encoding}, and may be shown wrong."),
    N_("Correct them in the source, or export the file again as UTF-8."),
)

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_CHARACTER = re.compile(
    rb"""
      [\xc2-\xdf] [\x80-\xbf]     # two bytes: an accented letter
    | [\xe0-\xef] [\x80-\xbf]{2}  # three: a curly quote
    | [\xf0-\xf4] [\x80-\xbf]{3}  # four: an emoji
    """,
    re.VERBOSE,
)
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_HIGH_RUN = re.compile(rb"[\xc0-\xff]{4,}")  # a word in an 8-bit Cyrillic, Greek or Arabic encoding
_NO_WESTERN_WORD = re.compile(rb"[\xa1-\xff]{6}")  # no Western word has six accents in a row
_WESTERN_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_USUAL_CHARACTERS = frozenset("áéíóúñüçãõâêôàèÁÉÍÓÚÑÇÃÕ¿¡ºª°“”‘’–—«»…öäëîïû€")
# Python refuses the five bytes that Windows leaves undefined; browsers read them as Latin-1.
_CP1252 = "".join(bytes([n]).decode("cp1252", "ignore") or chr(n) for n in range(256))
_CP1252_BYTES = {ord(character): n for n, character in enumerate(_CP1252)}
_CONTINUATION = f"[\x80-\xbf{re.escape(_CP1252[0x80:0xA0])}]"
# UTF-8 shown as Windows text: Ã³ for ó, â€œ for “, and the same for accents, Greek or Cyrillic.
_TWICE_ENCODED = re.compile(f"[ÂÃ]{_CONTINUATION}|â[€\x80]{_CONTINUATION}|[ÄÅÌ-Ñ][\x80-\x9f]|Å£")


class Decoded(NamedTuple):
    """A text, the encoding that it was read in, and the problem to report, if any."""

    text: str
    encoding: str
    doubt: ProblemKind | None = None


def decode_text(data: bytes, stated: str = "") -> Decoded:
    """Decode the bytes in the encoding that is marked, stated or most likely.

    `stated` is the archivist's setting; only a byte-order mark overrules it.
    """
    encoding = wide_encoding(data)
    if data.startswith(codecs.BOM_UTF8):
        data, encoding = data[len(codecs.BOM_UTF8) :], "utf-8"
    encoding = encoding or ("" if stated.lower().startswith("marc") else stated)
    if encoding or is_mostly_utf8(data):
        return decode_as(data, encoding or "utf-8")
    encoding = guess_code_page(data)
    is_plainly_windows = encoding == "cp1252" and not _NO_WESTERN_WORD.search(data)
    return Decoded(
        decode_as(data, encoding).text, encoding, None if is_plainly_windows else GUESSED
    )


def wide_encoding(data: bytes) -> str:
    """Return UTF-16 or UTF-32, by a byte-order mark or the zeros in ASCII text; else nothing."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for zeros, letters, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if head[zeros::2].count(0) > len(head) * 0.4 and 0 not in head[letters::2]:
            return encoding
    return ""


def decode_as(data: bytes, encoding: str) -> Decoded:
    """Decode the bytes in a known encoding. Invalid bytes give a doubt, not an exception."""
    name = codecs.lookup(encoding).name
    if name == "cp1252":
        return Decoded(codecs.charmap_decode(data, "strict", _CP1252)[0], encoding)
    try:
        return Decoded(data.decode(name), encoding)
    except UnicodeDecodeError:
        if name != "utf-8":
            return Decoded(data.decode(name, "replace"), encoding, DAMAGED)
    # Stray bytes in UTF-8 are nearly always text pasted in from Windows.
    escaped = data.decode("utf-8", "surrogateescape")
    text = re.sub("[\udc80-\udcff]", lambda stray: _CP1252[ord(stray[0]) - 0xDC00], escaped)
    return Decoded(text, encoding, DAMAGED)


def is_mostly_utf8(data: bytes) -> bool:
    """Tell whether valid UTF-8 characters are at least as many as the stray high bytes."""
    try:
        data.decode()
    except UnicodeDecodeError:
        rest, valid = _UTF8_CHARACTER.subn(b"", data)
        return valid >= len(_HIGH_BYTE.findall(rest))
    return True


def guess_code_page(data: bytes) -> str:
    """Return the 8-bit encoding in which the bytes make the most usual letters."""
    high = b"".join(_HIGH_BYTE.findall(data))
    # Latin scripts have an accent here and there; in others, whole words are high bytes.
    if sum(map(len, _HIGH_RUN.findall(data))) > len(high) / 2:
        words = b" ".join(re.findall(rb"[\x80-\xff]{2,}", data))
        if best := from_bytes(words, cp_isolation=["cp1251", "koi8_r", "cp1253", "cp1256"]).best():
            return best.encoding
    return max(
        _WESTERN_CODE_PAGES,
        key=lambda page: _western_score(data[:1_000_000].decode(page, "replace")),
    )


def _western_score(text: str) -> int:
    """Score how much a decoded text looks like a Western language."""
    usual = sum(character in _USUAL_CHARACTERS for character in re.findall(r"[^\x00-\x7f]", text))
    # A capital or a sign between two small letters is how the wrong code page shows.
    inside_words = re.findall(r"(?<=[a-z])[^\x00-\x7f](?=[a-z])", text)
    return usual - sum(not character.islower() and character != "’" for character in inside_words)


def undo_double_encoding(text: str) -> str:
    """Repair UTF-8 that was read as Windows text and saved again, such as `canciÃ³n`."""
    while not text.isascii() and _TWICE_ENCODED.search(text):
        try:
            text = text.translate(_CP1252_BYTES).encode("latin-1").decode()
        except UnicodeError:
            break
    return text
