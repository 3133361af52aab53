"""Keeps apart the row numbers of the different sheets of one workbook."""

from collections import defaultdict

from msgspec import structs

from legajo.model.problem import Origin
from legajo.model.record import ControlNumber, Pointer
from legajo.read.source import Reading


def number_within_sheets(reading: Reading) -> None:
    """Make control numbers local to their sheets, when several sheets have them.

    Each sheet may number its rows from 1. A number that a sheet lacks is sought elsewhere.
    """
    numbers: dict[str, set[ControlNumber]] = defaultdict(set)
    for record in reading.records:
        if record.control:
            numbers[record.origin.sheet].add(record.control)
    if len(numbers) < 2:
        return

    def own(number: ControlNumber, origin: Origin) -> ControlNumber:
        is_here = number in numbers[origin.sheet]
        return ControlNumber(number.number, f"{origin.file}/{origin.sheet}") if is_here else number

    def pointers(found: tuple[Pointer, ...], origin: Origin) -> tuple[Pointer, ...]:
        return tuple(
            structs.replace(
                pointer, numbers=tuple(own(number, origin) for number in pointer.numbers)
            )
            for pointer in found
        )

    reading.records = [
        structs.replace(
            record,
            control=record.control and own(record.control, record.origin),
            placement=structs.replace(
                record.placement, parents=pointers(record.placement.parents, record.origin)
            ),
        )
        for record in reading.records
    ]
    reading.supplements = [
        structs.replace(supplement, targets=pointers(supplement.targets, supplement.origin))
        for supplement in reading.supplements
    ]
