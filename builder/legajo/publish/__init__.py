"""The only code that touches the output folder.

Files are first staged beside the site's own; the site changes only in `commit`, once all are made.
"""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from pathlib import Path

import msgspec

from legajo.cache import Cache
from legajo.cache.keys import key_of
from legajo.folders import Folders
from legajo.jobs import Workers, exclusively, uninterrupted
from legajo.publish.folder import MARKER, MARKER_TEXT, STAGING, check_output_folder
from legajo.publish.joining import Joiner
from legajo.publish.staging import stage
from legajo.publish.state import SiteState, Stamp, stamps_in
from legajo.render.job import Job

_STATE = "site"


class Publication:
    def __init__(self, out: Path, workers: Workers, cache: Cache) -> None:
        self._out, self._workers, self._cache = out, workers, cache
        # Its own name, so that a worker of a killed build cannot write into it.
        self._staging = out / f"{STAGING}-{os.getpid()}"
        self._survey: Callable[[], dict[str, Stamp]] = partial(stamps_in, out)
        self._before = cache.load(_STATE, SiteState) or SiteState()
        self._now = SiteState()

    def look_ahead(self) -> None:
        """Has a worker list the site, which takes long when it is large."""
        self._survey = self._workers.meanwhile(stamps_in, self._out)

    @cached_property
    def _found(self) -> dict[str, Stamp]:
        return self._survey()

    @cached_property
    def _joiner(self) -> Joiner:
        return Joiner(self._out, self._staging, self._before.joined, self._found)

    def report_if_current(self, inputs: str) -> bytes | None:
        """What the last build said, if it had these inputs and its site is untouched."""
        is_current = inputs == self._before.inputs and dict(self._before.stamps()) == self._found
        return self._before.report if is_current else None

    def run(self, name: str, jobs: Iterable[Job], heavy: bool) -> list[object]:
        """Stage the files of the jobs that are not done yet; hand back whatever else all yield."""
        keys: dict[str, None] = {}
        finished, found = self._now.jobs, self._found.items()

        def undone() -> Iterator[tuple[str, Job]]:
            for job in jobs:
                key = key_of(job.function.__module__, job.function.__name__, job.arguments)
                done = self._before.jobs.get(key)
                if done and done.files.items() <= found and self._joiner.has(done.parts):
                    finished[key] = done
                elif key not in keys and key not in finished:
                    yield key, job
                keys[key] = None

        # With no site yet, there is nothing to compare a file with.
        work = partial(stage, self._out if self._found else None, self._staging)
        finished.update(self._workers.map(name, work, undone(), heavy=heavy))
        self._now.joined |= self._joiner.join(part for key in keys for part in finished[key].parts)
        return [value.restored() for key in keys for value in finished[key].values]

    def sizes(self) -> dict[str, int]:
        """Of every file that the site will have."""
        return {path: stamp[0] for path, stamp in self._now.stamps()}

    def commit(self, inputs: str, report: bytes) -> None:
        """What must go goes first; each file then changes whole, or not at all."""
        stale = self._found.keys() - self.sizes().keys()
        with uninterrupted():
            for path in stale:
                (self._out / path).unlink(missing_ok=True)
            for folder in {parent for path in stale for parent in Path(path).parents[:-1]}:
                _remove_if_empty(self._out / folder, self._out)
            if self._staging.exists():
                _move_into(self._staging, self._out)
        self._now.inputs, self._now.report = inputs, report
        self._cache.save(_STATE, msgspec.msgpack.encode(self._now))


def _remove_if_empty(folder: Path, top: Path) -> None:
    with suppress(OSError):
        while folder != top:
            folder.rmdir()
            folder = folder.parent


def _move_into(staged: Path, folder: Path) -> None:
    """A folder that is new moves as a whole."""
    for entry in list(os.scandir(staged)):
        target = folder / entry.name
        if entry.is_dir() and target.is_dir():
            _move_into(Path(entry), target)
        else:
            Path(entry).replace(target)


@contextmanager
def publication(
    out: Path, folders: Folders, workers: Workers, cache: Cache
) -> Iterator[Publication]:
    """Unless `commit` is called, the folder is left as it was found."""
    out = out.resolve()
    with exclusively(out):
        check_output_folder(out, folders)
        existed, was_ours = out.exists(), (out / MARKER).exists()
        try:
            _clear_staging(out)  # left by a build that was killed
            out.mkdir(parents=True, exist_ok=True)
            if not was_ours or (out / MARKER).read_bytes() != MARKER_TEXT:
                (out / MARKER).write_bytes(MARKER_TEXT)
            yield Publication(out, workers, cache)
        finally:
            with uninterrupted():
                workers.close()  # none may still be staging
                _clear_staging(out)
                with suppress(OSError):
                    if not was_ours and [each.name for each in out.iterdir()] == [MARKER]:
                        (out / MARKER).unlink()
                        if not existed:
                            out.rmdir()


def _clear_staging(out: Path) -> None:
    for folder in out.glob(f"{STAGING}*"):
        shutil.rmtree(folder, ignore_errors=True)


def holds_page(out: Path, url: str) -> bool:
    return (out / url).is_file()
