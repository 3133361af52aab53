"""Aleph sequential: `000000001 24510 L $$aTitle`. The number tells whose line it is."""

import re
from collections.abc import Iterator

from legajo.model.problem import Origin
from legajo.read.containers.container import Container
from legajo.read.containers.marc_text import lines
from legajo.read.containers.marc_text.lines import LEADER, STRAY, TextField
from legajo.read.raw import (
    Field,
    FieldMaker,
    MarcRecords,
    TaggedRecord,
    control_field,
    leader_from,
)
from legajo.read.source import Source

_LINE = re.compile(
    r"""
    # `000000001 24510 L $$aTitle`
    (\d{9}) \s                      # the record's number
    ([0-9A-Za-z][0-9A-Za-z ]{2})    # the tag
    (.{0,2}?) \s+                   # the indicators
    [A-Z] (?:\s(.*)|$)              # the alphabet, then the text
    """,
    re.VERBOSE,
)
# `000000001 FMT   L BK` or `000000001 24510 L $$aTitle`
_DISTINCTIVE = re.compile(r"\d{9} (?:(?:FMT|LDR|00\d) +L |.{3,5} [A-Z] \$\$)")
_KINDS = {"AU": lines.AUTHORITY, "HO": lines.HOLDINGS}  # by FMT, when there is no leader


def recognises(source: Source) -> bool:
    return any(map(_DISTINCTIVE.match, lines.opening_lines(source)[:5]))


def records(source: Source) -> Iterator[TaggedRecord]:
    """Yield the records. One with no 001 takes its Aleph number as that."""
    for count, (number, text_fields) in enumerate(_by_number(source), 1):
        origin = Origin(source.origin.file, record=count, line=text_fields[0].line)
        if not lines.is_readable(text_fields, origin, source):
            continue
        texts = {text_field.tag: text_field.text for text_field in text_fields}
        kind = _KINDS.get(texts.get("FMT", "").strip(), lines.BOOK)
        leader = leader_from(texts.get(LEADER) or lines.new_leader(kind))
        fields = [
            _field(text_field, source.field_maker)
            for text_field in text_fields
            if text_field.tag != LEADER
        ]
        own_number = [] if "001" in texts else [control_field("001", number)]
        yield TaggedRecord(origin, leader, (*own_number, *fields))


def _by_number(source: Source) -> list[tuple[str, list[TextField]]]:
    """Return each record's number and fields.

    A record's lines need not be together; a second leader begins another record.
    """
    found: list[tuple[str, list[TextField]]] = []
    latest: dict[str, list[TextField]] = {}
    number = ""
    for line, text, _ in lines.numbered(source.text(), source):
        if match := _LINE.match(text):
            text_field = TextField(
                line, match[2].strip().upper(), match[4] or "", indicators=match[3]
            )
        else:
            text_field = TextField(line, STRAY, text)
        number = text[:9] if re.match(r"\d{9}", text) else number
        if not number:
            source.report(lines.BEFORE_RECORDS.at(Origin(source.origin.file, line=line), "", text))
            continue
        own = latest.get(number)
        if own is None or (
            text_field.tag in ("FMT", LEADER)
            and any(earlier.tag == text_field.tag for earlier in own)
        ):
            own = latest[number] = []
            found.append((number, own))
        if own and own[-1].tag == text_field.tag and text_field.text.startswith("$$9^"):
            own[-1].text += _continued(text_field.text)
        else:
            own.append(text_field)
    return found


def _continued(text: str) -> str:
    """Return what a continuation line adds to its field.

    A long field goes on after `$$9^` with a new subfield, or after `$$9^^` within one.
    """
    return " " + re.sub(r"^\$\$.", "", text[5:]) if text.startswith("$$9^^") else text[4:]


def _field(text_field: TextField, maker: FieldMaker) -> Field:
    before, *parts = re.split(r"\$\$(?!\$)", text_field.text)
    if not parts and (text_field.tag < "010" or not text_field.tag.isdigit()):
        return maker.control_field(text_field.tag, before.replace("^", " "))
    subfields = [("", before.strip()), *((part[:1], part[1:]) for part in parts)]
    return maker.data_field(text_field.tag, text_field.indicators, subfields)


CONTAINER = Container(
    "Aleph", recognises, lambda source: MarcRecords(records(source)), blank_signs="^"
)
