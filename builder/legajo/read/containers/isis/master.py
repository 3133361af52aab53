"""A master file (.mst). It keeps old versions of records, so its .xrf says which are current."""

import struct
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.containers.isis.companions import beside
from legajo.read.containers.isis.database import isis_container
from legajo.read.containers.isis.fields import (
    ByteFields,
    UndecodedRecord,
    decoded,
    refuse_past_limit,
)
from legajo.read.raw import NumberedRecord
from legajo.read.source import Source

NO_XRF = ProblemKind(
    "isis-xrf-missing",
    Severity.ERROR,
    N_("This ISIS master file cannot be read without {name}, which says where its records are."),
    N_("Copy that file into the same folder, or export the database as an ISO file."),
)
MISMATCH = ProblemKind(
    "isis-master-damaged",
    Severity.ERROR,
    N_("The master file is damaged, or the .xrf beside it belongs to another copy of it."),
    N_("Close ISIS and copy the .mst and the .xrf again, together; or export an ISO file."),
)


class _Layout(NamedTuple):
    """The byte layout of one variety of master file.

    A leader is MFN, length, base, number of fields, status; an entry is tag, start, length.
    """

    leader: struct.Struct
    entry: struct.Struct


# Standard and large-record (FFI) masters, each packed (DOS, Windows) or aligned (Linux).
LAYOUTS = [
    _Layout(struct.Struct(leader), struct.Struct(entry))
    for leader, entry in (
        ("<ih6xHHH", "<HHH"),
        ("<ih8xHHH", "<HHH"),
        ("<ii6xIHH", "<HII"),
        ("<ii8xIHH", "<H2xII"),
    )
]
_BLOCK, _CONTROL = 512, 32
_MOST_SHIFT = 9


def recognises(source: Source) -> bool:
    return source.suffix == ".mst"


def records(source: Source) -> list[NumberedRecord]:
    """Return the current version of each record, deleted ones included while they are there."""
    xrf = beside(source.path, ".xrf")
    if not xrf:
        raise BuildError(NO_XRF.at(source.origin, name=source.path.stem + ".xrf"))
    data = source.data
    pointers = _pointers(data, xrf.read_bytes(), source)
    layout = _layout(data, pointers)
    undecoded, gone, size = [], 0, 0
    for mfn, pointer in enumerate(pointers, 1):
        origin = structs.replace(source.origin, record=mfn)
        found = (_record(data, offset, mfn, layout) for offset in _offsets(pointer))
        if record := next(filter(None, found), None):
            fields, is_deleted = record
            undecoded.append(UndecodedRecord(origin, fields, is_deleted or pointer < 0))
            size += sum(len(raw) for _, raw in fields)
            refuse_past_limit(size, source)
        elif pointer < 0:
            gone += 1
        else:
            source.lose(MISMATCH.at(origin))
    if gone:
        source.reading.skipped.append(Skipped(source.origin, N_("erased ISIS records"), gone))
    return decoded(undecoded, source)


def _pointers(data: bytes, xrf: bytes, source: Source) -> list[int]:
    """Return the .xrf's pointer for each MFN, already shifted.

    Each block of the .xrf begins with its own number.
    """
    if len(data) >= _CONTROL and data[:4] == bytes(4) and data[15] <= _MOST_SHIFT:
        count = int.from_bytes(data[4:8], "little") - 1
        blocks = struct.iter_unpack("<4x127i", xrf[: len(xrf) - len(xrf) % _BLOCK])
        pointers = [pointer << data[15] for block in blocks for pointer in block]
        if 0 <= count <= len(pointers) and not any(pointer > 0 for pointer in pointers[count:]):
            return pointers[:count]
    raise BuildError(MISMATCH.at(source.origin))


def _offsets(pointer: int) -> Iterator[int]:
    """Yield the offsets in the master file at which a pointer's record may be.

    A deleted record's pointer is negative: as a whole, or in its block number alone.
    """
    yield ((abs(pointer) >> 11) - 1) * _BLOCK + (abs(pointer) & 511)
    if pointer < 0:
        yield (-(pointer >> 11) - 1) * _BLOCK + (pointer & 511)


def _layout(data: bytes, pointers: list[int]) -> _Layout:
    """Return the layout under which most of a sample of records can be read."""
    sample = [(mfn, pointer) for mfn, pointer in enumerate(pointers, 1) if pointer > 0][:100]
    votes = Counter(
        layout
        for mfn, pointer in sample or list(enumerate(pointers, 1))
        for layout in LAYOUTS
        if any(_record(data, offset, mfn, layout) for offset in _offsets(pointer))
    )
    return max(LAYOUTS, key=lambda layout: votes[layout])


def _record(data: bytes, offset: int, mfn: int, layout: _Layout) -> tuple[ByteFields, bool] | None:
    """Return the fields at `offset` and whether they are deleted; None if `mfn` is not there."""
    if not _CONTROL <= offset <= len(data) - layout.leader.size:
        return None
    number, length, base, count, status = layout.leader.unpack_from(data, offset)
    length = abs(length)  # negative while someone has the record locked
    if number != mfn or base != layout.leader.size + layout.entry.size * count:
        return None
    record = data[offset : offset + length]
    if len(record) < base:
        return None
    entries = list(layout.entry.iter_unpack(record[layout.leader.size : base]))
    ends_inside = all(base + start + size <= len(record) for _, start, size in entries)
    if not ends_inside or sum(size for _, _, size in entries) > length:
        return None
    return [(tag, record[base + n : base + n + size]) for tag, n, size in entries], status != 0


CONTAINER = isis_container(N_("ISIS master file"), recognises, records)
