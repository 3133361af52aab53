"""Tells what a table that is marked not to be published means for the records of other tables.

As a rule it withholds them too: it may be a list of what to leave out.
"""

from collections import defaultdict
from collections.abc import Sequence

from msgspec import structs

from legajo.model.doubt import Doubt, Holding, table_of
from legajo.model.problem import Origin
from legajo.model.record import Record
from legajo.read.orders import IN_FILE_NAME, IN_SHEET_NAME
from legajo.read.source import Reading

_MOST = 0.9


def spare_public_versions(readings: Sequence[Reading]) -> None:
    """Narrow the doubts about such tables, in two cases.

    One that holds all of another table and more is its unabridged version, and is set aside. One
    that repeats another's fonds word for word only says where its own rows belong.
    """
    marked = [
        (reading, index)
        for reading in readings
        for index, doubt in enumerate(reading.doubts)
        if doubt.about in (IN_FILE_NAME, IN_SHEET_NAME)
    ]
    if not marked:
        return
    private = {item.origin for reading, index in marked for item in reading.doubts[index].items}
    others: dict[Origin, list[Record]] = defaultdict(list)
    for record in (r for reading in readings for r in reading.records if r.origin not in private):
        others[table_of(record.origin)].append(record)
    for reading, index in marked:
        reading.doubts[index] = _narrowed(reading.doubts[index], reading, list(others.values()))


def _narrowed(doubt: Doubt, reading: Reading, others: list[list[Record]]) -> Doubt:
    origins = {item.origin for item in doubt.items}
    own = [record for record in reading.records if record.origin in origins]
    names = {_name(record) for record in own}
    for records in others:
        shared = sum(_name(record) in names for record in records)
        if 1 < len(records) < len(own) and shared >= _MOST * len(records):
            return structs.replace(doubt, holding=Holding.TABLE)
    fonds = {record.unit for records in others for record in records if record.unit.level.is_fonds}
    repeated = {record.origin for record in own if record.unit in fonds and len(own) > 1}
    return structs.replace(doubt, items=tuple(i for i in doubt.items if i.origin not in repeated))


def _name(record: Record) -> str:
    return record.unit.reference or record.unit.title
