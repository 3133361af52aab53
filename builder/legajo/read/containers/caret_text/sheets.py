"""The manual's notation typed as text: a field to a line, such as `245 _3^aUn título`."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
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

_BULLET = re.compile(r"^[-•*–]\s+(?=[\d^])")
_SEPARATOR = re.compile(r"[-=*_~ ]{3,}|\W*(?:MFN|Registro)\W*(?:No\W*)?\d+\W*", re.I)
_FIELD_LINES = (
    re.compile(r"([0-9]{3}) [^\W\d_][^\t^]*\t[0-9]+\t+(.*)"),  # the entry screen: label, occurrence
    re.compile(r"([0-9]{3})((?:[0-9_#\\]{2}|_)[_\s]*\^.*)"),
    re.compile(r"([0-9]{3})[:.]?\s*(\^.*)"),
    re.compile(r"([0-9]{3})(?::\s*|\s+|$)(.*)"),
    re.compile(r"([0-9]{1,2}):?\s*(\^[aA].*)"),
)
_NEXT_OCCURRENCE = re.compile(r"\t[0-9]+\t+(.*)")  # on the entry screen
_NEW_FIELD = re.compile(r"\^[aA]|^\w+:|^[0-9OoIl]{3}\b")
_ONCE_IN_A_RECORD = {2, 10, 11, 245}
_LAST_CONTROL_TAG = 10


@dataclass(slots=True)
class _Entry:
    tag: int
    parts: list[str]
    line: int
    indent: int
    after_blank: bool
    after_separator: bool
    is_damaged: bool = False


class Sheet(NamedTuple):
    record: NumberedRecord
    is_damaged: bool  # an unreadable line may have been part of it


@dataclass(slots=True)
class Typed:
    sheets: list[Sheet] = field(default_factory=list)
    unreadable: list[tuple[int, str]] = field(default_factory=list)
    headings: list[tuple[int, str]] = field(default_factory=list)


def records(source: Source) -> list[NumberedRecord]:
    """The sound records. The others are reported and counted."""
    found = parse(source.text(), source.origin)
    headings = HEADING_LINE if found.sheets else UNREADABLE_LINE
    for kind, lines in ((headings, found.headings), (UNREADABLE_LINE, found.unreadable)):
        for number, line in lines:
            origin = structs.replace(source.origin, line=number)
            source.report(kind.at(origin, value=shorten(line, 60)))
    damaged = (each.record.origin for each in found.sheets if each.is_damaged)
    source.reading.skipped.extend(Skipped(each, N_("could not be read")) for each in damaged)
    return [each.record for each in found.sheets if not each.is_damaged]


def parse(text: str, origin: Origin) -> Typed:
    found = Typed()
    for number, entries in enumerate(_grouped(_entries(text, found)), 1):
        fields = tuple((each.tag, " ".join(each.parts)) for each in entries)
        place = structs.replace(origin, record=number, line=entries[0].line)
        is_damaged = any(each.is_damaged for each in entries)
        found.sheets.append(Sheet(NumberedRecord(place, fields), is_damaged))
    return found


def _entries(text: str, found: Typed) -> list[_Entry]:
    entries: list[_Entry] = []
    blank = separated = damages_next = False
    for number, raw in enumerate(re.split(r"\r\n|[\r\n]", text), 1):
        line = _BULLET.sub("", raw.strip().strip("\ufeff\x1a"))
        indent = len(raw) - len(raw.lstrip())
        last = entries[-1] if entries and not separated else None
        above = None if blank else last
        if not clean(line) or _SEPARATOR.fullmatch(line):
            # A stray line that touches the field above is that record's, not the next one's.
            damages_next &= not (above and above.is_damaged)
            blank, separated = True, separated or bool(clean(line))
            continue
        if above and (again := _NEXT_OCCURRENCE.fullmatch(raw)):
            entries.append(_Entry(above.tag, [again[1]], number, above.indent, False, False))
        elif tagged := _field_in(line, indent, above):
            entry = _Entry(tagged[0], [tagged[1]], number, indent, blank, separated, damages_next)
            entries.append(entry)
            damages_next = False
        elif last and (line[0] == "^" or (above and _is_wrapped(line, indent > above.indent))):
            last.parts.append(line)
        elif not entries and "^" not in line:
            found.headings.append((number, line))
            continue
        else:
            found.unreadable.append((number, line))
            damages_next = True
            if above:
                above.is_damaged = True
            continue
        blank = separated = False
    if damages_next and entries:
        entries[-1].is_damaged = True
    return entries


def _field_in(line: str, indent: int, above: _Entry | None) -> tuple[int, str] | None:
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
    """A field with a mistyped tag may be private, so it must not pass for the end of another."""
    return (is_indented or line[0].islower()) and not _NEW_FIELD.search(line)


def _grouped(entries: list[_Entry]) -> list[list[_Entry]]:
    """Tags rise within a record. Where they fall back, a new one may start.

    A blank line alone says little, since the manual itself puts one between fields.
    """
    runs: list[list[_Entry]] = []
    for entry in entries:
        if not runs or entry.after_blank or entry.tag < runs[-1][-1].tag:
            runs.append([])
        runs[-1].append(entry)
    groups: list[list[_Entry]] = []
    tags: set[int] = set()
    for run in runs:
        if not groups or _starts_record(run, groups[-1], tags):
            groups.append([])
            tags = set()
        groups[-1] += run
        tags.update(each.tag for each in run)
    return groups


def _starts_record(run: list[_Entry], record: list[_Entry], tags: set[int]) -> bool:
    first = run[0]
    once = _ONCE_IN_A_RECORD if tags & {2, 245} else {*_ONCE_IN_A_RECORD, 20}  # a name, or an ISBN
    if first.after_separator or any(each.tag in once and each.tag in tags for each in run):
        return True
    if first.tag == record[0].tag and first.tag <= _LAST_CONTROL_TAG:
        return True
    return first.after_blank and first.tag < record[-1].tag and max(tags) >= _LAST_CONTROL_TAG


def container_for(profile: str, recognises: Callable[[Source], bool]) -> Container:
    """Make the container. Typed MARC may use `^a` too, so only the profile can tell its own."""

    def read(source: Source) -> NumberedRecords:
        return NumberedRecords(records(source), profile)

    return Container(N_("Typed worksheets (^a)"), recognises, read)
