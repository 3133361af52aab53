"""The ISAD(G) table profile: a row of headers, then one unit to a row."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec import structs

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.containers import delimited, workbook
from legajo.read.containers.raw import Table
from legajo.read.source import Format, Source
from legajo.read.table.columns import Column, identify, likely_target
from legajo.read.table.paths import holds_paths, read_paths
from legajo.read.table.rows import Position, Row, read_row
from legajo.text import fold, natural_key, shorten

NO_HEADERS = ProblemKind(
    "table-no-headers",
    Severity.ERROR,
    N_("No row of headers was found: there is no column for the title or the reference code."),
    N_(
        "Head a column Title or Reference code, or map the columns in legajo.toml. "
        "If the file holds no records, move it out of records/."
    ),
)
SHEET_SKIPPED = ProblemKind(
    "sheet-skipped",
    Severity.WARNING,
    N_("This sheet has no column for the title or the reference code, so it was left out."),
    N_("If it holds records, head a column Title, or map its columns in legajo.toml."),
)
UNMAPPED = ProblemKind(
    "column-unmapped",
    Severity.WARNING,
    N_("This column is not recognised, so it is not published."),
    N_('To publish it, map it in legajo.toml; map it to "private" to keep it out: {setting}'),
)
NO_HEADER = ProblemKind(
    "column-without-header",
    Severity.WARNING,
    N_("Column {number} has no header, so it is not published."),
    N_("Give it a header. In a CSV file, check for a separator inside a cell without quotes."),
)
PATH_MENDED = ProblemKind(
    "path-overruns",
    Severity.WARNING,
    N_("The path repeats another row's and runs past this row's title. The title was followed."),
    N_("End the path at this unit's own name."),
)

_NAMING = {"title", "reference", "identifier", "path", "level_column"}
_SILENT = ("private", "order")
_ROWS_SEARCHED = 30


def read_tables(tables: Iterable[Table], source: Source) -> None:
    source.reading.profile = "ISAD(G)"
    filled = [table for table in tables if any(map(any, table.rows))]
    headed = [(table, _find_headers(table, source)) for table in filled]
    for table, found in headed:
        if found:
            _read_table(table, *found, source)
        elif any(other for _, other in headed):
            source.report(SHEET_SKIPPED.at(table.origin))
            count = sum(map(any, table.rows))
            source.reading.skipped.append(Skipped(table.origin, N_("rows of other sheets"), count))
        else:
            first = next(row for row in table.rows if any(row))
            source.report(NO_HEADERS.at(table.origin, value=shorten(" | ".join(first), 120)))


def _find_headers(table: Table, source: Source) -> tuple[int, list[Column]] | None:
    """The index of the row that names most columns; titles and instructions may stand above it."""
    best: tuple[int, list[Column]] | None = None
    most = 0
    filled = [(index, row) for index, row in enumerate(table.rows) if any(row)]
    for index, row in filled[:_ROWS_SEARCHED]:
        columns = [
            identify(cell if len(cell) < 300 else "", source.settings.columns) for cell in row
        ]
        targets = {(column.target, column.label) for column in columns if column.target}
        names_a_unit = any(target in _NAMING for target, _ in targets)
        # A lone "Fondo" or "Título" further down is a value, not a header.
        is_enough = len(targets) > 1 or index == filled[0][0]
        if names_a_unit and is_enough and len(targets) > most * 1.5:
            best, most = (index, columns), len(targets)
    return best


def _read_table(table: Table, header_index: int, columns: list[Column], source: Source) -> None:
    source.reading.columns_mapped.update(column.setting for column in columns if column.setting)
    header = table.rows[header_index]
    body = [
        (structs.replace(table.origin, row=number), cells)
        for number, cells in enumerate(table.rows[header_index + 1 :], header_index + 2)
        if any(cells)
    ]
    columns = _with_path_column(columns, [cells for _, cells in body])
    _report_unmapped(columns, body, structs.replace(table.origin, row=header_index + 1), source)
    rows = []
    for origin, cells in body:
        row = Row(origin, columns, cells)
        if cells == header:
            source.reading.skipped.append(Skipped(origin, N_("repeated rows of headers")))
        elif not any(fold(cell) for each, cell in row.cells if each.target not in _SILENT):
            source.reading.skipped.append(Skipped(origin, N_("rows with nothing to publish")))
        else:
            rows.append(row)
    names = [(row.value("title"), row.code) for row in rows]
    paths = read_paths([row.value("path") for row in rows], names, source.settings.path_separator)
    earlier = len(source.reading.records)
    untitled = Counter(tuple(row.of("level_column")) for row in rows if not row.of("title"))
    for row, located, order in zip(rows, paths, _orders(rows), strict=True):
        if located.is_mended:
            source.report(PATH_MENDED.at(row.origin, row.header("path"), row.value("path")))
        position = Position(located, earlier + order, untitled[tuple(row.of("level_column"))] > 1)
        source.reading.records.append(read_row(row, position, source))


def _with_path_column(columns: list[Column], rows: Sequence[list[str]]) -> list[Column]:
    """Archives head their path column in any number of ways; its values give it away."""
    targets = [column.target for column in columns]
    if "path" in targets or "title" not in targets:
        return columns

    def cells(index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in rows]

    titles = cells(targets.index("title"))
    for index, column in enumerate(columns):
        if column.header and not column.target and holds_paths(cells(index), titles):
            return [*columns[:index], Column(column.header, "path"), *columns[index + 1 :]]
    return columns


def _orders(rows: Sequence[Row]) -> list[int]:
    """Each row's rank by its order column; rows without a value follow, as they stand."""
    ranked = sorted(
        range(len(rows)),
        key=lambda n: (not rows[n].of("order"), natural_key(rows[n].value("order"))),
    )
    return [rank for _, rank in sorted((n, rank) for rank, n in enumerate(ranked))]


def _report_unmapped(
    columns: Sequence[Column], body: Sequence[tuple[Origin, list[str]]], at: Origin, source: Source
) -> None:
    for index in range(max((len(cells) for _, cells in body), default=0)):
        column = columns[index] if index < len(columns) else Column("")
        if column.target:
            continue
        used = next(
            ((o, cells[index]) for o, cells in body if "".join(cells[index : index + 1])), None
        )
        if used and column.header:
            name = json.dumps(source.origin.file.partition("/")[2], ensure_ascii=False)
            key = json.dumps(column.header, ensure_ascii=False)
            setting = f'\n[files.{name}.columns]\n{key} = "{likely_target(column.header)}"'
            source.report(UNMAPPED.at(at, column.header, setting=setting))
        elif used:
            source.report(NO_HEADER.at(used[0], value=used[1], number=index + 1))


WORKBOOK_FORMATS = (
    Format(N_("spreadsheet"), workbook.recognises, lambda s: read_tables(workbook.tables(s), s)),
)
TEXT_FORMATS = (
    Format("CSV", delimited.recognises, lambda s: read_tables([delimited.table(s)], s)),
)
