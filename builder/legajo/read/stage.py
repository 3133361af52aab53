"""Finds the files of `records/`, reads them, and checks the settings that name them."""

import re
from collections.abc import Iterator

from legajo.archive.column_record import read_column_record
from legajo.archive.folders import Folders, name_within, visible_files
from legajo.archive.settings.convert import IN_SETTINGS, WRONG_CHOICE, suggest
from legajo.archive.settings.schema import Settings, names_file
from legajo.i18n.languages import N_
from legajo.model.doubt import one_for_each_cause
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity
from legajo.read.columns.targets import WITHHOLDING_TARGETS, mapping_faults
from legajo.read.files import Input, read_files
from legajo.read.registry import PROFILE_SETTINGS
from legajo.read.review.aside import set_tables_aside
from legajo.read.review.copies import copies_among
from legajo.read.review.hidden import hiding_faults
from legajo.read.review.private_tables import spare_public_versions
from legajo.read.source import Reading
from legajo.runtime.services import Runtime
from legajo.text.comparing import fold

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
GUARDS_LOST = ProblemKind(
    "setting-removed-file",
    Severity.ERROR,
    N_("“{new}” has columns that were private, or withheld rows, in the removed file “{old}”."),
    N_("Give them a meaning in the new file too, or delete the old file's settings."),
)

_README = re.compile(r"(read_?me|l[eé]eme|leia-?me|licen[cs]e|licencia)([_.-]\w\w)?(\.(md|txt))?")


def read_archive(folders: Folders, settings: Settings, runtime: Runtime) -> list[Reading]:
    """Read every file of `records/`. A fault in the settings is raised; one in a file, returned."""
    if not folders.records.is_dir():
        raise BuildError(NO_RECORDS_FOLDER.at(Origin(str(folders.root))))
    paths = {
        name_within(path, folders.records): path
        for path in visible_files(folders.records)
        if not _README.fullmatch(path.name.lower())
    }
    if faults := [
        *_unknown_profiles(settings),
        *mapping_faults(settings),
        *hiding_faults(settings),
        *_missing_files(settings, list(paths)),
    ]:
        raise BuildError(*faults)
    inputs = [
        Input(path, f"records/{name}", settings.for_file(name)) for name, path in paths.items()
    ]
    readings = read_files(inputs, read_column_record(folders), runtime)
    if faults := list(_missing_columns(settings, readings)):
        raise BuildError(*faults, *(p for each in readings for p in each.problems if p.is_error))
    _report_lost_guards(settings, list(paths), readings)
    spare_public_versions(readings)
    by_file = {reading.file: reading for reading in readings}
    for doubt in one_for_each_cause(copies_among(readings)):
        by_file[doubt.origin.file].doubts.append(doubt)
    set_tables_aside(readings, settings.answers)
    return readings


def _unknown_profiles(settings: Settings) -> Iterator[Problem]:
    for pattern, table in settings.files.items():
        if table.profile and table.profile not in PROFILE_SETTINGS:
            key, choices = f'files."{pattern}".profile', ", ".join(PROFILE_SETTINGS)
            yield WRONG_CHOICE.at(IN_SETTINGS, key, table.profile, choices=choices)


def _missing_files(settings: Settings, names: list[str]) -> Iterator[Problem]:
    for pattern, table in settings.files.items():
        if not (table.skip or table.removed) and not any(
            names_file(pattern, name) for name in names
        ):
            yield NO_SUCH_FILE.at(
                IN_SETTINGS, "files", pattern, suggestion=suggest(pattern, names[:20])
            )


def _missing_columns(settings: Settings, readings: list[Reading]) -> Iterator[Problem]:
    """Report mappings that match no column. One may be what marks drafts, so it is an error."""
    for pattern, table in settings.files.items():
        named = [each for each in readings if names_file(pattern, each.file.partition("/")[2])]
        with_records = [each for each in named if each.count]
        for header in table.columns if with_records else ():
            if not any(header in each.columns_mapped for each in with_records):
                headers = (c.name for each in with_records for t in each.tables for c in t.columns)
                details = {"file": pattern, "headers": "\n".join(dict.fromkeys(headers))}
                yield NO_SUCH_COLUMN.at(
                    IN_SETTINGS, f'files."{pattern}".columns', header, **details
                )


def _report_lost_guards(settings: Settings, names: list[str], readings: list[Reading]) -> None:
    """Report each file that may be a removed one renamed, and lacks its private columns."""
    for pattern, table in settings.files.items():
        guards = {
            fold(header)
            for header, target in table.columns.items()
            if target in ("private", *WITHHOLDING_TARGETS)
        }
        if not (table.removed and guards) or any(names_file(pattern, name) for name in names):
            continue
        for reading in readings:
            headers = {fold(c.name): c for each in reading.tables for c in each.columns}
            unset = sorted(guards - set(map(fold, reading.columns_mapped)))
            if unset and guards <= headers.keys():
                details = {"old": pattern, "new": reading.file.removeprefix("records/")}
                named = ", ".join(headers[each].name for each in unset)
                reading.problems.append(GUARDS_LOST.at(IN_SETTINGS, "files", named, **details))
