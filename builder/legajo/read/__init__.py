"""Bytes to records. A container yields raw records; a profile maps them to units."""

import re
from collections.abc import Iterator
from pathlib import Path

import msgspec
from msgspec import structs

from legajo.cache import Cache
from legajo.cache.keys import file_key, key_of
from legajo.folders import Folders, name_within, visible_files
from legajo.jobs import Workers
from legajo.language import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity, Stop
from legajo.read.formats import read_source
from legajo.read.source import Reading, Source
from legajo.read.table.targets import mapping_faults
from legajo.settings.convert import HERE, suggest
from legajo.settings.schema import FileSettings, Settings, names_file

NO_RECORDS_FOLDER = ProblemKind(
    "records-missing",
    Severity.ERROR,
    N_("There is no records folder here."),
    N_("Name the archive's folder after the command, or start a new archive with: legajo init DIR"),
)
CANNOT_OPEN = ProblemKind(
    "file-unreadable",
    Severity.ERROR,
    N_("The file cannot be opened: {reason}"),
    N_("Close it in other programs, and check that it is there and that you may read it."),
)
READER_FAILED = ProblemKind(
    "file-damaged",
    Severity.ERROR,
    N_("Reading stopped at something unexpected in this file: {reason}"),
    N_("Export or save it again. If that does not help, report this message as a fault in Legajo."),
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
_Input = tuple[Path, str, FileSettings]
_WORTH_WORKERS = 2_000_000  # bytes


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
    inputs = [(path, f"records/{name}", settings.for_file(name)) for name, path in paths.items()]
    readings = _read_files(inputs, workers, cache)
    if faults := list(_missing_columns(settings, readings)):
        raise Stop(*faults, *(p for each in readings for p in each.problems if p.is_error))
    return readings


def _read_files(inputs: list[_Input], workers: Workers, cache: Cache) -> list[Reading]:
    """Each file's reading is cached under the key of its bytes, its name and its settings."""
    entries = {name: f"reading-{key_of(name, own, _key(path))}" for path, name, own in inputs}
    readings = {name: cache.load(entry, Reading) for name, entry in entries.items()}
    waiting = [each for each in inputs if readings[each[1]] is None]
    is_heavy = sum(path.stat().st_size for path, _, _ in waiting if path.exists()) > _WORTH_WORKERS
    named = ((each[1], each) for each in waiting)
    for _, encoded in workers.map(N_("Reading records"), _encoded_reading, named, heavy=is_heavy):
        reading = msgspec.msgpack.decode(encoded, type=Reading)
        readings[reading.file] = reading
        # An error may be of the moment, as with a file that another program holds.
        if reading.is_self_contained and not any(each.is_error for each in reading.problems):
            cache.save(entries[reading.file], encoded)
    cache.keep_only("reading-", set(entries.values()))
    return [reading for reading in readings.values() if reading]


def _key(path: Path) -> str:
    try:
        return file_key(path)
    except OSError:
        return ""


def _encoded_reading(job: _Input) -> bytes:
    """Several times quicker than a pickle to bring back from a worker."""
    return msgspec.msgpack.encode(read_file(job))


def read_file(job: _Input) -> Reading:
    source = Source(*job)
    if source.settings.skip:
        source.reading.format = N_("skipped by a setting")
        return source.reading
    try:
        read_source(source)
    except Stop as stop:
        source.reading.problems.extend(stop.problems)
    except OSError as error:
        source.report(CANNOT_OPEN.at(source.origin, reason=error.strerror or str(error)))
    except Exception as error:  # one file's surprise must not hide the other files' problems
        source.report(READER_FAILED.at(source.origin, reason=f"{type(error).__name__}: {error}"))
    if source.settings.publish_uncited:
        authorities = source.reading.authorities
        authorities[:] = [structs.replace(each, stands_alone=True) for each in authorities]
    return source.reading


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
