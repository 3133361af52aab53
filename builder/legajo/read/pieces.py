"""A large ISO 2709 file, cut so that workers share it and an edit has only its own piece read.

Of 100,000 records, that makes the reading after an edit take 2 s in place of 24.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from zlib import crc32

from legajo.model.doubt import one_for_each_cause
from legajo.model.problem import Problem
from legajo.read.containers.iso2709 import records as iso2709
from legajo.read.dispatch import container_of
from legajo.read.profiles.marc.records import DEPENDENT_KINDS, HOLDINGS
from legajo.read.source import Piece, Reading, Source

SMALLEST_FILE = 2_000_000  # bytes
RECORDS_PER_PIECE = 2000


def cut(source: Source) -> list[Piece]:
    """Return the file's pieces, or none unless every record is plainly framed.

    Cuts fall by content, so few of them move in an edit.
    """
    # The quick test comes first: to recognise some other formats, the whole file is decoded.
    if not iso2709.recognises(source) or container_of(source) is not iso2709.CONTAINER:
        return []
    records, encodings = iso2709.plainly_framed(source)
    has_holdings = any(chr(each[6]).lower() in HOLDINGS for each in records)
    starts = [
        number
        for number, record in enumerate(records)
        if not number
        or (
            crc32(record) % RECORDS_PER_PIECE == 0
            # Holdings may belong to the record before them.
            and not (has_holdings and chr(record[6]).lower() in DEPENDENT_KINDS)
        )
    ]
    return [
        Piece(iso2709.joined(records[start:end]), start + 1, tuple(encodings[start:end]))
        for start, end in zip(starts, [*starts[1:], len(records)], strict=False)
    ]


def joined(readings: Sequence[Reading]) -> Reading:
    """Return the reading that the whole file would have given."""
    first = readings[0]
    if len(readings) == 1:
        return first
    named = [each for each in readings if each.records or "UNIMARC" in each.profile] or [first]
    return Reading(
        first.file,
        first.format,
        " + ".join(sorted({name for each in named for name in each.profile.split(" + ")})),
        list(chain.from_iterable(each.records for each in readings)),
        list(chain.from_iterable(each.supplements for each in readings)),
        list(chain.from_iterable(each.authorities for each in readings)),
        list(chain.from_iterable(each.skipped for each in readings)),
        list(_problems(readings)),
        one_for_each_cause(chain.from_iterable(each.doubts for each in readings)),
        # Each piece gives the same reading to a field.
        tables=list({t.columns[0].name: t for each in readings for t in each.tables}.values()),
    )


def _problems(readings: Sequence[Reading]) -> Iterator[Problem]:
    """Yield the problems of all pieces; those of the file as a whole first, and once."""
    problems = [problem for each in readings for problem in each.problems]
    yield from dict.fromkeys(each for each in problems if not each.origin.record)
    yield from (each for each in problems if each.origin.record)
