"""Tells by their values which columns hold paths or depths."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import DEPTH, NESTING
from legajo.read.profiles.table.paths import holds_paths
from legajo.text.comparing import fold

_DEPTH_HEADERS = words("sheets", "depth", "headers")


# foto.jpg, D:\Escaneos\12, \\servidor\12
_FILE_NAME = re.compile(r"\.(jpe?g|tiff?|png|pdf|jp2|mp[34]|wav)$|^[a-z]:\\|^\\\\", re.IGNORECASE)


def with_paths(listed: Sequence[Column], cells: Sequence[Sequence[str]]) -> list[Column]:
    """Return the columns, with those that hold paths or depths told by their values.

    Archives head their path column in any number of ways; and "Ruta" may lead to a scan.
    """
    columns = list(listed[: len(cells)])
    for index, column in enumerate(columns):
        is_path = column.target == "path"
        if is_path or (not column.target and fold(column.name) in _DEPTH_HEADERS):
            values = list(filter(None, cells[index]))
            if values and all(cell.isdecimal() and len(cell) < 3 for cell in values):
                columns[index] = structs.replace(column, target=NESTING if is_path else DEPTH)
            elif is_path and not column.setting and _are_files(values):
                columns[index] = Column(column.header, "file")
    targets = [column.target for column in columns]
    for index, column in enumerate(columns) if "title" in targets and "path" not in targets else ():
        if (
            column.header
            and not column.target
            and holds_paths(cells[index], cells[targets.index("title")])
        ):
            columns[index] = Column(column.header, "path")
            break
    return columns


def _are_files(values: Sequence[str]) -> bool:
    return sum(bool(_FILE_NAME.search(cell)) for cell in values) * 2 > len(values)
