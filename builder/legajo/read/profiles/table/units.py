"""The rows of a table to records, with what only the whole table can tell about each."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import ControlNumber, Pointer, Record
from legajo.read.profiles.table.body import body_rows
from legajo.read.profiles.table.paths import Located, read_paths
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.rows import Position, Row, read_row
from legajo.read.profiles.table.unmapped import settle_columns
from legajo.read.source import Reading, Source
from legajo.text.comparing import natural_key

PATH_MENDED = ProblemKind(
    "path-overruns",
    Severity.WARNING,
    N_("The path repeats another row's and runs past this row's title. The title was followed."),
    N_("End the path at this unit's own name."),
)


def read_units(block: Block, source: Source) -> list[Row]:
    """Add a record to the reading for each row of the block, and return those rows."""
    rows = settle_columns(block, body_rows(block, source), source)
    source.reading.records.extend(list(records_of(rows, source)))
    return rows


def records_of(rows: Sequence[Row], source: Source) -> Iterator[Record]:
    """Yield a record for each row, given its path and its order within the whole table."""
    earlier = len(source.reading.records)
    untitled = Counter(tuple(row.of("level_column")) for row in rows if not row.of("title"))
    for row, located, order in zip(rows, _paths(rows, source), _orders(rows), strict=True):
        if located.is_mended:
            source.report(PATH_MENDED.at(row.origin, row.header("path"), row.value("path")))
        is_shared = untitled[tuple(row.of("level_column"))] > 1
        yield read_row(row, Position(located, earlier + order, is_shared), source)


def _paths(rows: Sequence[Row], source: Source) -> list[Located]:
    if not any(row.of("path") for row in rows):
        return [Located(())] * len(rows)
    names = [(row.value("title"), row.code) for row in rows]
    return read_paths([row.value("path") for row in rows], names, source.settings.path_separator)


def _orders(rows: Sequence[Row]) -> Sequence[int]:
    """Return each row's rank by its order column; rows without a value follow, as they stand."""
    if not any(row.of("order") for row in rows):
        return range(len(rows))
    ranked = sorted(
        range(len(rows)),
        key=lambda n: (not rows[n].of("order"), natural_key(rows[n].value("order"))),
    )
    return [rank for _, rank in sorted((n, rank) for rank, n in enumerate(ranked))]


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
