"""Keys by which texts are compared and ordered, whatever their case and accents."""

import re
import unicodedata

_MARKS = re.compile("[\u0300-\u036f\u02b9-\u02bf]")  # accents, and the ʹ and ʻ of transliteration
_WORD = re.compile(r"[^\W_]+")
_CAMEL_CASE_JOIN = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBER_OR_WORD = re.compile(r"([0-9]+)|([^\W0-9_]+)")
_UNACCENTED = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "æ": "ae", "œ": "oe", "þ": "th", "ı": "i"}
)

NaturalKey = tuple[tuple[int, int, str], ...]


def unaccented(text: str) -> str:
    """Return the text in lower case and without accents; punctuation stays."""
    if text.isascii():
        return text.lower()
    return _MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold().translate(_UNACCENTED)


def fold(text: str) -> str:
    """Return the words alone, for comparing names whatever their case, accents or punctuation."""
    return " ".join(_WORD.findall(unaccented(text)))


def split_camel_case(text: str) -> str:
    """Return the text with a space before each capital that follows a small letter."""
    return _CAMEL_CASE_JOIN.sub(" ", text)


def natural_key(text: str) -> NaturalKey:
    """Return a key that sorts 2, 6, 6a, 10 in that order, and puts ñ after n."""
    letters = unaccented(text.replace("ñ", "n\u4e00").replace("Ñ", "n\u4e00"))
    return tuple(
        (0, len(digits := number.lstrip("0")), digits) if number else (1, 0, word)
        for number, word in _NUMBER_OR_WORD.findall(letters)
    )
