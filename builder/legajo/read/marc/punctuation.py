"""ISBD punctuation: trimmed from titles and headings, kept within statements."""

import re
from collections.abc import Iterable

_ABBREVIATIONS = (
    "etc|inc|ltd|ltda|co|corp|cia|cía|dept|dpto|jr|sr|sra|dr|dra|st|sta|sto|gral|pdte|hnos|bros"
    "|ed|vol|vols|no|nos|doc|fot|ca|fl|cent|univ|op"
)
_KEEPS_ITS_STOP = re.compile(rf"(?:(?:^|[\s.\-(])(?:[^\W\d_]|{_ABBREVIATIONS})|\.\.)\.$", re.I)


def trim(text: str) -> str:
    """Drop the punctuation that only led to the next subfield, or ended the field."""
    text = text.rstrip(" /:;,=")
    if text.endswith(".") and not _KEEPS_ITS_STOP.search(text):
        return text[:-1].rstrip(" /:;,=")
    return text


def statement(subfields: Iterable[tuple[str, str]]) -> str:
    """Subfields as one run of text. `$3` says which part it is about, and leads."""
    parts = []
    for code, value in subfields:
        if any(map(str.isalnum, value)):
            parts.append(f"{value.rstrip(' :;,')}:" if code == "3" else value)
    return " ".join(parts).rstrip(" /:;,=")


def joined(parts: Iterable[str], separator: str) -> str:
    """Supply the punctuation between subfields that the cataloguer left out."""
    text = ""
    for part in parts:
        is_punctuated = not text or text[-1] in ".,:;=/-([?!" or part[0] in "([=:;/"
        text += f" {part}" if is_punctuated else f"{separator}{part}"
    return text.strip()
