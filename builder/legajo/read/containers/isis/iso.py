"""ISIS's ISO 2709: fields end in `#` or 1E, and lines may be wrapped at 80 bytes.

`#` also occurs in the text, so the directory says where fields end.
"""

import codecs
import re
from collections.abc import Iterator

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.encodings import wide_encoding
from legajo.read.containers.isis.database import isis_container
from legajo.read.containers.isis.fields import ByteFields, UndecodedRecord, decoded
from legajo.read.raw import NumberedRecord
from legajo.read.source import Source

BROKEN = ProblemKind(
    "isis-record-broken",
    Severity.ERROR,
    N_("The record's fields do not match its directory: the file was cut, edited or converted."),
    N_("Export it from ISIS again, and copy it without opening it in an editor."),
)
RECOVERED = ProblemKind(
    "isis-lengths-wrong",
    Severity.WARNING,
    N_(
        "The file was converted or edited after it was exported: {count} records have wrong "
        "lengths. Their fields were all found, but some letters may have been lost."
    ),
    N_("Export it from ISIS again, and copy it without opening it in an editor."),
)

_LEADER = rb"""
    [0-9]{5} [ -~]{7}          # the record's length; status and codes
    [0-9]{5} [ -~]{3} 45[0 ]{2}  # where the fields start; the map of a directory entry
    (?:[0-9]{12} | [#\x1e])    # the first entry, or the end of an empty directory
"""
_START = re.compile(_LEADER, re.VERBOSE)
_BETWEEN = re.compile(
    rb"""
    (?<=[#\x1d\x1e])                # after a terminator,
    [\r\n \x1a]* (?:\xef\xbb\xbf)?  # what line ends and joined files leave,
    (?=%s)                          # before the next leader
    """
    % _LEADER,
    re.VERBOSE,
)
_HEAD = re.compile(rb".{24}((?:[0-9]{12})*)([#\x1e])", re.DOTALL)  # leader, directory, terminator
_LINE_END = re.compile(rb"\r*\n|\r")
_CONVERTED = re.compile(rb"[?\x80-\xff]")  # what a change of encoding makes of an accented letter
_PADDING = b" \t\r\n\0\x1a"
_WIDTH = 80
_MOST_STEPS = 20_000  # in looking for the ends of one record's fields
LEADER_TAGS = 3000  # leader/06 is kept in 3006, as ABCD does

_Directory = list[tuple[int, int, int]]  # tag, length, start


def _bytes(source: Source) -> bytes:
    """Return the file from its first leader on, as UTF-8 if an editor saved it as UTF-16."""
    data = source.decoded.text.encode() if wide_encoding(source.data) else source.data
    return data.removeprefix(codecs.BOM_UTF8).lstrip(_PADDING)


def recognises(source: Source) -> bool:
    """Tell whether the file is ISO 2709 as ISIS writes it.

    Ordinary MARC has 1F before its subfields, where ISIS has `^`.
    """
    data = _bytes(source)[:100_000]
    if not _START.match(data) or b"\x1f" in data:
        return False
    head = _HEAD.match(_LINE_END.sub(b"", data))
    return data[10:12] == b"00" or b"^a" in data or bool(head and head[2] == b"#")


def records(source: Source) -> list[NumberedRecord]:
    """Return the export's records, recovering those whose lengths a conversion has spoilt."""
    undecoded, recovered = [], 0
    for number, chunk in enumerate(_BETWEEN.split(_bytes(source)), 1):
        origin = structs.replace(source.origin, record=number)
        fields = next(
            (attempt for attempt in map(_exact_fields, _unwrapped(chunk)) if attempt is not None),
            None,
        )
        if fields is None and (fields := _recovered_fields(_LINE_END.sub(b"", chunk))) is not None:
            recovered += 1
        if fields is None:
            source.lose(BROKEN.at(origin, value=chunk[:24].decode("latin-1")))
            continue
        if chunk[5:7].isalpha():
            fields += [(LEADER_TAGS + n, chunk[n : n + 1]) for n in (5, 6, 7, 8, 17, 18, 19)]
        undecoded.append(UndecodedRecord(origin, fields))
    if recovered:
        source.report(RECOVERED.at(source.origin, count=recovered))
    return decoded(undecoded, source)


def _unwrapped(chunk: bytes) -> Iterator[bytes]:
    """Yield the ways to undo a record's line wrapping, the most cautious first.

    Line breaks may be the text's own, so at first only those after 80 bytes are dropped.
    """
    yield chunk
    lines, position = [], 0
    while position < len(chunk):
        lines.append(chunk[position : position + _WIDTH])
        position += _WIDTH
        if end := _LINE_END.match(chunk, position):
            position = end.end()
    yield b"".join(lines)
    yield _LINE_END.sub(b"", chunk)


def _split_record(record: bytes) -> tuple[_Directory, bytes, bytes] | None:
    """Return the directory, the terminator, and the fields without the record's own terminator."""
    head = _HEAD.match(record)
    if not head:
        return None
    entries = (head[1][n : n + 12] for n in range(0, len(head[1]), 12))
    directory = [(int(entry[:3]), int(entry[3:7]), int(entry[7:])) for entry in entries]
    body = record[head.end() :].rstrip(_PADDING)
    return (directory, head[2], body[:-1]) if body.endswith((head[2], b"\x1d")) else None


def _exact_fields(record: bytes) -> ByteFields | None:
    """Return the record's fields if they match its directory to the byte."""
    if not (parts := _split_record(record)):
        return None
    directory, end, body = parts
    if sum(length for _, length, _ in directory) != len(body):
        return None
    fields = [(tag, body[start : start + length]) for tag, length, start in directory]
    if not all(raw.endswith(end) for _, raw in fields):
        return None
    return [(tag, raw[:-1]) for tag, raw in fields]


def _recovered_fields(record: bytes) -> ByteFields | None:
    """Return the fields of a record whose lengths are wrong.

    It gives None unless there is just one way to cut the text into the directory's fields.
    """
    if not (parts := _split_record(record)):
        return None
    directory, end, body = parts
    *pieces, rest = body.split(end)
    starts = [start for _, _, start in directory]
    if rest or starts != sorted(starts) or len(pieces) < len(directory):
        return None
    # For each number of pieces used so far, the fields that they make; None if in several ways.
    ways: dict[int, ByteFields | None] = {0: []}
    steps = 0
    for index, (tag, length, _) in enumerate(directory):
        last = len(pieces) - (len(directory) - index - 1)
        further: dict[int, ByteFields | None] = {}
        for used, fields in ways.items():
            for stop in range(used + 1, last + 1):
                if (steps := steps + 1) > _MOST_STEPS:
                    return None
                raw = end.join(pieces[used:stop])
                # A converted letter is up to three bytes longer or shorter than it was.
                fits = abs(len(raw) + 1 - length) <= 3 * len(_CONVERTED.findall(raw))
                if fits or (end != b"#" and len(pieces) == len(directory)):
                    is_only = fields is not None and stop not in further
                    further[stop] = [*(fields or ()), (tag, raw)] if is_only else None
        ways = further
    return ways.get(len(pieces))


CONTAINER = isis_container(N_("ISIS ISO export"), recognises, records)
