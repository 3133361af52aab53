"""What rendering jobs yield, and what takes it: a site, a quick preview or a rehearsal."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

from legajo.model.problem import Problem
from legajo.runtime.jobs import Job

_BLOCK = 1 << 20


class Zeros(NamedTuple):
    size: int


Part = bytes | range | Zeros  # a range is of the bytes of a splice's source


class Splice(NamedTuple):
    """An edited copy of a file that may be too large to hold in memory."""

    source: Path
    parts: tuple[Part, ...]

    @property
    def size(self) -> int:
        return sum(part.size if isinstance(part, Zeros) else len(part) for part in self.parts)

    def blocks(self) -> Iterator[bytes]:
        with self.source.open("rb") as file:
            for part in self.parts:
                if isinstance(part, bytes):
                    yield part
                elif isinstance(part, Zeros):
                    yield from (bytes(min(_BLOCK, left)) for left in range(part.size, 0, -_BLOCK))
                else:
                    file.seek(part.start)
                    yield from (file.read(min(_BLOCK, part.stop - at)) for at in part[::_BLOCK])


class File(NamedTuple):
    """A file of the site."""

    path: str  # relative to the site's root
    # A path is a file to copy at once: it may be gone when the job yields something else.
    content: bytes | Path | Splice

    @property
    def size(self) -> int:
        if isinstance(self.content, Path):
            return self.content.stat().st_size
        return self.content.size if isinstance(self.content, Splice) else len(self.content)

    def read(self) -> bytes:
        if isinstance(self.content, Path):
            return self.content.read_bytes()
        return b"".join(self.content.blocks()) if isinstance(self.content, Splice) else self.content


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
