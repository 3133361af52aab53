"""The shape of rendering work: a pure function and its whole input, which yields files."""

import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")


class File(NamedTuple):
    path: str  # relative to the site's root
    content: bytes | Path  # a file to copy, which may be too large to hold in memory


class Section(NamedTuple):
    """Part of a file that covers the whole archive. Parts are joined in the order of their jobs."""

    path: str
    content: bytes


class Job(NamedTuple):
    """`function` is a module-level one, and what it yields depends on `arguments` alone.

    Arguments are plain data: structs, tuples, strings, numbers and paths. The function yields each
    `File` or `Section`, and may yield a `Problem` or another struct, which is handed back.
    """

    function: Callable[..., Iterable[object]]
    arguments: tuple[Any, ...]


# Takes the work's untranslated name, its jobs, and whether it is worth starting workers for.
RunJobs = Callable[[str, Iterable[Job], bool], list[object]]


def batches(items: Iterable[T], name: Callable[[T], str], size: int) -> Iterator[tuple[T, ...]]:
    """Runs of about `size`. Cuts fall by name, so a new item changes only its own run."""
    batch: list[T] = []
    for item in items:
        batch.append(item)
        if zlib.crc32(name(item).encode()) % size == 0 or len(batch) >= 4 * size:
            yield tuple(batch)
            batch = []
    if batch:
        yield tuple(batch)
