"""Text as the index holds it: plain words, whatever their case, accents and punctuation."""

import re
import unicodedata

from legajo.text.comparing import unaccented

_ASCII_WORD = re.compile("[a-z0-9]+")
# Chinese and Japanese are written without spaces, so each character stands as a word.
_UNSPACED = "\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff"
_WORD = re.compile(rf"[{_UNSPACED}]|[^\W_{_UNSPACED}]+")
_LEADING_ZEROS = re.compile("(?<![0-9])0+(?=[0-9])")
_MAYBE_COMBINING = re.compile(r"[^\w\x00-\x7f]")


def words_of(text: str) -> list[str]:
    """Return a text's words, in lower case and without accents or leading zeros.

    `wordsOf` in the theme's scripts must agree: it finds the words to highlight by number.
    """
    plain = unaccented(text)
    if "0" in plain:
        plain = _LEADING_ZEROS.sub("", plain)
    if plain.isascii():
        return _ASCII_WORD.findall(plain)
    return _WORD.findall(_MAYBE_COMBINING.sub(_unless_combining, plain))


def _unless_combining(found: re.Match[str]) -> str:
    """Drop a combining character, such as a Hebrew or Arabic vowel: readers do not type them."""
    return "" if unicodedata.category(found[0]).startswith("M") else found[0]
