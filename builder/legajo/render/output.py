"""What rendering jobs yield, and what takes it: a site, a quick preview or a rehearsal."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

from legajo.model.problem import Problem
from legajo.runtime.jobs import Job


class File(NamedTuple):
    """A file of the site."""

    path: str  # relative to the site's root
    content: bytes | Path  # a file to copy, which may be too large to hold in memory


class Section(NamedTuple):
    """Part of a file that covers the whole archive. They are joined in the order of their jobs."""

    path: str
    content: bytes


class Findings(NamedTuple):
    """What jobs yielded besides files. Any struct but a `Problem` comes back as MessagePack."""

    problems: list[Problem]
    values: list[bytes]


class Output(Protocol):
    """Where the files of a site go."""

    @property
    def takes_pictures(self) -> bool:
        """False when scans need only be looked over, and not made into pictures."""

    def run(self, jobs: Iterable[Job]) -> Findings:
        """Run the jobs that are not done yet, and take their files."""

    def sizes(self) -> Iterable[tuple[str, int]]:
        """Return the path and the size of every file that it has taken."""


def file_job(path: str, content: bytes, on_request: tuple[str, ...] = ()) -> Job:
    """Return the job that puts in the site a file which is already made."""
    return Job(_ready_file, (path, content), on_request=on_request)


def _ready_file(path: str, content: bytes) -> Iterator[File]:
    yield File(path, content)
