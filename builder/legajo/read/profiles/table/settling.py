"""Settles what each column means, from its values and from whether it is hidden."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.record import Skipped
from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import DEPTH, HIDDEN_ACCESS, NESTING
from legajo.read.profiles.table.body import Line, column_cells
from legajo.read.profiles.table.formatting import is_concealed, when_concealed
from legajo.read.profiles.table.hanging import is_an_outline
from legajo.read.profiles.table.instructions import heed_around, heed_cells
from legajo.read.profiles.table.paths import holds_paths
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.publication_columns import doubt_column
from legajo.read.profiles.table.retyped import undo_retyping
from legajo.read.profiles.table.rows import Row
from legajo.read.profiles.table.unmapped import report_unmapped
from legajo.read.source import Source
from legajo.text.comparing import fold

_NEVER_SHOWN = ("private", "order", HIDDEN_ACCESS, NESTING, DEPTH)
_DEPTH_HEADERS = words("sheets", "depth", "headers")
_WORD = re.compile(r"[^\W_]")
# foto.jpg, D:\Escaneos\12, \\servidor\12
_FILE_NAME = re.compile(r"\.(jpe?g|tiff?|png|pdf|jp2|mp[34]|wav)$|^[a-z]:\\|^\\\\", re.IGNORECASE)


def settle_columns(block: Block, lines: Sequence[Line], source: Source) -> list[Row]:
    """Return the rows that have something to publish, under their final columns."""
    width = max((len(line.cells) for line in lines), default=0)
    columns = block.columns + [Column("")] * (width - len(block.columns))
    at = structs.replace(block.sheet.origin, row=block.header.start + 1)
    _find_depths(columns, lines)
    _find_paths(columns, lines)
    heed_around(block, lines, source)
    unmapped = {}
    for index, column in enumerate(columns):
        filled = ("" if cell == "NULL" else cell for cell in column_cells(lines, index))
        cells = list(zip((line.origin for line in lines), filled, strict=True))
        if column.target and is_concealed(block, index):
            columns[index] = when_concealed(column, cells, at, source)
        if not doubt_column(column, cells, source) and column.target != "closed_until":
            heed_cells(columns[index], cells, source)
            if not column.target:
                unmapped[index] = column
    report_unmapped(unmapped, lines, at, source)
    for index, column in unmapped.items():
        if is_an_outline(column_cells(lines, index)):
            columns[index] = Column(column.header, DEPTH)
    undo_retyping(lines, columns, source)
    rows = []
    for line in lines:
        row = Row(line.origin, columns, line.cells, line.marks)
        if any(
            _WORD.search(cell) for column, cell in row.cells if column.target not in _NEVER_SHOWN
        ):
            rows.append(row)
        else:
            source.reading.skipped.append(Skipped(line.origin, N_("rows with nothing to publish")))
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


def _find_depths(columns: list[Column], lines: Sequence[Line]) -> None:
    """Decide which columns hold depths, as ArchivesSpace's "hierarchy" does, and change them."""
    for index, column in enumerate(columns):
        is_path = column.target == "path"
        if is_path or (not column.target and fold(column.name) in _DEPTH_HEADERS):
            cells = list(filter(None, column_cells(lines, index)))
            if cells and all(cell.isdecimal() and len(cell) < 3 for cell in cells):
                columns[index] = Column(column.header, NESTING if is_path else DEPTH)
