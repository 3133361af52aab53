"""Comparing reference codes and shelf marks."""

import re
import unicodedata
from collections.abc import Iterator

from legajo.notation.vocabulary.lookup import any_of, any_word

_SEPARATORS = " -–—_./\\:;,|"
# The first separator after each part: both hyphens of `PQ-1-4`, but only the `;` of `clan; mint`.
_BOUNDARY = re.compile(f"(?<=[^{re.escape(_SEPARATORS)}])[{re.escape(_SEPARATORS)}]")
_NUMBER_OR_WORD = re.compile(r"[0-9]+|[^\W0-9_]+")
_LOCAL_LOOKING = re.compile(
    rf"""
      (?:[^\W\d_]+[. ]{{0,2}})? \d[\d.\-/ ]* [^\W\d_]?  # 1.2, Caja 4, Exp. 12a
    | [^\W_]+                                           # COR, S1A2
    | {any_of("description", "codes", "unnumbered")}    # s/n
    """,
    re.VERBOSE,
)
_PLACEHOLDER = re.compile(
    rf"""
      [\W_]+                                               # ---
    | {any_of("description", "codes", "placeholder")} \.?  # N/A
    | {any_word("description", "codes", "without")}        # Sin código
      [ ] {any_word("description", "codes", "code")} \.?
    """,
    re.IGNORECASE | re.VERBOSE,
)
_NUMBERED_PART = re.compile(
    rf"""
    {any_word("description", "codes", "numbered_part")} \.? [ ]?  # Exp.
    (?: {any_of("description", "codes", "number")} [ ]? )?        # nº
    \d+                                                           # 12
    """,
    re.IGNORECASE | re.VERBOSE,
)


def stem(code: str) -> str:
    """Without the separators at its end: `clan; mint.` and `clan; mint` are one code."""
    return code.rstrip(_SEPARATORS) or code


def loose(code: str) -> str:
    """For a second try, when nothing has the code exactly: case and spaces do not count."""
    return "".join(stem(code).casefold().split())


def prefixes(code: str) -> Iterator[str]:
    """The stems of the codes that this one extends at a separator, longest first."""
    code = stem(code)
    for boundary in reversed(list(_BOUNDARY.finditer(code))):
        yield code[: boundary.start()]


def extends(code: str, shorter: str) -> bool:
    return loose(shorter) in map(loose, prefixes(code))


def is_bare_number(code: str) -> bool:
    return not any(character.isalpha() for character in code)


def looks_local(code: str) -> bool:
    """`3`, `1.2`, `S1`, `Caja 4`: names that every fonds may use for a part of its own."""
    return bool(_LOCAL_LOOKING.fullmatch(stem(code)))


def is_placeholder(code: str) -> bool:
    """`s/n`, `-`, `N/A`: what people type where there is no code."""
    return bool(_PLACEHOLDER.fullmatch(code))


def is_numbered_part(code: str) -> bool:
    """`Caja 1`, `Exp. 2`: local, whatever the column is called."""
    return bool(_NUMBERED_PART.fullmatch(stem(code)))


def lookup_key(code: str) -> str:
    """The same for every way of typing a code. `codeKey` in the theme's scripts must agree."""
    decomposed = unicodedata.normalize("NFKD", code).lower()
    plain = "".join(c for c in decomposed if not unicodedata.category(c).startswith("M"))
    return " ".join(
        token.lstrip("0") or "0" if token.isascii() and token.isdigit() else token
        for token in _NUMBER_OR_WORD.findall(plain)
    )
