"""Aleph sequential: `000000001 24510 L $$aTitle`. The number tells whose line it is."""

import re
from collections.abc import Iterator

from legajo.model.problem import Origin
from legajo.read.containers.container import Container
from legajo.read.containers.marc_text import lines
from legajo.read.containers.marc_text.lines import LEADER, STRAY, Entry
from legajo.read.raw import (
    Field,
    FieldMaker,
    MarcRecords,
    TaggedRecord,
    control_field,
    leader_from,
)
from legajo.read.source import Source

_LINE = re.compile(r"(\d{9})\s([0-9A-Za-z][0-9A-Za-z ]{2})(.{0,2}?)\s+[A-Z](?:\s(.*)|$)")
_DISTINCTIVE = re.compile(r"\d{9} (?:(?:FMT|LDR|00\d) +L |.{3,5} [A-Z] \$\$)")
_KINDS = {"AU": lines.AUTHORITY, "HO": lines.HOLDINGS}  # by FMT, when there is no leader


def recognises(source: Source) -> bool:
    return any(map(_DISTINCTIVE.match, lines.opening_lines(source)[:5]))


def records(source: Source) -> Iterator[TaggedRecord]:
    for count, (number, entries) in enumerate(_by_number(source), 1):
        origin = Origin(source.origin.file, record=count, line=entries[0].line)
        if not lines.is_readable(entries, origin, source):
            continue
        texts = {each.tag: each.text for each in entries}
        kind = _KINDS.get(texts.get("FMT", "").strip(), lines.BOOK)
        leader = leader_from(texts.get(LEADER) or lines.new_leader(kind))
        fields = [_field(each, source.field_maker) for each in entries if each.tag != LEADER]
        own_number = [] if "001" in texts else [control_field("001", number)]
        yield TaggedRecord(origin, leader, (*own_number, *fields))


def _by_number(source: Source) -> list[tuple[str, list[Entry]]]:
    """A record's lines need not be together; a second leader begins another record."""
    found: list[tuple[str, list[Entry]]] = []
    latest: dict[str, list[Entry]] = {}
    number = ""
    for line, text, _ in lines.numbered(source.text(), source):
        if match := _LINE.match(text):
            entry = Entry(line, match[2].strip().upper(), match[4] or "", indicators=match[3])
        else:
            entry = Entry(line, STRAY, text)
        number = text[:9] if re.match(r"\d{9}", text) else number
        if not number:
            source.report(lines.BEFORE_RECORDS.at(Origin(source.origin.file, line=line), "", text))
            continue
        own = latest.get(number)
        if own is None or (entry.tag in ("FMT", LEADER) and any(e.tag == entry.tag for e in own)):
            own = latest[number] = []
            found.append((number, own))
        if own and own[-1].tag == entry.tag and entry.text.startswith("$$9^"):
            own[-1].text += _continued(entry.text)
        else:
            own.append(entry)
    return found


def _continued(text: str) -> str:
    """A long field goes on after `$$9^` with a new subfield, or after `$$9^^` within one."""
    return " " + re.sub(r"^\$\$.", "", text[5:]) if text.startswith("$$9^^") else text[4:]


def _field(entry: Entry, maker: FieldMaker) -> Field:
    before, *parts = re.split(r"\$\$(?!\$)", entry.text)
    if not parts and (entry.tag < "010" or not entry.tag.isdigit()):
        return maker.control_field(entry.tag, before.replace("^", " "))
    subfields = [("", before.strip()), *((each[:1], each[1:]) for each in parts)]
    return maker.data_field(entry.tag, entry.indicators, subfields)


CONTAINER = Container(
    "Aleph", recognises, lambda source: MarcRecords(records(source)), blank_signs="^"
)
