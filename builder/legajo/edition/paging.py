"""Lists cut into pages."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from msgspec import Struct

from legajo.address.urls import page_of

T = TypeVar("T")

PAGE_SIZE = 100
_PAGES_EACH_SIDE = 2


class Pagination(Struct, frozen=True):
    """A page's place in its list, and the URLs of other pages.

    `links` are page numbers with their URLs; `(0, "")` stands for a gap.
    """

    number: int
    total: int
    previous: str
    next: str
    links: tuple[tuple[int, str], ...]


_ONLY_PAGE = Pagination(1, 1, "", "", ())


def paged(
    items: Sequence[T], url: str, size: int = PAGE_SIZE
) -> Iterator[tuple[str, Sequence[T], Pagination]]:
    """Yield the URL, the items and the pagination of each page of a list.

    There is at least one page. No page's links grow with the number of pages.
    """
    total = -(-len(items) // size)
    if total <= 1:
        yield url, items, _ONLY_PAGE
        return
    for number in range(1, total + 1):
        near = range(max(1, number - _PAGES_EACH_SIDE), min(total, number + _PAGES_EACH_SIDE) + 1)
        links: list[tuple[int, str]] = []
        for linked in sorted({1, *near, total}):
            if links and linked > links[-1][0] + 1:
                links.append((0, ""))
            links.append((linked, page_of(url, linked)))
        previous = page_of(url, number - 1) if number > 1 else ""
        following = page_of(url, number + 1) if number < total else ""
        pagination = Pagination(number, total, previous, following, tuple(links))
        yield page_of(url, number), items[(number - 1) * size : number * size], pagination
