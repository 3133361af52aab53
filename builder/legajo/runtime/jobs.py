"""A job: a pure function with its whole input, and so with a key that tells if it is done."""

import zlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

from legajo.runtime.hashing import hash_values

T = TypeVar("T")


class Job(NamedTuple):
    """A module-level function, whose result depends on `arguments` and `depends_on` alone."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]  # plain data: see `hash_values`
    depends_on: tuple[str, ...] = ()  # the fingerprints of the files that the function opens
    seconds: float = 0.005  # a rough guess, for the progress bar and for starting workers
    # A quick preview runs it only when a path that begins with one of these is asked for.
    on_request: tuple[str, ...] = ()

    def key(self) -> str:
        return hash_values(self.function, self.arguments, self.depends_on)

    def run(self) -> Any:
        return self.function(*self.arguments)


def batches(items: Iterable[T], name: Callable[[T], str], size: int) -> Iterator[tuple[T, ...]]:
    """Yield runs of about `size` items. Cuts fall by name, so a new item changes only its run."""
    batch: list[T] = []
    for item in items:
        batch.append(item)
        if zlib.crc32(name(item).encode()) % size == 0 or len(batch) >= 4 * size:
            yield tuple(batch)
            batch = []
    if batch:
        yield tuple(batch)
