"""Converts between the codes of ISO 639, for the formats that want one kind or the other."""

from functools import cache

from babel.core import get_global


def three_letters(language: str) -> str:
    """Return the ISO 639-2/B code, which MARC and EAD use; empty if the text is no known code."""
    return _codes(language.lower())[0]


def two_letters(language: str) -> str:
    """Return the ISO 639-1 code; empty if the language has none."""
    return _codes(language.lower())[1]


@cache  # every unit asks, of a handful of languages
def _codes(code: str) -> tuple[str, str]:
    """Return a language's codes of three letters and of two."""
    from iso639 import Lang, is_language  # slow to load, and pages have no use for it

    # A code that is retired or narrower stands for the present one: `iw` for `he`, `cmn` for `zh`.
    alias = str(get_global("language_aliases").get(code, "")).partition("_")[0]
    for spelling in (code, alias):
        if spelling and is_language(spelling, ("pt1", "pt2b", "pt2t")):
            language = Lang(spelling)
            return language.pt2b, language.pt1
    return "", ""
