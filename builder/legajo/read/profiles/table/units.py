"""The rows of a table to records, with what only the whole table can tell about each."""

from collections.abc import Iterator, Sequence

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Record
from legajo.read.columns.targets import NESTING
from legajo.read.profiles.table.body import body_rows
from legajo.read.profiles.table.dates import order_of_dates
from legajo.read.profiles.table.hanging import parents_by_depth, rows_above
from legajo.read.profiles.table.level_columns import read_levels
from legajo.read.profiles.table.paths import Located, read_paths
from legajo.read.profiles.table.people import doubt_people
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.records import Position, read_row
from legajo.read.profiles.table.rows import Row
from legajo.read.profiles.table.settling import settle_columns
from legajo.read.source import Source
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
    doubt_people(block, rows, source)
    source.reading.records.extend(list(records_of(rows, source)))
    return rows


def records_of(rows: Sequence[Row], source: Source) -> Iterator[Record]:
    """Yield a record for each row, given its path and its order within the whole table."""
    earlier = len(source.reading.records)
    date_order = order_of_dates(rows, source.settings)
    places = (
        _paths(rows, source),
        _orders(rows),
        read_levels(rows),
        parents_by_depth(rows, NESTING),
        rows_above(rows),
    )
    for row, located, order, levels, parent, below_row in zip(rows, *places, strict=True):
        if located.is_mended:
            source.report(PATH_MENDED.at(row.origin, row.header("path"), row.value("path")))
        nested_in = None if parent is None else earlier + parent
        above = below_row or levels.namesake  # if that is withheld, she may mean its whole group
        position = Position(located, earlier + order, levels, date_order, nested_in, above)
        yield read_row(row, position, source)


def _paths(rows: Sequence[Row], source: Source) -> list[Located]:
    if not any(row.of("path") for row in rows):
        return [Located(())] * len(rows)
    names = [(row.title, row.code) for row in rows]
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
