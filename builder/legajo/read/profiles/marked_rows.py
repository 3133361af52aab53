"""Gives records the marks that their container found on their rows, whatever the profile."""

from collections.abc import Iterable
from typing import TypeVar

from msgspec import structs

from legajo.model.authority import AuthorityRecord
from legajo.model.record import Record, Supplement
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.raw import Table
from legajo.read.source import Reading

_Read = TypeVar("_Read", Record, Supplement, AuthorityRecord)


def mark_rows(tables: Iterable[Table], reading: Reading) -> None:
    """Mark whatever was read from a row that its file calls deleted or not public."""
    marks = {
        (table.origin.sheet, row + 1): mark
        for table in tables
        if isinstance(table, Sheet)
        for row, mark in table.marks.items()
    }

    def marked(each: _Read) -> _Read:
        mark = marks.get((each.origin.sheet, each.origin.row))
        return structs.replace(each, marks=each.marks | {mark}) if mark else each

    if marks:
        reading.records[:] = [marked(each) for each in reading.records]
        reading.supplements[:] = [marked(each) for each in reading.supplements]
        reading.authorities[:] = [marked(each) for each in reading.authorities]
