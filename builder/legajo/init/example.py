"""Copies the example archive, which is the top of a checkout and a folder in a wheel."""

import shutil
from pathlib import Path

from legajo.runtime.installation import default_theme

_FOLDERS = ("records", "content")
_FILES = ("legajo.toml", "permalinks.tsv", "columns.tsv")


def copy_example(to: Path) -> None:
    beside = default_theme().parent
    example = beside / "example" if (beside / "example").is_dir() else beside
    for folder in _FOLDERS:
        shutil.copytree(example / folder, to / folder, copy_function=shutil.copyfile)
    for file in _FILES:
        shutil.copyfile(example / file, to / file)
