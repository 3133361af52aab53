"""MARC-8 to Unicode, on pymarc's tables. Its own decoder misreads some escape sequences."""

import re
import sys
import unicodedata

from pymarc.marc8_mapping import CODESETS, ODD_MAP

LOST = "\ufffd"

_BASIC_LATIN, _ANSEL, _EAST_ASIAN = b"BE1"
_ESCAPE = re.compile(
    r"""
    \x1b (?:
        ([gbps])  # ESC g: Greek symbols, subscripts, superscripts, or back to Latin
        | (\$?[(,] | \$?[)\-] | \$) !? ([0-~])  # ESC ( N: which half of the table, then which set
    )
    """,
    re.VERBOSE,
)
_CHARACTER_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,6});")
_HIGH_BYTES = range(0xDC80, 0xDD00)
_JOINERS = {0x8D: "\u200d", 0x8E: "\u200c"}


def undecoded(raw: bytes) -> str:
    """Return bytes as `from_marc8` takes them, so that they can stand beside Unicode text."""
    return raw.decode("ascii", "surrogateescape")


def from_marc8(text: str) -> str:
    """Decode one subfield. What cannot be read becomes `LOST`."""
    if text.isascii() and "\x1b" not in text:
        return with_references(text)
    sets, position, accents = [_BASIC_LATIN, _ANSEL], 0, ""
    letters = []
    while position < len(text):
        if escape := _ESCAPE.match(text, position):
            short, target, final = escape.groups("")
            half = 1 if target.endswith((")", "-")) else 0
            sets[half] = _BASIC_LATIN if short == "s" else ord(short + final)
            position = escape.end()
            continue
        letter, is_accent, width = _character(text, position, sets)
        position += width
        if is_accent:  # it comes before its letter, and in Unicode after
            accents += letter
        elif letter:
            letters.append(letter + accents)
            accents = ""
    return unicodedata.normalize("NFC", "".join(letters) + (LOST if accents else ""))


def with_references(text: str) -> str:
    """Replace each character reference by its character.

    `&#x20AC;` is MARC-8's way of writing a character that it lacks.
    """
    return _CHARACTER_REFERENCE.sub(_referenced, text)


def _referenced(reference: re.Match[str]) -> str:
    return chr(min(int(reference[1], 16), sys.maxunicode))


def _character(text: str, position: int, sets: list[int]) -> tuple[str, bool, int]:
    """Return the next character, whether it is an accent, and how much of the text it takes."""
    code = ord(text[position])
    is_high = code in _HIGH_BYTES
    if code == 0x1B:
        return LOST, False, 1
    if code <= 0x20 or (code > 0x7F and not is_high):
        return text[position], False, 1
    if reference := _CHARACTER_REFERENCE.match(text, position):
        return _referenced(reference), False, len(reference[0])
    code &= 0xFF
    if 0x80 <= code < 0xA0:
        return _JOINERS.get(code, ""), False, 1
    table, width = CODESETS.get(sets[is_high], {}), 1
    if sets[is_high] == _EAST_ASIAN:
        code, width = int.from_bytes(bytes(ord(c) & 0x7F for c in text[position : position + 3])), 3
    # A set may be called into either half of the code table.
    point, is_accent = table.get(code) or table.get(code ^ 0x80) or (ODD_MAP.get(code, 0), 0)
    return chr(point) if point else LOST, bool(is_accent), width
