"""Bytes to records. A container yields raw records; a profile maps them to units."""

import re
from collections.abc import Iterator

from legajo.cache import Cache
from legajo.folders import Folders, name_within, visible_files
from legajo.jobs import Workers
from legajo.language import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity, Stop
from legajo.read.files import Input, read_files
from legajo.read.source import Reading
from legajo.read.table.targets import mapping_faults
from legajo.settings.convert import HERE, suggest
from legajo.settings.schema import Settings, names_file

NO_RECORDS_FOLDER = ProblemKind(
    "records-missing",
    Severity.ERROR,
    N_("There is no records folder here."),
    N_("Name the archive's folder after the command, or start a new archive with: legajo init DIR"),
)
NO_SUCH_FILE = ProblemKind(
    "setting-no-file",
    Severity.ERROR,
    N_("These settings are for a file that is not in records/."),
    N_("Correct the name, or remove the settings. Nearest: {suggestion}"),
)
NO_SUCH_COLUMN = ProblemKind(
    "setting-no-column",
    Severity.ERROR,
    N_("The file has no column with this header."),
    N_("Copy the header as it stands in the file, or remove the setting."),
)

_README = re.compile(r"(read_?me|l[eé]eme|leia-?me|licen[cs]e|licencia)([_.-]\w\w)?(\.(md|txt))?")


def read_archive(
    folders: Folders, settings: Settings, workers: Workers, cache: Cache
) -> list[Reading]:
    """Raises `Stop` for a fault in the settings; faults in files come back in their readings."""
    if not folders.records.is_dir():
        raise Stop(NO_RECORDS_FOLDER.at(Origin(str(folders.root))))
    paths = {
        name_within(path, folders.records): path
        for path in visible_files(folders.records)
        if not _README.fullmatch(path.name.lower())
    }
    if faults := [*mapping_faults(settings), *_missing_files(settings, list(paths))]:
        raise Stop(*faults)
    inputs = [
        Input(path, f"records/{name}", settings.for_file(name)) for name, path in paths.items()
    ]
    readings = read_files(inputs, workers, cache)
    if faults := list(_missing_columns(settings, readings)):
        raise Stop(*faults, *(p for each in readings for p in each.problems if p.is_error))
    return readings


def _missing_files(settings: Settings, names: list[str]) -> Iterator[Problem]:
    for pattern, table in settings.files.items():
        if not table.skip and not any(names_file(pattern, name) for name in names):
            yield NO_SUCH_FILE.at(HERE, "files", pattern, suggestion=suggest(pattern, names[:20]))


def _missing_columns(settings: Settings, readings: list[Reading]) -> Iterator[Problem]:
    """A mapping that misses may be the one that marks drafts, so it is an error."""
    for pattern, table in settings.files.items():
        named = [each for each in readings if names_file(pattern, each.file.partition("/")[2])]
        with_records = [each for each in named if each.count]
        for header in table.columns if with_records else ():
            if not any(header in each.columns_mapped for each in with_records):
                yield NO_SUCH_COLUMN.at(HERE, f'files."{pattern}".columns', header)
