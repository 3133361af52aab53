"""Keeps the tables that are in doubt as a whole out of the tree."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from msgspec import structs

from legajo.archive.settings.answers import StoredAnswer, settle
from legajo.model.doubt import Holding, table_of
from legajo.model.problem import Origin
from legajo.model.record import Record
from legajo.read.profiles.table.people import NOT_UNITS
from legajo.read.source import Reading


def set_tables_aside(readings: Sequence[Reading], answers: Sequence[StoredAnswer]) -> None:
    """Move their records to `set_aside`, so that no word of theirs is merged into a public unit.

    Once an answer publishes any of its records, a table stays, and the others are held as units.
    """
    copied: list[Record] = []
    for reading in readings:
        aside: set[Origin] = set()
        for index, doubt in enumerate(reading.doubts):
            if doubt.holding is Holding.TABLE and settle(doubt, answers).published:
                reading.doubts[index] = structs.replace(doubt, holding=Holding.UNITS)
            elif doubt.holding is Holding.TABLE:
                tables = {table_of(item.origin) for item in doubt.items}
                aside |= tables
                if doubt.kind != NOT_UNITS:
                    copied += [r for r in reading.records if table_of(r.origin) in tables]
        if aside:
            _move_aside(aside, reading)
    if closing := [each for each in copied if each.marks or each.closed_until or each.not_open]:
        _close_twins(closing, readings)


def _move_aside(tables: set[Origin], reading: Reading) -> None:
    """Set aside the records of these tables, and forget the lesser doubts and problems in them."""
    reading.set_aside = [r for r in reading.records if table_of(r.origin) in tables]
    reading.records = [r for r in reading.records if table_of(r.origin) not in tables]
    reading.problems = [
        each for each in reading.problems if each.is_error or table_of(each.origin) not in tables
    ]
    reading.doubts = [
        each
        for each in reading.doubts
        if each.holding is Holding.TABLE or each.origin not in tables
    ]


def _close_twins(closing: list[Record], readings: Sequence[Reading]) -> None:
    """Give whatever closes a record of a copy to its twin: either source withholds."""
    by_key = defaultdict(list)
    for record in closing:
        for key in _keys(record):
            by_key[key].append(record)
    for reading in readings:
        for index, record in enumerate(reading.records):
            for twin in (twin for key in _keys(record) for twin in by_key.get(key, ())):
                reading.records[index] = record = structs.replace(
                    record,
                    marks=record.marks | twin.marks,
                    closed_until=record.closed_until + twin.closed_until,
                    not_open=record.not_open or twin.not_open,
                )


def _keys(record: Record) -> Iterator[Hashable]:
    """Yield what a record has in common with its twin, though one of them may have been edited."""
    unit = record.unit
    if unit.reference and not record.is_local:
        yield unit.reference
    if record.control and record.is_from_catalogue:
        yield record.control
    yield unit.reference, unit.title, unit.date.text
