"""Takes Excel's codes out of a page header or footer."""

import re

from legajo.read.raw import tidy

_CODE = re.compile(
    r"""
    & (?: "[^"]*"                             # a font: `&"Arial,Bold"`
        | \d+                                 # a size: `&14`
        | K (?:[0-9A-Fa-f]{6} | \d\d[+-]\d{3})  # a colour: `&KFF0000`, `&K01+000`
        | \[ \w+ \]                           # a field by name: `&[Page]`
        | P [+-] \d+                          # a page number with an offset: `&P+1`
        | [A-Za-z&]                           # a place, a field or a style: `&C`, `&P`, `&B`
      )
    """,
    re.VERBOSE,
)
_MEANINGS = {"&&": "&", "&L": "\n", "&C": "\n", "&R": "\n"}


def header_text(coded: str) -> str:
    """Return the words of a header, with its left, centre and right on separate lines."""
    return tidy(_CODE.sub(lambda code: _MEANINGS.get(code[0], ""), coded))
