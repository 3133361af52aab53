"""The boxes of ARNAD's photograph worksheet, and their places in a MARC record."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.marc_text.lines import LEADER, Entry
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
HEAD = ("TFM", *FIXED)
FOOT = ("CODIGO", "F/DESCRIPCION", "F/INGRESO", "R/DESCRIPCION", "R/INGRESO", "R/REVISION")
PUBLISHED = ("CODIGO", "F/DESCRIPCION")

_SLASHED = r"D ?[/\\.-] ?S\.?|[FR] ?/ ?(?:DESC|ING|REV)[^\W\d_]*\.?"
_NAME = re.compile(
    rf"(?<![^\s|;,])({_SLASHED}|DS|T/?R|NB|EST|NIV ?/ ?C|RGL|[GS]MD|O ?/ ?R|COLOR|BASE|C ?/ ?FEC"
    r"|FEC ?/? ?[12]|PA[IÍ]S|IDIO(?:MA)?|MOD|ORI|TFM|C[OÓ]DIGO)(?![^\W_]|/)",
    re.IGNORECASE,
)
# Boxes that must not pass for the text of a field on whose line they were typed.
AFTER_A_FIELD = re.compile(
    r"(?<=\s)(?=D/S\b|(?i:d ?/ ?s\W+[a-z]\b|[FR] ?/ ?(?:DESC|ING|REV))|C[OÓ]DIGO ?:)"
)
_BY_LETTERS = {name.replace("/", "")[:4]: name for name in (*HEAD, *FOOT)}
_FILLER = " \t:=|;,_[]"


def boxes_in(line: str) -> list[tuple[str, str]]:
    """Empty unless the line is made of boxes: `base de la estatua` is not."""
    before, *parts = _NAME.split(line)
    if before.strip(_FILLER) or not parts:
        return []
    first, value = parts[:2]
    is_short = len(value.strip(_FILLER)) <= 1
    is_marked = "/" in first or first.isupper() or value.lstrip().startswith(":")
    if not (is_marked or (is_short and value.strip(_FILLER)) or len(parts) > 4):
        return []
    names = (re.sub(r"\W", "", unaccented(name)).upper()[:4] for name in parts[::2])
    return [
        (_BY_LETTERS[name], value.strip(_FILLER))
        for name, value in zip(names, parts[1::2], strict=True)
    ]


def closes(entry: Entry) -> bool:
    value = entry.text.lower()
    return value not in ("", "d") if entry.tag == DISPLAY else (entry.tag, value) == ("EST", "d")


def fill(
    leader: str, fields: list[Field], entries: Iterable[Entry], source: Source
) -> tuple[str, list[Field]]:
    """The leader and the fields, with what the boxes say. The R/ boxes go nowhere."""
    fixed = {each.tag: each.data for each in fields if each.tag in ("007", "008")}
    changed, added = {LEADER: leader}, []
    for entry in (each for each in entries if each.text):
        origin, value = Origin(source.origin.file, line=entry.line), entry.text.lower()
        if entry.tag == "CODIGO":
            added.append(data_field("852", "", [("h", entry.text)]))
        elif entry.tag == "F/DESCRIPCION":
            added.append(data_field("583", "1", [("a", "described"), ("c", entry.text)]))
        elif box := FIXED.get(entry.tag):
            if entry.tag == DISPLAY:
                if value not in ("d", "s"):
                    source.report(UNKNOWN_DISPLAY.at(origin, entry.tag, entry.text))
                value = "s" if closes(entry) else leader[19]
            elif not re.fullmatch(box.codes, value):
                source.report(BAD_VALUE.at(origin, entry.tag, entry.text))
                continue
            elif value == "b" and entry.tag in ("NIV/C", "RGL", "MOD"):
                value = " "
            blank = " " * 40 if box.tag == "008" else "k     "
            text = changed.get(box.tag) or fixed.get(box.tag, "").ljust(len(blank))
            text = text if text.strip() else blank
            value = re.sub("[?-]", "u", value)
            changed[box.tag] = text[: box.position] + value + text[box.position + len(value) :]
    leader = changed.pop(LEADER)
    kept = [each for each in fields if each.tag not in changed]
    return leader, [*(control_field(*each) for each in sorted(changed.items())), *kept, *added]
