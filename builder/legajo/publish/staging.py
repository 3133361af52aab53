"""Runs a job in a worker, and stages those of its files that differ from the site's."""

import filecmp
import shutil
from collections.abc import Callable
from pathlib import Path

import msgspec
from xxhash import xxh3_128_hexdigest

from legajo.model.problem import Problem
from legajo.publish.manifest import JobResult, SectionRef, Stamp
from legajo.render.output import File, Section, Splice
from legajo.runtime.jobs import Job


def stage_job(out: Path | None, staging: Path, job: Job) -> JobResult:
    """Run a job, and stage its files. `out` is the site to compare them with, if there is one."""

    def take_file(file: File) -> Stamp:
        unchanged = out and stamp_if_same(out / file.path, file.content)
        return unchanged or _write(staging / file.path, file.content)

    def take_section(reference: SectionRef, content: bytes) -> None:
        _write(section_path(staging, reference), content)

    return result_of(job, take_file, take_section)


def result_of(
    job: Job, take_file: Callable[[File], Stamp], take_section: Callable[[SectionRef, bytes], None]
) -> JobResult:
    """Run a job, hand on each file and section as it comes, and return a record of them."""
    result = JobResult({}, [], [], [])
    for made in job.run():
        if isinstance(made, File):
            result.files[made.path] = take_file(made)
        elif isinstance(made, Section):
            reference = SectionRef(made.path, xxh3_128_hexdigest(made.content), len(made.content))
            result.sections.append(reference)
            take_section(reference, made.content)
        elif isinstance(made, Problem):
            result.problems.append(made)
        else:
            result.values.append(msgspec.msgpack.encode(made))
    return result


def section_path(staging: Path, section: SectionRef) -> Path:
    """Return where a section waits: beside the staging folder, all of which goes into the site."""
    return Path(f"{staging}-sections", section.key)


def stamp_if_same(path: Path, content: bytes | Path | Splice) -> Stamp | None:
    """Return the stamp of the file at `path`, if it has this very content."""
    try:
        status = path.lstat()
        if isinstance(content, Path):
            filecmp.clear_cache()  # it would answer by size and time
            is_same = filecmp.cmp(path, content, shallow=False)
        elif isinstance(content, Splice):
            with path.open("rb") as file:
                is_same = status.st_size == content.size and all(
                    file.read(len(block)) == block for block in content.blocks()
                )
        else:
            is_same = status.st_size == len(content) and path.read_bytes() == content
    except OSError:
        return None
    return (status.st_size, status.st_mtime_ns) if is_same else None


def _write(path: Path, content: bytes | Path | Splice) -> Stamp:
    if not path.parent.is_dir():
        path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, Path):
        shutil.copyfile(content, path)
    elif isinstance(content, Splice):
        with path.open("wb") as file:
            file.writelines(content.blocks())
    else:
        path.write_bytes(content)
    status = path.stat()
    return status.st_size, status.st_mtime_ns
