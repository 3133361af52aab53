"""Lists cut into pages."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from msgspec import Struct

from legajo.address.urls import page_of

T = TypeVar("T")

PAGE_SIZE = 100
_PAGES_EACH_SIDE = 2


class Pagination(Struct, frozen=True):
    """`links` are page numbers with their URLs; `(0, "")` stands for a gap."""

    number: int
    total: int
    previous: str
    next: str
    links: tuple[tuple[int, str], ...]


_ONLY_PAGE = Pagination(1, 1, "", "", ())


def paged(
    items: Sequence[T], url: str, size: int = PAGE_SIZE
) -> Iterator[tuple[str, Sequence[T], Pagination]]:
    """At least one page. No page's links grow with the number of pages."""
    total = -(-len(items) // size)
    if total <= 1:
        yield url, items, _ONLY_PAGE
        return
    for number in range(1, total + 1):
        near = range(max(1, number - _PAGES_EACH_SIDE), min(total, number + _PAGES_EACH_SIDE) + 1)
        links: list[tuple[int, str]] = []
        for each in sorted({1, *near, total}):
            if links and each > links[-1][0] + 1:
                links.append((0, ""))
            links.append((each, page_of(url, each)))
        previous = page_of(url, number - 1) if number > 1 else ""
        following = page_of(url, number + 1) if number < total else ""
        pagination = Pagination(number, total, previous, following, tuple(links))
        yield page_of(url, number), items[(number - 1) * size : number * size], pagination
