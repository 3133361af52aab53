"""The only code that touches the output folder.

Files are first staged beside the site's own; the site changes only in `commit`, once all are made.
"""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from filelock import FileLock

from legajo.folders import Folders
from legajo.jobs import Workers
from legajo.publish.folder import KEPT, MARKER, MARKER_TEXT, STAGING, check_output_folder
from legajo.render.job import File, Job
from legajo.text import digest


class Publication:
    def __init__(self, out: Path, workers: Workers) -> None:
        self._out = out
        self._workers = workers
        self._paths: set[str] = set()
        self._changed: list[str] = []

    def run(self, name: str, jobs: Sequence[Job], heavy: bool) -> list[object]:
        """Stage the files that the jobs yield, and hand back whatever else they do."""
        stage = partial(_stage, self._out)
        others = []
        for files, values in self._workers.map(name, stage, jobs, len(jobs), heavy=heavy):
            self._paths.update(files)
            self._changed += [path for path, is_changed in files.items() if is_changed]
            others += values
        return others

    def commit(self) -> None:
        """What must go goes first; each file then changes whole, or not at all."""
        self._remove_stale(self._out, "")
        for folder in {path.rpartition("/")[0] for path in self._changed}:
            (self._out / folder).mkdir(parents=True, exist_ok=True)
        for path in self._changed:
            os.replace(f"{self._out}/{STAGING}/{path}", f"{self._out}/{path}")  # noqa: PTH105

    def _remove_stale(self, folder: Path, prefix: str) -> None:
        for entry in list(os.scandir(folder)):
            path = prefix + entry.name
            if path in KEPT:
                continue
            if entry.is_dir(follow_symlinks=False):
                self._remove_stale(Path(entry), f"{path}/")
                with suppress(OSError):  # it is not empty
                    Path(entry).rmdir()
            elif path not in self._paths:
                Path(entry).unlink()


@contextmanager
def publication(out: Path, folders: Folders, workers: Workers) -> Iterator[Publication]:
    """Unless `commit` is called, the folder is left as it was found."""
    out = out.resolve()
    # A second build of the same site waits for the first.
    with FileLock(Path(tempfile.gettempdir(), f"legajo-{digest(str(out))}.lock")):
        check_output_folder(out, folders)
        existed, was_ours = out.exists(), (out / MARKER).exists()
        try:
            shutil.rmtree(out / STAGING, ignore_errors=True)  # left by a build that was killed
            out.mkdir(parents=True, exist_ok=True)
            if not was_ours:
                (out / MARKER).write_text(MARKER_TEXT, encoding="utf-8", newline="\n")
            yield Publication(out, workers)
        finally:
            workers.close()  # none may still be staging
            shutil.rmtree(out / STAGING, ignore_errors=True)
            with suppress(OSError):
                if not was_ours and [each.name for each in out.iterdir()] == [MARKER]:
                    (out / MARKER).unlink()
                    if not existed:
                        out.rmdir()


def holds_page(out: Path, url: str) -> bool:
    return (out / url).is_file()


def _stage(out: Path, job: Job) -> tuple[dict[str, bool], list[object]]:
    """Runs in a worker. For each file, whether it differs from the site's and so was staged."""
    files: dict[str, bool] = {}
    others = []
    for each in job.function(*job.arguments):
        if not isinstance(each, File):
            others.append(each)
            continue
        files[each.path] = not _holds(out / each.path, each.content)
        if files[each.path]:
            staged = out / STAGING / each.path
            try:
                staged.write_bytes(each.content)
            except FileNotFoundError:
                staged.parent.mkdir(parents=True, exist_ok=True)
                staged.write_bytes(each.content)
    return files, others


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.stat().st_size == len(content) and path.read_bytes() == content
    except OSError:
        return False
