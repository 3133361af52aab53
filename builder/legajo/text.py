"""Cleaning, comparing and ordering the text of records."""

import hashlib
import re
import unicodedata
from functools import lru_cache

_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u00ad\u200b\ufeff\ufffe\uffff\ud800-\udfff]"
)
_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_SPACES = re.compile(r"[^\S\n]+")
_SPACE_AT_BREAK = re.compile(r" ?\n ?")
_MARKS = re.compile("[\u0300-\u036f\u02b9-\u02bf]")
_WORD = re.compile(r"[^\W_]+")
_ASCII_FOLDED = re.sub(b"[^a-z0-9]", b" ", bytes(range(256)).lower())
_NUMBER_OR_WORD = re.compile(r"([0-9]+)|([^\W0-9_]+)")
_UNACCENTED = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "æ": "ae", "œ": "oe", "þ": "th", "ı": "i"}
)
# MARC-8 writes a tie or a double tilde as two halves; Unicode has one mark for each.
_HALF_MARKS = str.maketrans({0xFE20: 0x0361, 0xFE21: None, 0xFE22: 0x0360, 0xFE23: None})

NaturalKey = tuple[tuple[int, int, str], ...]


def clean(text: str) -> str:
    """Trim, normalise to NFC and drop what cannot be shown. Line breaks stay."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split())
    text = _UNPRINTABLE.sub("", _LINE_BREAK.sub("\n", text)).translate(_HALF_MARKS)
    text = _SPACE_AT_BREAK.sub("\n", _SPACES.sub(" ", text))
    return unicodedata.normalize("NFC", text).strip()


def one_line(text: str) -> str:
    return " ".join(text.split())


def unaccented(text: str) -> str:
    """Lower case without accents; punctuation stays."""
    if text.isascii():
        return text.lower()
    return _MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold().translate(_UNACCENTED)


@lru_cache(maxsize=1 << 14)
def fold(text: str) -> str:
    """The words alone, for comparing names whatever their case, accents or punctuation."""
    if text.isascii():
        return b" ".join(text.encode().translate(_ASCII_FOLDED).split()).decode()
    return " ".join(_WORD.findall(unaccented(text)))


def slug(text: str, limit: int = 60) -> str:
    """ASCII words joined by hyphens; empty when the text has no Latin letter or digit."""
    words = unaccented(text).encode("ascii", "replace").translate(_ASCII_FOLDED).split()
    return b"-".join(words)[:limit].rstrip(b"-").decode()


def natural_key(text: str) -> NaturalKey:
    """Orders 2, 6, 6a, 10, and puts ñ after n."""
    letters = unaccented(text.replace("ñ", "n\u4e00").replace("Ñ", "n\u4e00"))
    return tuple(
        (0, len(digits := number.lstrip("0")), digits) if number else (1, 0, word)
        for number, word in _NUMBER_OR_WORD.findall(letters)
    )


def shorten(text: str, limit: int) -> str:
    if len(text) <= limit and "\n" not in text:
        return text
    return _shortened(text, limit)


@lru_cache(maxsize=256)  # siblings show the same ancestors and conditions
def _shortened(text: str, limit: int) -> str:
    text = one_line(text)
    return text if len(text) <= limit else text[:limit].rsplit(" ", 1)[0] + "…"


def digest(*parts: str) -> str:
    """A hexadecimal token for these texts. URLs are made from it, so it must never change."""
    return hashlib.sha256("\x1f".join(parts).encode()).hexdigest()[:20]
