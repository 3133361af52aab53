"""Tells what each typed line is: a field, boxes, a heading, or more of the field above."""

import re
import unicodedata
from collections.abc import Iterator

from legajo.notation.vocabulary.lookup import any_of
from legajo.read.containers.marc_text import boxes
from legajo.read.containers.marc_text.lines import LEADER, STRAY, TextField, numbered
from legajo.read.containers.marc_text.subfields import DELIMITER
from legajo.read.source import Source
from legajo.text.comparing import fold

EITHER_NAME = "100-110"  # the worksheet has one line for a person or a body

_INDICATOR = r"(?:[0-9#_\\^bB]|\|(?=[|\s$]))"  # a digit, a way to type a blank, or the fill sign
_TAG = rf"""(
    100[ ]?-[ ]?110
    | \d{{3}}
    | (?:STA|DEL|CAT|OWN|SYS|LKR) (?=[\s:#_\d]*{DELIMITER})  # Aleph's, only before a subfield
)"""
# Numbers from 160 to 209 are years that a line break left at the start of a line.
_NOT_A_YEAR = r"(?!(?:1[6-9]|20)\d\d)"

# The three notations of a data field. Their groups are the tag, the indicators (in whichever
# branch matched) and the text.
WITH_COLON = re.compile(
    rf"""
    {_TAG} \s* :
    (?: \s* ((?:{_INDICATOR}[ ]?){{0,2}}) \s* :                # `245:1b: Cartas`
      | \s* ((?:{_INDICATOR}[ ]?){{0,2}}) \s* (?={DELIMITER})  # `245: 10 $aCartas`
      | ([0-9#b]{{2}}) \s                                      # `245:10 Cartas`
    )
    \s* (.*)
    """,
    re.VERBOSE,
)
WITH_DELIMITER = re.compile(
    rf"""
    # `245 10 $aCartas`, `245.1#-$aCartas`
    {_NOT_A_YEAR} {_TAG} [\s.]*
    ((?:{_INDICATOR}\s?){{0,2}}) \#? [\s-]*
    ({DELIMITER}.*)
    """,
    re.VERBOSE,
)
# With neither colon nor delimiter, only the spacing tells a field from "245 cartas".
_WITHOUT_EITHER = re.compile(
    rf"""
    {_NOT_A_YEAR} (\d{{3}})
    (?: \s* ([\d#_][ ]?[#_] | [#_][ ]?\d) \s*  # one indicator is a blank: `100 1# Luna, Ana`
      | \s (\d[ ]?\d) \s+                      # `245 10 Cartas`
      | (\d\d) (?=[^\d\s.,])                   # `24510Cartas`
      | \s{{2,3}} (\d) \s+                     # only the second: `650  4 Minería`
      | \s (\d) \s{{2,}}                       # only the first: `100 1  Luna, Ana`
      | \s{{3,}}                               # none: `500    Nota`
      | \t+                                    # none, and a tab
    )
    (.*)
    """,
    re.VERBOSE,
)
_CONTROL = re.compile(r"(00[1-9]|FMT)(?:\s*:\s?|\s+)(.*)")  # `001: 1234`
LEADER_LINE = re.compile(
    rf"""
    (?: (?-x:{any_of("marc", "typed_lines", "leader_names")}) [\s:.]+
        (?=[\d#*^_\\ -]{{0,5}} [a-z]{{2}} .{{0,12}} \d\d)  # `LDR: *****nam a22`
      | (?=\d{{5}} [a-z]{{2}} .{{13}} 4500)                # `00000nam a2200000 a 4500`
    )
    (.*)
    """,
    re.IGNORECASE | re.VERBOSE,
)

# What the worksheet has printed on it.
_GROUP_HEADING = re.compile(r"\d{3}(?:\s?[-–]\s?\d{3})+[\s:]*")  # `600-610-650:`
_RULE = re.compile(r"[-=_*~#.\s]{3,}")  # `-----`
_HEADINGS = ("archivo fotografico", "campos fijos", "campos variables")
_TITLE = re.compile(r"hoja de trabajo( archivo fotografico)?( n[o]?)?( ?\d+)?")

