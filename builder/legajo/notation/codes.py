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
    """Return the code without separators at its end: `clan; mint.` and `clan; mint` are one."""
    return code.rstrip(_SEPARATORS) or code


def loose(code: str) -> str:
    """Return the stem without case or spaces, for a second try when no code matches exactly."""
    return "".join(stem(code).casefold().split())


def prefixes(code: str) -> Iterator[str]:
    """Yield the stems of the codes that this one extends at a separator, longest first."""
    code = stem(code)
    for boundary in reversed(list(_BOUNDARY.finditer(code))):
        yield code[: boundary.start()]


def extends(code: str, shorter: str) -> bool:
    """Tell whether a code continues a shorter one after a separator, as `PQ-1` does `PQ`."""
    return loose(shorter) in map(loose, prefixes(code))


def is_bare_number(code: str) -> bool:
    """Tell whether the code has no letter, like `12` or `1.2`."""
    return not any(character.isalpha() for character in code)


def looks_local(code: str) -> bool:
    """Tell whether any fonds might use the code for a part of its own: `3`, `S1`, `Caja 4`."""
    return bool(_LOCAL_LOOKING.fullmatch(stem(code)))


def is_placeholder(code: str) -> bool:
    """Tell whether this is what people type where there is no code: `s/n`, `-`, `N/A`."""
    return bool(_PLACEHOLDER.fullmatch(code))


def is_numbered_part(code: str) -> bool:
    """Tell whether the code is like `Caja 1` or `Exp. 2`: local, whatever its column is called."""
    return bool(_NUMBERED_PART.fullmatch(stem(code)))


def lookup_key(code: str) -> str:
    """Return a key that is the same for every way of typing a code.

    `codeKey` in the theme's scripts must agree.
    """
    decomposed = unicodedata.normalize("NFKD", code).lower()
    plain = "".join(c for c in decomposed if not unicodedata.category(c).startswith("M"))
    return " ".join(
        token.lstrip("0") or "0" if token.isascii() and token.isdigit() else token
        for token in _NUMBER_OR_WORD.findall(plain)
    )
