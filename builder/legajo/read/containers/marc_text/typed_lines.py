"""Tells what each typed line is: a field, boxes, a heading, or more of the field above."""

import re
import unicodedata
from collections.abc import Iterator

from legajo.read.containers.marc_text import boxes
from legajo.read.containers.marc_text.lines import LEADER, STRAY, Entry, numbered
from legajo.read.containers.marc_text.subfields import DELIMITER
from legajo.read.source import Source
from legajo.text.comparing import fold

EITHER_NAME = "100-110"  # the worksheet has one line for a person or a body

_ONE = r"[0-9#_\\^bB]"
_TAG = rf"(100 ?- ?110|\d{{3}}|(?:STA|DEL|CAT|OWN|SYS|LKR)(?=[\s:#_\d]*{DELIMITER}))"
# Numbers from 160 to 209 are years that a line break left at the start of a line.
_NOT_A_YEAR = r"(?!(?:1[6-9]|20)\d\d)"
WITH_COLON = re.compile(
    rf"{_TAG}\s*:(?:\s*((?:{_ONE} ?){{0,2}})\s*:|\s*((?:{_ONE} ?){{0,2}})\s*(?={DELIMITER})"
    r"|([0-9#b]{2})\s)\s*(.*)"
)
WITH_DELIMITER = re.compile(
    rf"{_NOT_A_YEAR}{_TAG}[\s.]*((?:{_ONE}\s?){{0,2}})#?[\s-]*({DELIMITER}.*)"
)
_WITHOUT_EITHER = re.compile(
    rf"{_NOT_A_YEAR}(\d{{3}})(?:\s*([\d#_] ?[#_]|[#_] ?\d)\s*|\s(\d ?\d)\s+|(\d\d)(?=[^\d\s.,])"
    r"|\s{2,3}(\d)\s+|\s(\d)\s{2,}|\s{3,}|\t+)(.*)"
)
_CONTROL = re.compile(r"(00[1-9]|FMT)(?:\s*:\s?|\s+)(.*)")
LEADER_LINE = re.compile(
    r"(?:(?:LDR|LEADER|L[IÍ]DER|CABECERA|000)[\s:.]+(?=[\d#*^_\\ -]{0,5}[a-z]{2}.{0,12}\d\d)"
    r"|(?=\d{5}[a-z]{2}.{13}4500))(.*)",
    re.IGNORECASE,
)
_GROUP_HEADING = re.compile(r"\d{3}(?:\s?[-–]\s?\d{3})+[\s:]*")
_RULE = re.compile(r"[-=_*~#.\s]{3,}")
_HEADINGS = ("archivo fotografico", "campos fijos", "campos variables")
_TITLE = re.compile(r"hoja de trabajo( archivo fotografico)?( n[o]?)?( ?\d+)?")
_NEXT_FIELD = re.compile(
    rf"(?<=\s)(?<!- )(?=\d{{3}} ?:(?: ?{_ONE}{{0,2}} ?:)? ?{DELIMITER})"
    rf"|(?<=\t)(?=\d{{3}}\s?{_ONE}{{0,2}}\s?{DELIMITER})"
)
# A mistyped tag, or a label: gluing either to the field above could publish a private note.
_LIKE_A_FIELD = re.compile(
    rf"\W{{0,2}}(?:\d{{3}}(?![\d.,)])|\d{{5}}\b|{_NOT_A_YEAR}(?=\w{{0,2}}\d)\w{{2,5}}\s*:"
    rf"|{_NOT_A_YEAR}(?=\w{{0,2}}\d)\w{{2,5}}[\s#_\d]*{DELIMITER}|{_ONE}{{2}}[\s:]*{DELIMITER}"
    r"|[A-Z]{3}[\s#_\d]*[$≠‡|]|[A-ZÁÉÍÓÚ][A-ZÁÉÍÓÚ/ .]+:|[A-Za-z]/[A-Z]|(?:LDR|LEADER)\b"
    r"|(?i:(?:revis|ingres|digit|catalog|descri)\w*(?: por)? ?:))|[≠‡$|?]a\b"
)
_LABEL = re.compile(r"\s[^\W\d]{3,} ?:|\s[FR]/[^\W\d]")  # of a box that we do not know
_SECOND_INDICATOR_ONLY = ("222", "240", "242", "243", "245", "264", "440", "830", "856")


def entries_of(source: Source) -> list[Entry]:
    entries: list[Entry] = []
    text = unicodedata.normalize("NFC", source.text())  # ≠ may come as = and a stroke
    text = re.sub("[\u00a0\u2000-\u200a\u202f]", " ", text)  # a word processor's spaces
    skipped, is_open = 0, False
    for number, line, blanks in numbered(text, source):
        blanks = max(blanks, skipped)
        for part in _parts(line):
            found = _entries_in(part, number)
            if found and found[0].tag == STRAY and is_open and _continues(part, blanks):
                entries[-1].text = _joined(entries[-1].text, part)
            elif found:
                found[0].blanks = blanks
                entries += found
                is_open = found[-1].tag[:3].isdigit() and found[-1].tag >= "010"
            else:
                is_open = False
                blanks += bool(_RULE.fullmatch(part))
            skipped, blanks = 0 if found else blanks, 0
    return entries


def _parts(line: str) -> Iterator[str]:
    """A row of the worksheet may hold two fields, or a field and boxes."""
    for part in _NEXT_FIELD.split(line):
        yield from [part] if boxes.boxes_in(part) else boxes.AFTER_A_FIELD.split(part, 1)


def _entries_in(text: str, number: int) -> list[Entry]:
    """None for the worksheet's printed headings."""
    line = text.strip()
    words = fold(line) if len(line) < 60 else line
    if _TITLE.fullmatch(words):
        return [Entry(number, boxes.TITLE, "")]
    if words in _HEADINGS or _GROUP_HEADING.fullmatch(line) or _RULE.fullmatch(line):
        return []
    if match := LEADER_LINE.match(line):
        return [Entry(number, LEADER, match[1])]
    if match := _CONTROL.match(line):
        return [Entry(number, match[1], match[2])]
    for pattern in (WITH_COLON, WITH_DELIMITER, _WITHOUT_EITHER):
        if match := pattern.match(line):
            tag, *indicators, body = match.groups("")
            tag = tag.replace(" ", "")
            return [Entry(number, tag, body, indicators=_placed(tag, "".join(indicators)))]
    if re.fullmatch(r"\d{3}\s*:[\s:]*", line):  # a line of the worksheet left empty
        return []
    found = [Entry(number, name, value) for name, value in boxes.boxes_in(line)]
    if any(each.tag in boxes.PUBLISHED and _LABEL.search(each.text) for each in found):
        found = []
    return found or [Entry(number, STRAY, line)]


def _placed(tag: str, typed: str) -> str:
    """Spaces cannot be trusted, so a lone indicator goes where its field has a use for it."""
    indicators = re.sub("[bB]", "#", "".join(typed.split()))
    is_subject = tag.startswith("6") and (tag >= "648" or indicators > "3")
    is_second = len(indicators) == 1 and (is_subject or tag in _SECOND_INDICATOR_ONLY)
    return f"#{indicators}" if is_second else indicators


def _continues(line: str, blanks: int) -> bool:
    return not _LIKE_A_FIELD.match(line) and (not blanks or bool(re.match(DELIMITER, line)))


def _joined(text: str, more: str) -> str:
    is_range = text.endswith("-") and text[-2:-1].isdigit() and more[0].isdigit()
    return f"{text}{'' if is_range else ' '}{more.strip()}".lstrip()
