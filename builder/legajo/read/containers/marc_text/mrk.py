"""MarcEdit's and MARCMaker's text: `=245  10$aTitle`."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.notation.encodings import DAMAGED, wide_encoding
from legajo.read.containers.container import Container
from legajo.read.containers.iso2709.encodings import MARC8, is_marc8
from legajo.read.containers.iso2709.marc8 import LOST, from_marc8, undecoded
from legajo.read.containers.marc_text.boundaries import split_records
from legajo.read.containers.marc_text.lines import LEADER, STRAY, Entry, numbered, opening_lines
from legajo.read.containers.marc_text.mnemonics import expand
from legajo.read.raw import Field, MarcRecords, TaggedRecord
from legajo.read.source import Source

UNKNOWN_MNEMONIC = ProblemKind(
    "marc-mnemonic-unknown",
    Severity.WARNING,
    N_("This is not a MARCMaker mnemonic, so it is shown as it was typed."),
    N_("Type the character itself, or ignore this if the braces are part of the text."),
)

_LINE = re.compile(r"=([0-9A-Za-z]{3})(?:\s{1,2}|$|(?=[\\\d]{2}\$))(.*)")
_DISTINCTIVE = re.compile(r"=(LDR\s|00\d\s|\d{3}\s+\S{0,2}\s?\$)", re.IGNORECASE)
_RUN_ON = re.compile(r"(?<=.)(?==(?:\d{3}  [\\\d ]{2}\$|LDR  ))")  # a line break was lost
_LIKE_A_FIELD = re.compile(r"=|\W?(LDR|\w{3}\s+[\\\d#]{0,2}\$|\d{3}\s\s)|[\\\d]{2}\$")
_DELIMITER = re.compile(r"\$|\{us\}|\{1F\}|\x1f")


def recognises(source: Source) -> bool:
    return any(map(_DISTINCTIVE.match, opening_lines(source)[:5]))


def records(source: Source) -> Iterator[TaggedRecord]:
    data = source.data
    in_marc8 = not wide_encoding(data) and is_marc8(data, source.settings.encoding)
    entries = _entries(undecoded(data) if in_marc8 else source.text(), source)
    for found in split_records(entries, source):
        fields = (_field(each, source) for each in found.entries if each.tag != LEADER)
        yield TaggedRecord(found.origin, found.leader(), tuple(fields))


def _entries(text: str, source: Source) -> list[Entry]:
    entries: list[Entry] = []
    for number, whole, blanks in numbered(text, source):
        for index, line in enumerate(_RUN_ON.split(whole)):
            last = entries[-1].tag if entries and not blanks else STRAY
            if match := _LINE.match(line):
                tag = LEADER if match[1] == "000" else match[1].upper()
                entries.append(Entry(number, tag, match[2], 0 if index else blanks))
            elif last >= "010" and last != LEADER and not _LIKE_A_FIELD.match(line):
                entries[-1].text += f" {line}"
            else:
                entries.append(Entry(number, STRAY, from_marc8(line), blanks))
    return entries


def _field(entry: Entry, source: Source) -> Field:
    def decoded(text: str) -> str:
        expanded, unknown = expand(text)
        plain = from_marc8(expanded)
        origin = Origin(source.origin.file, line=entry.line)
        for mnemonic in unknown:
            source.report(UNKNOWN_MNEMONIC.at(origin, entry.tag, mnemonic))
        if LOST in plain and LOST not in text:
            source.report(DAMAGED.at(origin, entry.tag, encoding=MARC8))
        return plain

    before, *parts = _DELIMITER.split(entry.text)
    if entry.tag < "010" or not (parts or entry.tag.isdigit()):
        return source.field_maker.control_field(entry.tag, decoded(entry.text.replace("\\", " ")))
    if len(before) > 2 and len(before.strip()) <= 2:  # too many spaces round the indicators
        before = before.strip()
    has_indicators = len(before) <= 2 or re.match(r"[\\\d#_ ]{2}", before)
    indicators = before[:2] if has_indicators else ""
    subfields = [("", before[len(indicators) :].strip()), *((each[:1], each[1:]) for each in parts)]
    return source.field_maker.data_field(
        entry.tag, indicators, [(code, decoded(text)) for code, text in subfields]
    )


CONTAINER = Container(
    "MarcEdit", recognises, lambda source: MarcRecords(records(source)), blank_signs="\\"
)
