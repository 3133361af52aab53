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
from legajo.read.containers.marc_text.lines import LEADER, STRAY, TextField, numbered, opening_lines
from legajo.read.containers.marc_text.mnemonics import expand
from legajo.read.raw import Field, MarcRecords, TaggedRecord
from legajo.read.source import Source

UNKNOWN_MNEMONIC = ProblemKind(
    "marc-mnemonic-unknown",
    Severity.WARNING,
    N_("This is not a MARCMaker mnemonic, so it is shown as it was typed."),
    N_("Type the character itself, or ignore this if the braces are part of the text."),
)

# `=245  10$aTitle`, or with no spaces, `=24510$aTitle`
_LINE = re.compile(r"=([0-9A-Za-z]{3})(?:\s{1,2}|$|(?=[\\\d]{2}\$))(.*)")
# `=LDR  00000nam`, `=001  12` or `=245  10$aTitle`
_DISTINCTIVE = re.compile(r"=(LDR\s|00\d\s|\d{3}\s+\S{0,2}\s?\$)", re.IGNORECASE)
# Where a line break was lost: `=001  12=245  10$aTitle`
_RUN_ON = re.compile(r"(?<=.)(?==(?:\d{3}  [\\\d ]{2}\$|LDR  ))")
# A damaged field, which must not be joined to the one above.
_LIKE_A_FIELD = re.compile(
    r"""
    =                                 # `=24  10$aTitle`
    | \W?( LDR                        # `LDR  00000nam`
         | \w{3}\s+[\\\d#]{0,2}\$     # `-245  10$aTitle`
         | \d{3}\s\s )                # `001  12`
    | [\\\d]{2}\$                     # `10$aTitle`
    """,
    re.VERBOSE,
)
_DELIMITER = re.compile(r"\$|\{us\}|\{1F\}|\x1f")


def recognises(source: Source) -> bool:
    return any(map(_DISTINCTIVE.match, opening_lines(source)[:5]))


def records(source: Source) -> Iterator[TaggedRecord]:
    data = source.data
    in_marc8 = not wide_encoding(data) and is_marc8(data, source.settings.encoding)
    text_fields = _text_fields(undecoded(data) if in_marc8 else source.text(), source)
    for framed in split_records(text_fields, source):
        fields = (
            _field(text_field, source) for text_field in framed.fields if text_field.tag != LEADER
        )
        yield TaggedRecord(framed.origin, framed.leader(), tuple(fields))


def _text_fields(text: str, source: Source) -> list[TextField]:
    """Return the file's fields, with wrapped lines joined and run-on lines parted."""
    text_fields: list[TextField] = []
    for number, whole, blanks in numbered(text, source):
        for index, line in enumerate(_RUN_ON.split(whole)):
            last = text_fields[-1].tag if text_fields and not blanks else STRAY
            if match := _LINE.match(line):
                tag = LEADER if match[1] == "000" else match[1].upper()
                text_fields.append(TextField(number, tag, match[2], 0 if index else blanks))
            elif last >= "010" and last != LEADER and not _LIKE_A_FIELD.match(line):
                text_fields[-1].text += f" {line}"
            else:
                text_fields.append(TextField(number, STRAY, from_marc8(line), blanks))
    return text_fields


def _field(text_field: TextField, source: Source) -> Field:
    """Make a MARC field, with its mnemonics expanded."""

    def decoded(text: str) -> str:
        expanded, unknown = expand(text)
        plain = from_marc8(expanded)
        origin = Origin(source.origin.file, line=text_field.line)
        for mnemonic in unknown:
            source.report(UNKNOWN_MNEMONIC.at(origin, text_field.tag, mnemonic))
        if LOST in plain and LOST not in text:
            source.report(DAMAGED.at(origin, text_field.tag, encoding=MARC8))
        return plain

    before, *parts = _DELIMITER.split(text_field.text)
    if text_field.tag < "010" or not (parts or text_field.tag.isdigit()):
        return source.field_maker.control_field(
            text_field.tag, decoded(text_field.text.replace("\\", " "))
        )
    if len(before) > 2 and len(before.strip()) <= 2:  # too many spaces round the indicators
        before = before.strip()
    has_indicators = len(before) <= 2 or re.match(r"[\\\d#_ ]{2}", before)
    indicators = before[:2] if has_indicators else ""
    subfields = [("", before[len(indicators) :].strip()), *((part[:1], part[1:]) for part in parts)]
    return source.field_maker.data_field(
        text_field.tag, indicators, [(code, decoded(text)) for code, text in subfields]
    )


CONTAINER = Container(
    "MarcEdit", recognises, lambda source: MarcRecords(records(source)), blank_signs="\\"
)
