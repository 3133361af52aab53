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

from legajo.archive.folders import Folders
from legajo.publish.folder import MARKER, MARKER_TEXT, STAGING, check_output_folder
from legajo.publish.joining import Joiner
from legajo.publish.manifest import Differences, SiteState, decoded, differences
from legajo.publish.staging import stage
from legajo.render.output import Job
from legajo.runtime.cache import Cache
from legajo.runtime.fingerprints import key_of
from legajo.runtime.workers import Workers, exclusively, uninterrupted

_STATE = "site"


class Publication:
    def __init__(self, out: Path, workers: Workers, cache: Cache) -> None:
        self._out, self._workers, self._cache = out, workers, cache
        # Its own name, so that a worker of a killed build cannot write into it.
        self._staging = out / f"{STAGING}-{os.getpid()}"
        stored = bytes(cache.load_bytes(_STATE) or b"")
        self._before, self._now = decoded(stored), SiteState()
        self._compare: Callable[[], Differences] = partial(differences, stored, out)

    def look_ahead(self) -> None:
        """Has a worker look over the site, which takes long when it is large."""
        self._compare = self._workers.meanwhile(self._compare)

    @cached_property
    def _differences(self) -> Differences:
        return self._compare()

    @cached_property
    def _joiner(self) -> Joiner:
        return Joiner(self._out, self._staging, self._before.joined, self._differences.damaged)

    def report_if_current(self, inputs: str) -> bytes | None:
        """What the last build said, if it had these inputs and its site is untouched."""
        if inputs != self._before.inputs or self._differences.damaged or self._differences.foreign:
            return None
        return self._before.report

    def run(self, name: str, jobs: Iterable[Job], heavy: bool) -> list[object]:
        """Stage the files of the jobs that are not done yet; hand back whatever else all yield."""
        keys: dict[str, None] = {}
        finished, damaged = self._now.jobs, self._differences.damaged

        def undone() -> Iterator[tuple[str, Job]]:
            for job in jobs:
                key = key_of(job.function.__module__, job.function.__name__, job.arguments)
                done = self._before.jobs.get(key)
                is_whole = done and (not damaged or damaged.isdisjoint(done.files))
                if done and is_whole and self._joiner.has(done.parts):
                    finished[key] = done
                elif key not in keys and key not in finished:
                    yield key, job
                keys[key] = None

        # With no site yet, there is nothing to compare a file with.
        work = partial(stage, None if self._differences.is_empty else self._out, self._staging)
        finished.update(self._workers.map(name, work, undone(), heavy=heavy))
        self._now.joined |= self._joiner.join(part for key in keys for part in finished[key].parts)
        return [value.restored() for key in keys for value in finished[key].values]

    def sizes(self) -> Iterator[tuple[str, int]]:
        """Of every file that the site will have."""
        return ((path, stamp[0]) for path, stamp in self._now.stamps())

    def _stale(self) -> set[str]:
        before, now = self._before, self._now
        stale = self._differences.foreign | before.joined.keys()
        stale.update(
            *(done.files for key, done in before.jobs.items() if now.jobs.get(key) is not done)
        )
        stale -= self._differences.gone | now.joined.keys()
        # The jobs that have just run come first: most often they have made them all again.
        for key in sorted(now.jobs, key=before.jobs.__contains__):
            if stale:
                stale.difference_update(now.jobs[key].files)
        return stale

    def commit(self, inputs: str, report: bytes) -> None:
        """What must go goes first; each file then changes whole, or not at all."""
        stale = self._stale()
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
