"""The text dump of CISIS's `i2id`: `!ID 000001`, then a `!v024!…` line for each field."""

import re

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.read.containers.isis.database import isis_container
from legajo.read.raw import NumberedRecord
from legajo.read.source import Source
from legajo.text.cleaning import shorten

BAD_LINE = ProblemKind(
    "isis-dump-line",
    Severity.ERROR,
    N_("This line of the dump is neither a record's !ID nor a field, so its record was not read."),
    N_("Write it like !v024!Text, or dump the database again."),
)

# `!ID 000012` or `!ID 000012 [DELETED]`
_RECORD = re.compile(r"\s*!ID\s*[0-9]*\s*(\[?DELETED\]?)?\s*", re.IGNORECASE)
_FIELD = re.compile(r"\s*!v([0-9]{1,5})!(.*)", re.IGNORECASE | re.DOTALL)
# A mistyped tag, or one after a lost line break: `!024!Text`, `Text!v030!More`.
_MEANT_AS_A_TAG = re.compile(r"^\s*!|!v[0-9]+!|!ID [0-9]", re.IGNORECASE)
# The !ID line of a record, followed by a field or by another record.
_START = re.compile(r"^\s*!ID\b[^\r\n]*[\r\n]\s*!(v[0-9]+!|ID)", re.IGNORECASE | re.MULTILINE)


def recognises(source: Source) -> bool:
    return b"!" in source.data[:1000] and bool(_START.search(source.decoded.text[:1000]))


def records(source: Source) -> list[NumberedRecord]:
    """Return the dump's records. One that has a bad line is reported and counted as lost."""
    lines = re.split(r"\r\n|\r|\n", source.text().replace("\x1a", "").replace("\ufeff", ""))
    starts = [n for n, line in enumerate(lines) if _RECORD.fullmatch(line)]
    found = []
    for index, line in enumerate(lines[: starts[0] if starts else None]):
        if line.lstrip().startswith("!"):
            source.lose(
                BAD_LINE.at(structs.replace(source.origin, line=index + 1), value=line[:60])
            )
            break
    for number, (start, stop) in enumerate(zip(starts, [*starts[1:], len(lines)], strict=False), 1):
        fields: list[tuple[int, list[str]]] = []
        for index, line in enumerate(lines[start + 1 : stop], start + 2):
            if field := _FIELD.fullmatch(line):
                fields.append((int(field[1]), [field[2]]))
            elif fields and not _MEANT_AS_A_TAG.search(line):
                fields[-1][1].append(line)
            elif line.strip():
                origin = structs.replace(source.origin, line=index)
                source.lose(BAD_LINE.at(origin, value=shorten(line, 60)))
                break
        else:
            texts = tuple((tag, "\n".join(parts).rstrip("\n")) for tag, parts in fields)
            origin = structs.replace(source.origin, record=number)
            found.append(NumberedRecord(origin, texts, "DELETED" in lines[start].upper()))
    return found


CONTAINER = isis_container(N_("ISIS dump"), recognises, records)
