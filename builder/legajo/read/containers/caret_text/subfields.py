"""The text of one field: indicators, then subfields that start with `^` and a letter."""

import re

from legajo.read.raw import Field, data_field

INDICATORS = re.compile(r"[0-9_#\\ \t]{0,4}(?=\^)")  # the _3 of `_3^aTítulo`
_SUBFIELD = re.compile(r"\^([A-Za-z0-9])")
_RULED_LINE = re.compile(r"(?:^|\s)_+\s*$")  # the blank of a form: `Bogotá ____`
# The manual leaves their first indicator blank, so one that stands alone is the second.
_SECOND_ONLY = (243, 245, 246, 440, 650, 651)


def field_of(tag: int, text: str) -> Field:
    """Split a field's text into indicators and subfields.

    Text before the first subfield is `^a`; a subfield of blanks (`___`) is no subfield.
    """
    indicators = ""
    if match := INDICATORS.match(text):
        written, text = match[0], text[match.end() :]
        indicators = "".join(written.split())
        if len(indicators) > 2 and indicators.isdigit():  # a year or a number, without its ^a
            indicators, text = "", written + text
        elif len(indicators) == 1 and tag in _SECOND_ONLY and written.endswith(indicators):
            indicators = f" {indicators}"
    lead, *rest = _SUBFIELD.split(text)
    pairs = zip(("a", *rest[::2]), (lead, *rest[1::2]), strict=True)
    return data_field(
        f"{tag:03}", indicators, ((code, _RULED_LINE.sub("", value)) for code, value in pairs)
    )
