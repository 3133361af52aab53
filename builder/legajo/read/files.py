"""Reads each file, or each piece of a large one, unless the cache has its reading."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec import structs

from legajo.archive.settings.schema import FileSettings
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.read import pieces
from legajo.read.dispatch import read_source
from legajo.read.source import Piece, Reading, Source
from legajo.runtime.cache import Cache
from legajo.runtime.fingerprints import file_key, key_of
from legajo.runtime.workers import Workers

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

_WORTH_WORKERS = 2_000_000  # bytes


class Input(NamedTuple):
    path: Path
    name: str
    settings: FileSettings
    piece: Piece | None = None


def read_files(inputs: list[Input], workers: Workers, cache: Cache) -> list[Reading]:
    """A reading is cached under the key of its bytes, its file's name and its settings."""
    entries = {each.name: dict(_entries(each)) for each in inputs}
    tasks = {entry: task for own in entries.values() for entry, task in own.items()}
    readings = {entry: found for entry in tasks if (found := cache.load(entry, Reading))}
    sizes = {entry: _size(task) for entry, task in tasks.items() if entry not in readings}
    # The largest go first, so that no worker is left with one at the end.
    waiting = ((entry, tasks[entry]) for entry in sorted(sizes, key=lambda each: -sizes[each]))
    is_heavy = sum(sizes.values()) > _WORTH_WORKERS
    for entry, encoded in workers.map(N_("Reading records"), _encoded, waiting, heavy=is_heavy):
        readings[entry] = reading = msgspec.msgpack.decode(encoded, type=Reading)
        # An error may be of the moment, as with a file that another program holds.
        is_sound = reading.is_self_contained and not any(e.is_error for e in reading.problems)
        if is_sound and _entry(tasks[entry]) == entry:  # or it was saved again meanwhile
            cache.save(entry, encoded)
    cache.keep_only("reading-", set(tasks))
    by_file = ([readings[entry] for entry in own] for own in entries.values())
    return [own[0] if len(own) == 1 else pieces.joined(own) for own in by_file]


def _entries(whole: Input) -> Iterator[tuple[str, Input]]:
    cut: list[Piece] = []
    if not whole.settings.skip and _size(whole) >= pieces.SMALLEST_FILE:
        with suppress(Exception):  # reading it whole will report that
            cut = pieces.cut(Source(*whole))
    for task in [whole._replace(piece=piece) for piece in cut] or [whole]:
        yield _entry(task), task


def _entry(task: Input) -> str:
    content = task.piece or ""
    with suppress(OSError):
        content = content or file_key(task.path)
    return f"reading-{key_of(task.name, task.settings, content)}"


def _size(task: Input) -> int:
    with suppress(OSError):
        return len(task.piece.data) if task.piece else task.path.stat().st_size
    return 0


def _encoded(task: Input) -> bytes:
    """Several times quicker than a pickle to bring back from a worker."""
    return msgspec.msgpack.encode(read_file(task))


def read_file(task: Input) -> Reading:
    source = Source(*task)
    if source.settings.skip:
        source.reading.format = N_("skipped by a setting")
        return source.reading
    try:
        read_source(source)
    except BuildError as stop:
        source.reading.problems.extend(stop.problems)
    except OSError as error:
        source.report(CANNOT_OPEN.at(source.origin, reason=error.strerror or str(error)))
    except Exception as error:  # one file's surprise must not hide the other files' problems
        source.report(READER_FAILED.at(source.origin, reason=f"{type(error).__name__}: {error}"))
    if source.settings.publish_uncited:
        authorities = source.reading.authorities
        authorities[:] = [structs.replace(each, stands_alone=True) for each in authorities]
    return source.reading