# Where a second field begins within a line.
_NEXT_FIELD = re.compile(
    rf"""
    (?<=\s) (?<!-[ ])  # after a space, but not within "100 - 110"
    (?=\d{{3}} [ ]? : (?:[ ]?{_INDICATOR}{{0,2}}[ ]?:)? [ ]? {DELIMITER})  # `≠aUna 500:bb: ≠aOtra`
    | (?<=\t) (?=\d{{3}} \s? {_INDICATOR}{{0,2}} \s? {DELIMITER})  # after a tab it needs no colon
    """,
    re.VERBOSE,
)
# A mistyped tag, or a label: gluing either to the field above could publish a private note.
_LIKE_A_FIELD = re.compile(
    rf"""
    \W{{0,2}} (?:
        \d{{3}} (?![\d.,)])                                   # `541 Donación`
        | \d{{5}} \b                                          # `54100 Donación`
        | {_NOT_A_YEAR} (?=\w{{0,2}}\d) \w{{2,5}} \s* :       # `54l: Donación`
        | {_NOT_A_YEAR} (?=\w{{0,2}}\d) \w{{2,5}} [\s#_\d]* {DELIMITER}  # `54 0# $aDonación`
        | {_INDICATOR}{{2}} [\s:]* {DELIMITER}                # the tag is lost: `0# $aDonación`
        | [A-Z]{{3}} [\s#_\d]* [$≠‡|]                         # `XYZ $aInterno`
        | [A-ZÁÉÍÓÚ][A-ZÁÉÍÓÚ/ .]+ :                          # `NOTA INTERNA: revisar`
        | [A-Za-z]/[A-Z]                                      # an unknown box: `R/CONTROL`
        | (?:LDR|LEADER) \b                                   # `LDR nam`
        | (?i: (?-x:{any_of("marc", "typed_lines", "staff_labels")}) \w*
               (?:[ ](?-x:{any_of("marc", "typed_lines", "by")}))? [ ]? : )  # `Revisado por: MP`
    )
    | [≠‡$|?]a\b                                              # a first subfield: `$a Donación`
    """,
    re.VERBOSE,
)
# The label of a box that we do not know, in the value of one that we do: `12 Autor: MP`
_LABEL = re.compile(r"\s[^\W\d]{3,} ?:|\s[FR]/[^\W\d]")
_SECOND_INDICATOR_ONLY = ("222", "240", "242", "243", "245", "264", "440", "830", "856")


def text_fields_of(source: Source) -> list[TextField]:
    """Return the file's fields, leaders, boxes and stray lines, with wrapped lines joined."""
    fields: list[TextField] = []
    text = unicodedata.normalize("NFC", source.text())  # ≠ may come as = and a stroke
    text = re.sub("[\u00a0\u2000-\u200a\u202f]", " ", text)  # a word processor's spaces
    carried_blanks, may_continue = 0, False
    for number, line, blanks in numbered(text, source):
        blanks = max(blanks, carried_blanks)
        for part in _parts(line):
            found = _fields_in(part, number)
            if found and found[0].tag == STRAY and may_continue and _continues(part, blanks):
                fields[-1].text = _joined(fields[-1].text, part)
            elif found:
                found[0].blanks = blanks
                fields += found
                may_continue = found[-1].tag[:3].isdigit() and found[-1].tag >= "010"
            else:
                may_continue = False
                blanks += bool(_RULE.fullmatch(part))
            carried_blanks, blanks = 0 if found else blanks, 0
    return fields


def _parts(line: str) -> Iterator[str]:
    """Yield the parts of a line: a row of the worksheet may hold two fields, or one and boxes."""
    for part in _NEXT_FIELD.split(line):
        yield from [part] if boxes.boxes_in(part) else boxes.AFTER_A_FIELD.split(part, 1)


def _fields_in(text: str, number: int) -> list[TextField]:
    """Return what one part of a line holds; nothing for the worksheet's printed headings."""
    line = text.strip()
    words = fold(line) if len(line) < 60 else line
    if _TITLE.fullmatch(words):
        return [TextField(number, boxes.TITLE, "")]
    if words in _HEADINGS or _GROUP_HEADING.fullmatch(line) or _RULE.fullmatch(line):
        return []
    if match := LEADER_LINE.match(line):
        return [TextField(number, LEADER, match[1])]
    if match := _CONTROL.match(line):
        return [TextField(number, match[1], match[2])]
    for pattern in (WITH_COLON, WITH_DELIMITER, _WITHOUT_EITHER):
        if match := pattern.match(line):
            tag, *indicators, body = match.groups("")
            tag = tag.replace(" ", "")
            return [
                TextField(
                    number, tag, body, indicators=_placed_indicators(tag, "".join(indicators))
                )
            ]
    if re.fullmatch(r"\d{3}\s*:[\s:]*", line):  # a line of the worksheet left empty
        return []
    found = [TextField(number, name, value) for name, value in boxes.boxes_in(line)]
    if any(box.tag in boxes.PUBLISHED and _LABEL.search(box.text) for box in found):
        found = []
    return found or [TextField(number, STRAY, line)]


def _placed_indicators(tag: str, typed: str) -> str:
    """Return the indicators, with a lone one where its field has a use for it.

    The spaces that were typed around it cannot be trusted.
    """
    indicators = re.sub("[bB]", "#", "".join(typed.split()))
    is_subject = tag.startswith("6") and (tag >= "648" or indicators > "3")
    is_second = len(indicators) == 1 and (is_subject or tag in _SECOND_INDICATOR_ONLY)
    return f"#{indicators}" if is_second else indicators


def _continues(line: str, blanks: int) -> bool:
    """Tell whether a line that is no field may be joined to the field above."""
    return not _LIKE_A_FIELD.match(line) and (not blanks or bool(re.match(DELIMITER, line)))


def _joined(text: str, more: str) -> str:
    """Join a wrapped line to its field: with a space, unless it broke a range such as 1920-1930."""
    is_range = text.endswith("-") and text[-2:-1].isdigit() and more[0].isdigit()
    return f"{text}{'' if is_range else ' '}{more.strip()}".lstrip()
