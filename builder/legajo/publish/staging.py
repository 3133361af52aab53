"""Runs a job in a worker, and stages those of its files that differ from the site's."""

import filecmp
import os
import shutil
from pathlib import Path

from xxhash import xxh3_128_hexdigest

from legajo.publish.manifest import Done, Part, Stamp, Value
from legajo.render.output import File, Job, Section

# Plain strings and `os`: at 100,000 files, pathlib costs seconds.
# ruff: noqa: PTH103, PTH116, PTH120, PTH123

_BUFFER = 4096  # stated, so that Python does not ask the system for each file


def stage(out: Path | None, staging: Path, job: Job) -> Done:
    files, values, parts = {}, [], []
    for each in job.function(*job.arguments):
        if isinstance(each, Section):
            parts.append(Part(each.path, xxh3_128_hexdigest(each.content), len(each.content)))
            _write(part_path(staging, parts[-1]), each.content)
        elif not isinstance(each, File):
            values.append(Value.of(each))
        elif out and (stamp := stamp_if_same(f"{out}/{each.path}", each.content)):
            files[each.path] = stamp
        else:
            files[each.path] = _write(f"{staging}/{each.path}", each.content)
    return Done(files, values, parts)


def part_path(staging: Path, part: Part) -> str:
    """Beside the staged files, which all go into the site."""
    return f"{staging}-parts/{part.key}"


def stamp_if_same(path: str, content: bytes | Path) -> Stamp | None:
    try:
        status = os.lstat(path)
        if isinstance(content, Path):
            filecmp.clear_cache()  # it would answer by size and time
            if filecmp.cmp(path, content, shallow=False):
                return status.st_size, status.st_mtime_ns
        elif status.st_size == len(content):
            with open(path, "rb", buffering=0) as stream:
                if stream.read() == content:
                    return status.st_size, status.st_mtime_ns
    except OSError:
        pass
    return None


def _write(path: str, content: bytes | Path) -> Stamp:
    try:
        stream = open(path, "wb", buffering=_BUFFER)  # noqa: SIM115
    except FileNotFoundError:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        stream = open(path, "wb", buffering=_BUFFER)  # noqa: SIM115
    with stream:
        if isinstance(content, Path):
            with content.open("rb") as source:
                shutil.copyfileobj(source, stream)
        else:
            stream.write(content)
    status = os.stat(path)
    return status.st_size, status.st_mtime_ns
