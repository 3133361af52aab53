"""The subfields of 002 and 008, put into the positions that MARC 21 gives them."""

import re

from legajo.notation.vocabulary.lookup import any_of
from legajo.read.raw import Field, control_field
from legajo.text.comparing import fold

# The codes that each subfield of 002 may hold: the manual's, and MARC 21's others.
LEADER_CODES = {"a": "cdnap", "b": "acdgijmpotefkr", "c": "acdmsnbi", "d": "a"}
# Each subfield of 008: its position and its length.
POSITIONS = {
    "a": (0, 6),  # date entered
    "b": (6, 1),  # type of date
    "c": (7, 4),  # date 1
    "d": (11, 4),  # date 2
    "e": (15, 3),  # country
    "f": (35, 3),  # language
    "g": (38, 1),  # modified record
    "h": (39, 1),  # cataloguing source
    "i": (18, 4),  # illustrations
    "j": (22, 1),  # audience
    "k": (23, 1),  # form of item
    "l": (24, 4),  # nature of contents
    "m": (28, 1),  # government publication
    "n": (29, 1),  # conference
    "o": (30, 1),  # homage
    "p": (31, 1),  # index
    "q": (33, 1),  # literary form
    "r": (34, 1),  # biography
}
_FOR_TEXTS_ONLY = "ijklmnopqr"

# 002 ^b has no code for a still picture, so 245 ^h or 300 ^a must name it. The keys are 007's.
_PICTURES = {
    "kh": any_of("marc", "pictures", "photographs"),
    "kj": any_of("marc", "pictures", "graphics"),
}


def code_in(field: Field, subfield: str) -> str:
    """Return the code in a subfield, in lower case and without the form's blanks."""
    return field.first(subfield).strip("_ ").lower()


def picture_field(coded: Field, *designations: str) -> Field | None:
    """Return an 007 if the worksheet is of a still picture, as its `designations` say."""
    if code_in(coded, "b") in ("", "a", "g", "k"):
        for form, words in _PICTURES.items():
            if any(re.match(rf"[\d ]*{words}(?:e?s)?\b", fold(text)) for text in designations):
                return control_field("007", form)
    return None


def leader_of(coded: Field, is_picture: bool, has_host: bool) -> str:
    """Make a MARC 21 leader from 002, with defaults for missing and unknown codes."""
    status, kind, level, control = (
        code if len(code := code_in(coded, subfield)) == 1 and code in known else ""
        for subfield, known in LEADER_CODES.items()
    )
    kind = "k" if is_picture else kind or "a"
    if level in ("", "n"):  # n is the books' worksheet's default
        level = "a" if has_host else "m"
    return f"00000{status or 'n'}{kind}{level}{control or ' '}a2200000 a 4500"


def fixed_field(coded: Field, leader: str) -> Field:
    """Make a MARC 21 008 from the manual's, leaving out codes that are too long."""
    positions = [" "] * 40
    for subfield, (start, length) in POSITIONS.items():
        value = code_in(coded, subfield)
        if subfield in "cd" and value:  # `19__` is a year that is partly known
            value = value.replace("_", "u").ljust(length, "u")
        if len(value) <= length and (leader[6] in "at" or subfield not in _FOR_TEXTS_ONLY):
            positions[start : start + len(value)] = value
    return control_field("008", "".join(positions))
