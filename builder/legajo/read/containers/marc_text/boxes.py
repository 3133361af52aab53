"""The boxes of ARNAD's photograph worksheet, and their places in a MARC record."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.marc_text.lines import LEADER, TextField
from legajo.read.raw import Field, control_field, data_field
from legajo.read.source import Source
from legajo.text.comparing import unaccented

BAD_VALUE = ProblemKind(
    "worksheet-box-value",
    Severity.WARNING,
    N_("This box does not hold one of its codes, so it was ignored."),
    N_("Leave one code in the box, or leave it empty."),
)
UNKNOWN_DISPLAY = ProblemKind(
    "worksheet-display-unknown",
    Severity.WARNING,
    N_("The D/S box holds neither d nor s, so the record is withheld."),
    N_("Write d to publish the record, or s to withhold it."),
)


class Box(NamedTuple):
    """Where a box's value goes in the leader or a control field, and what it may be."""

    tag: str
    position: int
    codes: str  # a regular expression


DISPLAY, TITLE = "D/S", "HOJA DE TRABAJO"
FIXED = {
    "EST": Box(LEADER, 5, "[acdnp]"),
    "TR": Box(LEADER, 6, "[a-gijkmoprt]"),
    "NB": Box(LEADER, 7, "[abcdims]"),
    "NIV/C": Box(LEADER, 17, "[1-8buz]"),
    "RGL": Box(LEADER, 18, "[abcinu]"),
    DISPLAY: Box(LEADER, 19, "[ds]"),
    "GMD": Box("007", 0, "[a-z]"),
    "SMD": Box("007", 1, "[a-z]"),
    "O/R": Box("007", 2, "[foru]"),
    "COLOR": Box("007", 3, "[a-z]"),
    "BASE": Box("007", 4, "[a-z]"),
    "C/FEC": Box("008", 6, "[a-z]"),
    "FEC/1": Box("008", 7, r"\d[\du?-]{3}"),
    "FEC/2": Box("008", 11, r"\d[\du?-]{3}"),
    "PAIS": Box("008", 15, "[a-z]{1,3}"),
    "IDIO": Box("008", 35, "[a-z]{3}"),
    "MOD": Box("008", 38, "[a-z]"),
    "ORI": Box("008", 39, "[a-z]"),
}
# The boxes that the form has above the fields, and below them.
HEAD = ("TFM", *FIXED)
FOOT = ("CODIGO", "F/DESCRIPCION", "F/INGRESO", "R/DESCRIPCION", "R/INGRESO", "R/REVISION")
PUBLISHED = ("CODIGO", "F/DESCRIPCION")

_NAME = re.compile(
    r"""
    (?<![^\s|;,])  # at the start of the line, or after a separator
    (
        D[ ]?[/\\.-][ ]?S\.?                              # `D/S`, `D.S.`
        | [FR][ ]?/[ ]?(?:DESC|ING|REV)[^\W\d_]*\.?       # `F/DESCRIPCION`, `R / Ing.`
        | DS | T/?R | NB | EST | NIV[ ]?/[ ]?C | RGL      # the leader's: `NIV/C`
        | [GS]MD | O[ ]?/[ ]?R | COLOR | BASE             # 007's: `O/R`
        | C[ ]?/[ ]?FEC | FEC[ ]?/?[ ]?[12] | PA[IÍ]S | IDIO(?:MA)? | MOD | ORI  # 008's: `FEC/1`
        | TFM | C[OÓ]DIGO
    )
    (?![^\W_]|/)  # and not the start of a longer word
    """,
    re.IGNORECASE | re.VERBOSE,
)
# Boxes that must not pass for the text of a field on whose line they were typed.
AFTER_A_FIELD = re.compile(
    r"""
    (?<=\s) (?=
        D/S\b                               # `500 ≠aNota D/S`
        | (?i: d[ ]?/[ ]?s\W+[a-z]\b        # `500 ≠aNota d/s: s`
             | [FR][ ]?/[ ]?(?:DESC|ING|REV))  # `500 ≠aNota R/Ingreso: MP`
        | C[OÓ]DIGO[ ]?:                    # `500 ≠aNota CODIGO: 12`
    )
    """,
    re.VERBOSE,
)
_BY_LETTERS = {name.replace("/", "")[:4]: name for name in (*HEAD, *FOOT)}
_FILLER = " \t:=|;,_[]"


def boxes_in(line: str) -> list[tuple[str, str]]:
    """Return the name and value of each box in a line.

    There are none unless the line is made of boxes: `base de la estatua` is not.
    """
    before, *parts = _NAME.split(line)
    if before.strip(_FILLER) or not parts:
        return []
    first, value = parts[:2]
    is_short = len(value.strip(_FILLER)) <= 1
    is_clearly_a_name = "/" in first or first.isupper() or value.lstrip().startswith(":")
    if not (is_clearly_a_name or (is_short and value.strip(_FILLER)) or len(parts) > 4):
        return []
    names = (re.sub(r"\W", "", unaccented(name)).upper()[:4] for name in parts[::2])
    return [
        (_BY_LETTERS[name], value.strip(_FILLER))
        for name, value in zip(names, parts[1::2], strict=True)
    ]


def closes(text_field: TextField) -> bool:
    """Tell whether a box withholds its record: D/S with anything but d, or EST with d."""
    value = text_field.text.lower()
    return (
        value not in ("", "d")
        if text_field.tag == DISPLAY
        else (text_field.tag, value) == ("EST", "d")
    )


def fill(
    leader: str, fields: list[Field], text_fields: Iterable[TextField], source: Source
) -> tuple[str, list[Field]]:
    """Return the leader and the fields, with what the boxes say. The R/ boxes go nowhere."""
    fixed = {field.tag: field.data for field in fields if field.tag in ("007", "008")}
    changed, added = {LEADER: leader}, []
    for text_field in (text_field for text_field in text_fields if text_field.text):
        origin, value = Origin(source.origin.file, line=text_field.line), text_field.text.lower()
        if text_field.tag == "CODIGO":
            added.append(data_field("852", "", [("h", text_field.text)]))
        elif text_field.tag == "F/DESCRIPCION":
            added.append(data_field("583", "1", [("a", "described"), ("c", text_field.text)]))
        elif box := FIXED.get(text_field.tag):
            if text_field.tag == DISPLAY:
                if value not in ("d", "s"):
                    source.report(UNKNOWN_DISPLAY.at(origin, text_field.tag, text_field.text))
                value = "s" if closes(text_field) else leader[19]
            elif not re.fullmatch(box.codes, value):
                source.report(BAD_VALUE.at(origin, text_field.tag, text_field.text))
                continue
            elif value == "b" and text_field.tag in ("NIV/C", "RGL", "MOD"):
                value = " "
            blank = " " * 40 if box.tag == "008" else "k     "
            text = changed.get(box.tag) or fixed.get(box.tag, "").ljust(len(blank))
            text = text if text.strip() else blank
            value = re.sub("[?-]", "u", value)
            changed[box.tag] = text[: box.position] + value + text[box.position + len(value) :]
    leader = changed.pop(LEADER)
    kept = [field for field in fields if field.tag not in changed]
    return leader, [*(control_field(*pair) for pair in sorted(changed.items())), *kept, *added]
