"""Cleans and shortens the text of records."""

import re
import unicodedata

# Control characters, soft hyphens, zero-width spaces, non-characters and lone surrogates.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u00ad\u200b\ufeff\ufffe\uffff\ud800-\udfff]"
)
_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_SPACES = re.compile(r"[^\S\n]+")
_SPACE_AT_BREAK = re.compile(r" ?\n ?")
# MARC-8 writes a tie or a double tilde as two halves; Unicode has one mark for each.
_HALF_MARKS = str.maketrans({0xFE20: 0x0361, 0xFE21: None, 0xFE22: 0x0360, 0xFE23: None})


def clean(text: str) -> str:
    """Trim, normalise to NFC and drop what cannot be shown. Line breaks stay."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split())
    text = _UNPRINTABLE.sub("", _LINE_BREAK.sub("\n", text)).translate(_HALF_MARKS)
    text = _SPACE_AT_BREAK.sub("\n", _SPACES.sub(" ", text))
    return unicodedata.normalize("NFC", text).strip()


def one_line(text: str) -> str:
    """Replace each run of white space, line breaks included, by one space."""
    return " ".join(text.split())


def shorten(text: str, limit: int) -> str:
    """Return the text on one line, cut at a word and ended with "…" if it is over the limit."""
    if len(text) <= limit and "\n" not in text:
        return text
    text = one_line(text)
    return text if len(text) <= limit else text[:limit].rsplit(" ", 1)[0] + "…"
