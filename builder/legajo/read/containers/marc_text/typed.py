"""MARC as people type or copy it: ARNAD's worksheets, DuocUC's notations, catalogue displays."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.read.containers.container import Container
from legajo.read.containers.marc_text import boxes, lines
from legajo.read.containers.marc_text.boundaries import UNCLEAR, split_records
from legajo.read.containers.marc_text.lines import LEADER, TextField
from legajo.read.containers.marc_text.subfields import opening_sign, subfields_of
from legajo.read.containers.marc_text.typed_lines import (
    EITHER_NAME,
    LEADER_LINE,
    WITH_COLON,
    WITH_DELIMITER,
    text_fields_of,
)
from legajo.read.raw import (
    Field,
    MarcRecords,
    TaggedRecord,
    control_field,
    data_field,
    with_plain_blanks,
)
from legajo.read.source import Source

_BOXES = {*boxes.HEAD, *boxes.FOOT, boxes.TITLE}
_INDICATORS_BETWEEN_COLONS = re.compile(r"\d{3} ?: ?[0-9b#]{2} ?:")  # `245:1b:`
# `245 10 Cartas /$cAna Luna`
_TITLE_WITHOUT_A = re.compile(r"245 ?[01] ?\d ?[^\d\s,;|].*[ /:][$|‡][bch]")
_CODED = re.compile(r"[≠‡ǂ$|?]+[a-z]")  # `$a`
_ARNAD, _DUOCUC = "arnad-photographs", "duocuc"  # the profiles whose manuals teach a notation
_NOTATIONS = (
    (re.compile(r"\d{3} ?: ?(?:\d?b|b\d)"), _ARNAD),  # `100:1b`
    (re.compile(r"\d{3}:[\d ]?#"), _DUOCUC),  # `100:1#`
    (re.compile(r"\d{3} ?: ?\d\d ?: "), _ARNAD),  # `245:10: Cartas`
    (re.compile(r"\d{3}(?::[\d ]{1,2}:|[\d#][\d# ])\$"), _DUOCUC),  # `245:10:$a`, `24510$a`
)


def recognises(source: Source) -> bool:
    """Tell whether the file begins with typed MARC, and is not a table that holds some."""
    opening = lines.opening_lines(source)
    fields = [line for line in opening[:60] if _is_field(line)]
    if not fields:
        return bool(opening and LEADER_LINE.match(opening[0]))
    begins_well = _is_field(opening[0]) and not re.match(r"\d+\|", opening[0])
    return begins_well or not _is_table(opening)


def _is_field(line: str) -> bool:
    """Tell whether a line is unmistakably a MARC field."""
    if _TITLE_WITHOUT_A.match(line):
        return True
    match = WITH_COLON.match(line) or WITH_DELIMITER.match(line)
    return bool(
        _INDICATORS_BETWEEN_COLONS.match(line) or (match and _CODED.match(match.groups()[-1]))
    )


def _is_table(opening: list[str]) -> bool:
    """Tell whether nearly every row has as many cells as a first row that is not MARC."""
    for separator in ",;|\t":
        rows = list(csv.reader((line.replace("\0", "") for line in opening), delimiter=separator))
        width, count = Counter(map(len, rows)).most_common(1)[0]
        headers = (separator.join(row) for row in rows[:5] if len(row) == width)
        has_header = any(not re.match(r"\d{3}[\s:]|LDR|.*D/S", header) for header in headers)
        if width > 1 and count >= 0.8 * len(rows) and has_header:
            return True
    return False


def read(source: Source) -> MarcRecords:
    """Return the file's records, and the profile that its notation points to."""
    text_fields = text_fields_of(source)
    signs = Counter(filter(None, (opening_sign(text_field.text) for text_field in text_fields)))
    later = Counter(re.findall(r"[$|](?=[a-z])", source.decoded.text[:50_000]))
    sign = next((sign for sign, _ in (signs or later).most_common(1)), "")
    suggested = _profile(text_fields, sign, source)
    is_worksheet = suggested == _ARNAD
    return MarcRecords(_records(text_fields, sign, is_worksheet, source), suggested)


def _profile(text_fields: list[TextField], sign: str, source: Source) -> str:
    """Return the profile that is set, else the one whose manual teaches this notation, if any."""
    if source.settings.profile:
        return source.settings.profile
    opening = lines.opening_lines(source)
    if sign == "≠" or any(text_field.tag in _BOXES for text_field in text_fields):
        return _ARNAD
    for notation, profile in _NOTATIONS:
        if any(map(notation.match, opening)):
            return profile
    return ""


def _records(
    text_fields: list[TextField], sign: str, is_worksheet: bool, source: Source
) -> Iterator[TaggedRecord]:
    for framed in split_records(text_fields, source, is_worksheet):
        in_boxes = [text_field for text_field in framed.fields if text_field.tag in _BOXES]
        tagged = (
            text_field
            for text_field in framed.fields
            if text_field.tag not in _BOXES and text_field.tag != LEADER
        )
        fields = [_field(text_field, sign, source) for text_field in tagged if text_field.text]
        if not any(field.subfields or field.data for field in fields):
            source.lose(UNCLEAR.at(framed.origin))
            continue
        leader = framed.leader(lines.PHOTOGRAPH if is_worksheet else "")
        leader, fields = boxes.fill(leader, fields, in_boxes, source)
        yield TaggedRecord(framed.origin, leader, tuple(fields))


def _field(text_field: TextField, sign: str, source: Source) -> Field:
    """Make a MARC field. The worksheet's 100-110 becomes whichever its name looks like."""
    if text_field.tag == "008" and re.fullmatch("[a-z]{3}", text_field.text):  # only the language
        return control_field("008", text_field.text.rjust(38).ljust(40))
    if text_field.tag < "010" or text_field.tag == "FMT":
        is_number = text_field.tag in ("001", "003")
        return control_field(
            text_field.tag, text_field.text if is_number else with_plain_blanks(text_field.text)
        )
    field = data_field(
        text_field.tag, text_field.indicators, subfields_of(text_field, sign, source)
    )
    if text_field.tag != EITHER_NAME:
        return field
    is_inverted = "," in field.first("a").partition("(")[0].rstrip(" ,")
    is_person = not field.first("b") and (
        is_inverted or field.first("dq") or text_field.indicators[:1] == "3"
    )
    return Field("100" if is_person else "110", field.indicators, field.subfields)


# The spaces round a subfield are the typist's, not the record's, so they are always tidied.
CONTAINER = Container(N_("MARC typed as text"), recognises, read)
