"""The full stop with which a catalogue closes a title or a heading."""

import re

from legajo.notation.vocabulary.lookup import any_of

_ABBREVIATION = any_of("marc", "punctuation", "abbreviations")
_KEEPS_ITS_STOP = re.compile(
    rf"""
    (?: (?:^|[\s.\-(]) (?:[^\W\d_] | (?-x:{_ABBREVIATION}))  # `Luna, A.`, `Luna Hnos.`
      | \.\.                                                 # `Y entonces...`
    ) \.$
    """,
    re.IGNORECASE | re.VERBOSE,
)


def without_closing_stop(text: str) -> str:
    """Drop a last full stop, unless it ends an initial, an abbreviation or an ellipsis."""
    return text[:-1] if text.endswith(".") and not _KEEPS_ITS_STOP.search(text) else text
