"""Reports a column that nothing maps, and suggests a setting for it."""

from collections.abc import Sequence

from legajo.archive.settings.writing import columns_to_paste
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.columns.recognition import Column, likely_target
from legajo.read.columns.status import holds_statuses, suggested_withholding_target
from legajo.read.profiles.table.body import Line, column_cells
from legajo.read.source import Source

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
WITHHOLDING_UNMAPPED = ProblemKind(
    "column-guard-unmapped",
    Severity.ERROR,
    N_("This column seems to say which rows are closed, but its header is not one that is known."),
    N_('To withhold by it, add this to legajo.toml; to ignore it, write "private": {setting}'),
)
MAY_WITHHOLD = ProblemKind(
    "column-may-withhold",
    Severity.WARNING,
    N_("These values look like a publication status, but no row is withheld by them."),
    N_('To withhold by it, add this to legajo.toml; to ignore it, write "private": {setting}'),
)


def report_unmapped(
    column: Column, index: int, lines: Sequence[Line], at: Origin, source: Source
) -> None:
    """Report an unmapped column that has values, with the setting that they suggest."""
    cells = column_cells(lines, index)
    values = [str(cell) for cell in cells if cell and cell != "NULL"]
    if not values:
        return
    if not column.header:
        first = lines[cells.index(values[0])].origin
        source.report(NO_HEADER.at(first, value=values[0], number=index + 1))
        return
    if target := suggested_withholding_target(column.header, values):
        kind = WITHHOLDING_UNMAPPED
    elif holds_statuses(values):
        kind, target = MAY_WITHHOLD if len(lines) > 1 else UNMAPPED, "status"
    else:
        kind, target = UNMAPPED, likely_target(column.header)
    source.report(
        kind.at(at, column.header, setting=suggested_setting(Column(column.header, target), at))
    )


def suggested_setting(column: Column, at: Origin) -> str:
    """Return TOML that maps the column, for the archivist to paste."""
    return columns_to_paste(at.file, {column.header: column.target})
