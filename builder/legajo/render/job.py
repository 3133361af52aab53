"""The shape of rendering work: a pure function and its whole input, which yields files."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")


class File(NamedTuple):
    path: str  # relative to the site's root
    content: bytes


class Job(NamedTuple):
    """`function` is a module-level one, so that it can be pickled.

    It yields each `File`, and may yield other values, which are handed back to its caller.
    """

    function: Callable[..., Iterable[object]]
    arguments: tuple[Any, ...]


class Task(NamedTuple):
    """Jobs to run together. They are made one at a time, as workers come free."""

    name: str
    jobs: Iterable[Job]
    total: int
    heavy: bool


RunTask = Callable[[Task], list[object]]


def batches(items: Iterable[T], size: int) -> Iterator[tuple[T, ...]]:
    iterator = iter(items)
    while batch := tuple(islice(iterator, size)):
        yield batch
