"""MARC as people type or copy it: ARNAD's worksheets, DuocUC's notations, catalogue displays."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.read.containers.container import Container
from legajo.read.containers.marc_text import boxes, lines
from legajo.read.containers.marc_text.boundaries import UNCLEAR, split_records
from legajo.read.containers.marc_text.lines import LEADER, Entry
from legajo.read.containers.marc_text.subfields import opening_sign, subfields_of
from legajo.read.containers.marc_text.typed_lines import (
    EITHER_NAME,
    LEADER_LINE,
    WITH_COLON,
    WITH_DELIMITER,
    entries_of,
)
from legajo.read.raw import Field, MarcRecords, TaggedRecord, control_field, data_field, positional
from legajo.read.source import Source

_BOXES = {*boxes.HEAD, *boxes.FOOT, boxes.TITLE}
_INDICATORS_BETWEEN_COLONS = re.compile(r"\d{3} ?: ?[0-9b#]{2} ?:")
_TITLE_WITHOUT_A = re.compile(r"245 ?[01] ?\d ?[^\d\s,;|].*[ /:][$|‡][bch]")
_CODED = re.compile(r"[≠‡ǂ$|?]+[a-z]")
_ARNAD, _DUOCUC = "arnad-photographs", "duocuc"  # the profiles whose manuals teach a notation
_NOTATIONS = (
    (re.compile(r"\d{3} ?: ?(?:\d?b|b\d)"), _ARNAD),
    (re.compile(r"\d{3}:[\d ]?#"), _DUOCUC),
    (re.compile(r"\d{3} ?: ?\d\d ?: "), _ARNAD),
    (re.compile(r"\d{3}(?::[\d ]{1,2}:|[\d#][\d# ])\$"), _DUOCUC),
)


def recognises(source: Source) -> bool:
    opening = lines.opening_lines(source)
    fields = [line for line in opening[:60] if _is_field(line)]
    if not fields:
        return bool(opening and LEADER_LINE.match(opening[0]))
    begins_well = _is_field(opening[0]) and not re.match(r"\d+\|", opening[0])
    return begins_well or not _is_table(opening)


def _is_field(line: str) -> bool:
    if _TITLE_WITHOUT_A.match(line):
        return True
    match = WITH_COLON.match(line) or WITH_DELIMITER.match(line)
    return bool(
        _INDICATORS_BETWEEN_COLONS.match(line) or (match and _CODED.match(match.groups()[-1]))
    )


def _is_table(opening: list[str]) -> bool:
    """Nearly every row has as many cells as a first row that is not MARC."""
    for separator in ",;|\t":
        rows = list(csv.reader((line.replace("\0", "") for line in opening), delimiter=separator))
        width, count = Counter(map(len, rows)).most_common(1)[0]
        headers = (separator.join(row) for row in rows[:5] if len(row) == width)
        has_header = any(not re.match(r"\d{3}[\s:]|LDR|.*D/S", each) for each in headers)
        if width > 1 and count >= 0.8 * len(rows) and has_header:
            return True
    return False


def read(source: Source) -> MarcRecords:
    entries = entries_of(source)
    signs = Counter(filter(None, (opening_sign(each.text) for each in entries)))
    later = Counter(re.findall(r"[$|](?=[a-z])", source.decoded.text[:50_000]))
    sign = next((sign for sign, _ in (signs or later).most_common(1)), "")
    suggested = _profile(entries, sign, source)
    is_worksheet = suggested == _ARNAD
    return MarcRecords(_records(entries, sign, is_worksheet, source), suggested)


def _profile(entries: list[Entry], sign: str, source: Source) -> str:
    if source.settings.profile:
        return source.settings.profile
    opening = lines.opening_lines(source)
    if sign == "≠" or any(each.tag in _BOXES for each in entries):
        return _ARNAD
    for notation, profile in _NOTATIONS:
        if any(map(notation.match, opening)):
            return profile
    return ""


def _records(
    entries: list[Entry], sign: str, is_worksheet: bool, source: Source
) -> Iterator[TaggedRecord]:
    for found in split_records(entries, source, is_worksheet):
        in_boxes = [each for each in found.entries if each.tag in _BOXES]
        tagged = (each for each in found.entries if each.tag not in _BOXES and each.tag != LEADER)
        fields = [_field(each, sign, source) for each in tagged if each.text]
        if not any(each.subfields or each.data for each in fields):
            source.lose(UNCLEAR.at(found.origin))
            continue
        leader = found.leader(lines.PHOTOGRAPH if is_worksheet else "")
        leader, fields = boxes.fill(leader, fields, in_boxes, source)
        yield TaggedRecord(found.origin, leader, tuple(fields))


def _field(entry: Entry, sign: str, source: Source) -> Field:
    if entry.tag == "008" and re.fullmatch("[a-z]{3}", entry.text):  # only the language
        return control_field("008", entry.text.rjust(38).ljust(40))
    if entry.tag < "010" or entry.tag == "FMT":
        is_number = entry.tag in ("001", "003")
        return control_field(entry.tag, entry.text if is_number else positional(entry.text))
    field = data_field(entry.tag, entry.indicators, subfields_of(entry, sign, source))
    if entry.tag != EITHER_NAME:
        return field
    is_inverted = "," in field.first("a").partition("(")[0].rstrip(" ,")
    is_person = not field.first("b") and (
        is_inverted or field.first("dq") or entry.indicators[:1] == "3"
    )
    return Field("100" if is_person else "110", field.indicators, field.subfields)


# The spaces round a subfield are the typist's, not the record's, so they are always tidied.
CONTAINER = Container(N_("MARC typed as text"), recognises, read)
