"""Units in the order in which they stand on the shelves."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from msgspec import Struct

from legajo.address.urls import page_of
from legajo.render.cards import Card, Crumb
from legajo.render.pages.terms import Citation, cite
from legajo.render.paging import Pagination, paged
from legajo.render.site import MenuItem
from legajo.render.templating import Page
from legajo.text import natural_key

SHELF_URL = "browse/shelves.html"
_ROWS_PER_PAGE = 250
_ordered = lru_cache(maxsize=4096)(natural_key)


class Shelf(Struct, frozen=True):
    """The location codes of one size, or the shelf marks of one fonds, or of loose units."""

    size: str
    fonds: Crumb | None
    url: str
    marks: int


class ShelfView(Struct, frozen=True):
    shelf: Shelf
    rows: tuple[tuple[str, Citation], ...]
    ranges: tuple[MenuItem, ...]  # for each page, the mark that it starts at
    pagination: Pagination


def shelf_pages(cards: Iterable[Card]) -> Iterator[Page]:
    """Prints are numbered through the whole archive; every fonds may have its own box 1."""
    groups: dict[tuple[str, Crumb | None], list[tuple[str, Card]]] = defaultdict(list)
    for card in cards:
        for mark in card.unit.shelf_marks:
            place = (mark.prints[0].size, None) if mark.prints else ("", card.fonds)
            groups[place].append((mark.text, card))
    shelves = []
    for (size, fonds), rows in sorted(groups.items(), key=lambda group: group[0][0] or "z"):
        name = (
            fonds.url.rpartition("/")[2] if fonds else f"{'size-' + size if size else 'items'}.html"
        )
        shelves.append(shelf := Shelf(size, fonds, f"browse/shelf/{name}", len(rows)))
        rows.sort(key=lambda row: _ordered(row[0]))
        starts = enumerate(rows[::_ROWS_PER_PAGE] if len(rows) > _ROWS_PER_PAGE else (), 1)
        ranges = tuple(MenuItem(mark, page_of(shelf.url, number)) for number, (mark, _) in starts)
        for url, part, pagination in paged(rows, shelf.url, _ROWS_PER_PAGE):
            listed = tuple([(mark, cite(card)) for mark, card in part])
            yield Page(
                url,
                "shelf.html",
                ShelfView(shelf, listed, ranges if url == shelf.url else (), pagination),
            )
    if shelves:
        yield Page(SHELF_URL, "shelves.html", tuple(shelves))
