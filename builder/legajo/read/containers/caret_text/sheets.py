"""Frames records typed in MinCultura's notation: a field to a line, as in `245 _3^aUn título`."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.containers.caret_text.subfields import INDICATORS
from legajo.read.containers.container import Container
from legajo.read.raw import NumberedRecord, NumberedRecords
from legajo.read.source import Source
from legajo.text.cleaning import clean, shorten

UNREADABLE_LINE = ProblemKind(
    "mincultura-line",
    Severity.ERROR,
    N_("This line is neither a field nor the rest of one, so the record it touches was not read."),
    N_(
        "Start a field with its three-digit tag and ^a, as in: 500 __^aText. "
        "Join a broken line to the one above it."
    ),
)
HEADING_LINE = ProblemKind(
    "mincultura-heading",
    Severity.WARNING,
    N_("This line above the first record is not a field. It was left out."),
    N_("Delete it, or start it with its three-digit tag."),
)

_BULLET = re.compile(r"^[-•*–]\s+(?=[\d^])")  # `• 245 ^aTítulo`
_SEPARATOR = re.compile(
    rf"""
    [-=*_~ ]{{3,}}  # `-----`
    | \W* (?-x:{any_of("marc", "record_captions", "caret_text")})
      \W* (?:No\W*)? \d+ \W*  # `Registro No. 12`
    """,
    re.IGNORECASE | re.VERBOSE,
)
# Each gives the tag and the rest of the line. The first that fits is used.
_FIELD_LINES = (
    # The entry screen: tag and label, a tab, the occurrence, a tab, the text.
    re.compile(r"([0-9]{3}) [^\W\d_][^\t^]*\t[0-9]+\t+(.*)"),
    re.compile(r"([0-9]{3})((?:[0-9_#\\]{2}|_)[_\s]*\^.*)"),  # `24510^aTítulo`
    re.compile(r"([0-9]{3})[:.]?\s*(\^.*)"),  # `245: ^aTítulo`
    re.compile(r"([0-9]{3})(?::\s*|\s+|$)(.*)"),  # `245 Título`
    re.compile(r"([0-9]{1,2}):?\s*(\^[aA].*)"),  # `20 ^aGómez`
)
_NEXT_OCCURRENCE = re.compile(r"\t[0-9]+\t+(.*)")  # on the entry screen, the tag is not repeated
_NEW_FIELD = re.compile(r"\^[aA]|^\w+:|^[0-9OoIl]{3}\b")  # `x ^aTexto`, `nota:`, `5O0 Texto`
_ONCE_IN_A_RECORD = {2, 10, 11, 245}
_LAST_CONTROL_TAG = 10


@dataclass(slots=True)
class _TypedField:
    """A field as it was typed, with the lines that continue it in `parts`."""

    tag: int
    parts: list[str]
    line: int
    indent: int
    after_blank: bool
    after_separator: bool
    is_damaged: bool = False


class TypedRecord(NamedTuple):
    """A record, and whether it can be trusted to be whole."""

    record: NumberedRecord
    is_damaged: bool  # an unreadable line may have been part of it


@dataclass(slots=True)
class ParsedText:
    """What a text holds: records, and the lines that are in none, each with its number."""

    records: list[TypedRecord] = field(default_factory=list)
    unreadable: list[tuple[int, str]] = field(default_factory=list)
    headings: list[tuple[int, str]] = field(default_factory=list)


def records(source: Source) -> list[NumberedRecord]:
    """Return the sound records. The others are reported and counted."""
    parsed = parse(source.text(), source.origin)
    headings = HEADING_LINE if parsed.records else UNREADABLE_LINE
    for kind, lines in ((headings, parsed.headings), (UNREADABLE_LINE, parsed.unreadable)):
        for number, line in lines:
            origin = structs.replace(source.origin, line=number)
            source.report(kind.at(origin, value=shorten(line, 60)))
    damaged = (typed.record.origin for typed in parsed.records if typed.is_damaged)
    source.reading.skipped.extend(Skipped(origin, N_("could not be read")) for origin in damaged)
    return [typed.record for typed in parsed.records if not typed.is_damaged]


def parse(text: str, origin: Origin) -> ParsedText:
    """Cut the text into records, and set aside the lines that are not fields."""
    parsed = ParsedText()
    for number, typed_fields in enumerate(_grouped(_typed_fields(text, parsed)), 1):
        fields = tuple((typed.tag, " ".join(typed.parts)) for typed in typed_fields)
        record_origin = structs.replace(origin, record=number, line=typed_fields[0].line)
        is_damaged = any(typed.is_damaged for typed in typed_fields)
        parsed.records.append(TypedRecord(NumberedRecord(record_origin, fields), is_damaged))
    return parsed


def _typed_fields(text: str, parsed: ParsedText) -> list[_TypedField]:
    """Return the fields in the text, and add its other lines to `parsed`."""
    typed_fields: list[_TypedField] = []
    blank = separated = damages_next = False
    for number, raw in enumerate(re.split(r"\r\n|[\r\n]", text), 1):
        line = _BULLET.sub("", raw.strip().strip("\ufeff\x1a"))
        indent = len(raw) - len(raw.lstrip())
        last = typed_fields[-1] if typed_fields and not separated else None
        above = None if blank else last
        if not clean(line) or _SEPARATOR.fullmatch(line):
            # A stray line that touches the field above is that record's, not the next one's.
            damages_next &= not (above and above.is_damaged)
            blank, separated = True, separated or bool(clean(line))
            continue
        if above and (again := _NEXT_OCCURRENCE.fullmatch(raw)):
            typed_fields.append(
                _TypedField(above.tag, [again[1]], number, above.indent, False, False)
            )
        elif tagged := _field_in(line, indent, above):
            typed_field = _TypedField(
                tagged[0], [tagged[1]], number, indent, blank, separated, damages_next
            )
            typed_fields.append(typed_field)
            damages_next = False
        elif last and (line[0] == "^" or (above and _is_wrapped(line, indent > above.indent))):
            last.parts.append(line)
        elif not typed_fields and "^" not in line:
            parsed.headings.append((number, line))
            continue
        else:
            parsed.unreadable.append((number, line))
            damages_next = True
            if above:
                above.is_damaged = True
            continue
        blank = separated = False
    if damages_next and typed_fields:
        typed_fields[-1].is_damaged = True
    return typed_fields


def _field_in(line: str, indent: int, above: _TypedField | None) -> tuple[int, str] | None:
    """Return the tag and the text of a line, or None if it does not begin a field."""
    match = next(filter(None, (pattern.fullmatch(line) for pattern in _FIELD_LINES)), None)
    if not match:
        return None
    tag, text = int(match[1]), match[2]
    if INDICATORS.match(text) or tag <= _LAST_CONTROL_TAG:
        return tag, text
    # With no ^a, `100 ejemplares` may be the end of the note above; words before ^a, a label.
    may_be_wrapped = above and text and (tag < above.tag or indent > above.indent)
    return None if may_be_wrapped or "^a" in text.lower() else (tag, text)


def _is_wrapped(line: str, is_indented: bool) -> bool:
    """Tell whether a line is the rest of the field above.

    A field with a mistyped tag may be private, so it must not pass for the end of another.
    """
    return (is_indented or line[0].islower()) and not _NEW_FIELD.search(line)


def _grouped(typed_fields: list[_TypedField]) -> list[list[_TypedField]]:
    """Group the fields into records.

    Tags rise within a record. Where they fall back, a new one may start.

    A blank line alone says little, since the manual itself puts one between fields.
    """
    runs: list[list[_TypedField]] = []
    for typed_field in typed_fields:
        if not runs or typed_field.after_blank or typed_field.tag < runs[-1][-1].tag:
            runs.append([])
        runs[-1].append(typed_field)
    groups: list[list[_TypedField]] = []
    tags: set[int] = set()
    for run in runs:
        if not groups or _starts_record(run, groups[-1], tags):
            groups.append([])
            tags = set()
        groups[-1] += run
        tags.update(member.tag for member in run)
    return groups


def _starts_record(run: list[_TypedField], record: list[_TypedField], tags: set[int]) -> bool:
    """Tell whether a run of rising tags begins a new record, after one that has `tags`."""
    first = run[0]
    once = _ONCE_IN_A_RECORD if tags & {2, 245} else {*_ONCE_IN_A_RECORD, 20}  # a name, or an ISBN
    if first.after_separator or any(typed.tag in once and typed.tag in tags for typed in run):
        return True
    if first.tag == record[0].tag and first.tag <= _LAST_CONTROL_TAG:
        return True
    return first.after_blank and first.tag < record[-1].tag and max(tags) >= _LAST_CONTROL_TAG


def container_for(profile: str, recognises: Callable[[Source], bool]) -> Container:
    """Make the container. Typed MARC may use `^a` too, so only the profile can tell its own."""

    def read(source: Source) -> NumberedRecords:
        return NumberedRecords(records(source), profile)

    return Container(N_("Typed worksheets (^a)"), recognises, read)
