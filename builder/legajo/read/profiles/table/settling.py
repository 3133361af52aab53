"""Settles what each column means, from its values and from whether it is hidden."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.columns.recognition import Column
from legajo.read.profiles.table.body import Line, column_cells
from legajo.read.profiles.table.paths import holds_paths
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.retyped import undo_retyping
from legajo.read.profiles.table.rows import Row
from legajo.read.profiles.table.unmapped import report_unmapped, suggested_setting
from legajo.read.source import Source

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
            report_unmapped(column, index, lines, at, source)
        elif (
            is_hidden
            and column.target in _MAY_BE_SECRET
            and not column.label
            and any(column_cells(lines, index))
        ):
            columns[index] = Column(column.header, "private")
            source.report(
                HIDDEN_COLUMN.at(at, column.header, setting=suggested_setting(column, at))
            )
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


def _find_paths(columns: list[Column], lines: Sequence[Line]) -> None:
    """Decide from their values which columns hold paths, and change them in place.

    Archives head their path column in any number of ways; and "Ruta" may lead to a scan.
    """
    for index, column in enumerate(columns):
        if column.target == "path" and not column.setting:
            cells = list(filter(None, column_cells(lines, index)))
            if sum(bool(_FILE_NAME.search(cell)) for cell in cells) * 2 > len(cells):
                columns[index] = Column(column.header, "file")
    targets = [column.target for column in columns]
    if "path" in targets or "title" not in targets:
        return
    titles = column_cells(lines, targets.index("title"))
    for index, column in enumerate(columns):
        if column.header and not column.target and holds_paths(column_cells(lines, index), titles):
            columns[index] = Column(column.header, "path")
            return
