"""Looks at the values of each column, for what its header did not tell, and reports the rest."""

import json
import re
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.columns.recognition import Column, likely_target
from legajo.read.columns.status import holds_statuses, suggested_withholding_target
from legajo.read.profiles.table.body import Line
from legajo.read.profiles.table.paths import holds_paths
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.retyped import undo_retyping
from legajo.read.profiles.table.rows import Row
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
HIDDEN_COLUMN = ProblemKind(
    "column-hidden",
    Severity.WARNING,
    N_("This column is hidden, so it is not published."),
    N_("To publish it, show it, or map it in legajo.toml: {setting}"),
)

_NEVER_SHOWN = ("private", "order")
# Columns are mostly hidden to make room; only these may well be hidden for what they say.
_MAY_BE_SECRET = {
    "notes", "archivist_note", "acquisition", "archival_history", "appraisal", "scope",
    "name", "person", "file", "file_back",
}  # fmt: skip
_WORD = re.compile(r"[^\W_]")
# foto.jpg, D:\Escaneos\12, \\servidor\12
_FILE_NAME = re.compile(r"\.(jpe?g|tiff?|png|pdf|jp2|mp[34]|wav)$|^[a-z]:\\|^\\\\", re.IGNORECASE)


def settle_columns(block: Block, lines: Sequence[Line], source: Source) -> list[Row]:
    """Return the rows that have something to publish, under their final columns."""
    width = max((len(line.cells) for line in lines), default=0)
    columns = block.columns + [Column("")] * (width - len(block.columns))
    at = structs.replace(block.sheet.origin, row=block.header.start + 1)
    _find_paths(columns, lines)
    for index, column in enumerate(columns):
        is_hidden = index in block.sheet.hidden_columns and not column.setting
        if not column.target:
            _report_unmapped(column, index, lines, at, source)
        elif (
            is_hidden
            and column.target in _MAY_BE_SECRET
            and not column.label
            and any(_cells(lines, index))
        ):
            columns[index] = Column(column.header, "private")
            source.report(HIDDEN_COLUMN.at(at, column.header, setting=_setting(column, at)))
    undo_retyping(lines, columns, source)
    rows = []
    for origin, cells, marks in lines:
        row = Row(origin, columns, cells, marks)
        if any(
            _WORD.search(cell) for column, cell in row.cells if column.target not in _NEVER_SHOWN
        ):
            rows.append(row)
        else:
            source.reading.skipped.append(Skipped(origin, N_("rows with nothing to publish")))
    return rows


def _cells(lines: Sequence[Line], index: int) -> list[str]:
    return [line.cells[index] if index < len(line.cells) else "" for line in lines]


def _find_paths(columns: list[Column], lines: Sequence[Line]) -> None:
    """Decide from their values which columns hold paths, and change them in place.

    Archives head their path column in any number of ways; and "Ruta" may lead to a scan.
    """
    for index, column in enumerate(columns):
        if column.target == "path" and not column.setting:
            cells = list(filter(None, _cells(lines, index)))
            if sum(bool(_FILE_NAME.search(cell)) for cell in cells) * 2 > len(cells):
                columns[index] = Column(column.header, "file")
    targets = [column.target for column in columns]
    if "path" in targets or "title" not in targets:
        return
    titles = _cells(lines, targets.index("title"))
    for index, column in enumerate(columns):
        if column.header and not column.target and holds_paths(_cells(lines, index), titles):
            columns[index] = Column(column.header, "path")
            return


def _report_unmapped(
    column: Column, index: int, lines: Sequence[Line], at: Origin, source: Source
) -> None:
    """Report an unmapped column that has values, with the setting that they suggest."""
    cells = _cells(lines, index)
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
    source.report(kind.at(at, column.header, setting=_setting(Column(column.header, target), at)))


def _setting(column: Column, at: Origin) -> str:
    """Return TOML that maps the column, for the archivist to paste."""
    name = json.dumps(at.file.partition("/")[2], ensure_ascii=False)
    key = json.dumps(column.header, ensure_ascii=False)
    return f'\n[files.{name}.columns]\n{key} = "{column.target}"'
