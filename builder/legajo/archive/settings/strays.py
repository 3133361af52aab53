"""Finds files that look like the settings but would be ignored, with whatever they withhold."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from legajo.archive.folders import SETTINGS_FILE, Folders, name_within
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity

MISNAMED = ProblemKind(
    "settings-misnamed",
    Severity.ERROR,
    N_("This looks like the settings file, but under this name it would be ignored."),
    N_("Rename it to legajo.toml, beside the records folder."),
)
SECOND_FILE = ProblemKind(
    "settings-second-file",
    Severity.WARNING,
    N_("This looks like a second settings file. Only legajo.toml is read."),
    N_("Copy whatever still holds into legajo.toml, and delete this file."),
)

# LEGAJO.TOML, legajo.toml.txt, legajo (1).toml, legajo.txt
_LIKE_SETTINGS = re.compile(r"\.?legajo.*toml.*|legajo\.(txt|ini|cfg|conf|ya?ml)")
_BACKUP = re.compile(r".*(\.bak|\.swp|\.tmp|~)")
_WITHHOLDS = re.compile(rb"^\s*(withhold|hide)\s*=\s*\[|^\[files\.", re.MULTILINE)


def stray_settings(folders: Folders) -> Iterator[Problem]:
    """Yield a problem for each such file: an error, unless there is a `legajo.toml` as well."""
    has_settings = folders.settings.exists()
    for folder in (folders.root, folders.records, folders.content):
        for path in sorted(folder.iterdir()) if folder.is_dir() else ():
            if path.is_file() and _looks_like_settings(path):
                origin = Origin(name_within(path, folders.root))
                if not has_settings:
                    yield MISNAMED.at(origin)
                elif not path.samefile(folders.settings):
                    yield SECOND_FILE.at(origin)


def _looks_like_settings(path: Path) -> bool:
    name = path.name.lower().strip()
    if _BACKUP.fullmatch(name):
        return False
    if _LIKE_SETTINGS.fullmatch(name) or SequenceMatcher(None, name, SETTINGS_FILE).ratio() > 0.85:
        return True
    return name.endswith(".toml") and bool(_WITHHOLDS.search(path.read_bytes()))
