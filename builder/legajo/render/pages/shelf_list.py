"""Units in the order in which they stand on the shelves."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec import Struct

from legajo.address.urls import page_of
from legajo.edition.cards import Card, Crumb, Entry
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.notation.numerals import code_keys
from legajo.render.pages.page import Page, PageBatch
from legajo.render.pages.terms import Citation, cite

SHELF_URL = "browse/shelves.html"
_ROWS_PER_PAGE = 250
_SECONDS_PER_ROW = 0.00003


# Each shelf mark with its unit, and with its fonds unless that is the shelf's.
ShelfRows = list[tuple[str, Entry, Crumb | None]]


class Shelf(Struct, frozen=True):
    """The location codes of one size, or the shelf marks of one fonds, or of loose units."""

    size: str
    fonds: Crumb | None
    url: str
    marks: int  # how many shelf marks it has


class ShelfView(Struct, frozen=True):
    """One page of a shelf, with each shelf mark and its unit."""

    shelf: Shelf
    rows: tuple[tuple[str, Citation], ...]
    ranges: tuple[MenuItem, ...]  # for each page, the shelf mark that it starts at
    pagination: Pagination


def shelves_of(cards: Iterable[Card]) -> dict[Shelf, ShelfRows]:
    """Group the shelf marks: location codes by their size, and the others by fonds.

    Prints are numbered through the whole archive; every fonds may have its own box 1.
    """
    groups: dict[tuple[str, Crumb | None], ShelfRows] = defaultdict(list)
    for card in cards:
        for mark in card.unit.shelf_marks:
            if mark.prints:
                groups[mark.prints[0].size, None].append((mark.text, card.entry, card.fonds))
            else:
                groups["", card.fonds].append((mark.text, card.entry, None))
    shelves = {}
    for (size, fonds), rows in sorted(groups.items(), key=lambda group: group[0][0] or "z"):
        name = (
            fonds.url.rpartition("/")[2] if fonds else f"{'size-' + size if size else 'items'}.html"
        )
        shelves[Shelf(size, fonds, f"browse/shelf/{name}", len(rows))] = rows
    return shelves


def shelf_pages(shelves: dict[Shelf, ShelfRows]) -> Iterator[Page | PageBatch]:
    """Yield the list of shelves, if there is any, and the pages of each."""
    if shelves:
        yield Page(SHELF_URL, "shelves.html", tuple(shelves))
    for shelf, rows in shelves.items():
        urls = [url for url, _, _ in paged(rows, shelf.url, _ROWS_PER_PAGE)]
        yield PageBatch(pages_of_shelf, (shelf, rows), urls, len(rows) * _SECONDS_PER_ROW)


def pages_of_shelf(shelf: Shelf, unsorted: ShelfRows) -> Iterator[Page]:
    """Yield the pages of one shelf, in the order of its shelf marks."""
    marks = [mark for mark, _, _ in unsorted]
    keys = dict(zip(marks, code_keys(marks), strict=True))
    rows = sorted(unsorted, key=lambda row: keys[row[0]])
    starts = enumerate(rows[::_ROWS_PER_PAGE] if len(rows) > _ROWS_PER_PAGE else (), 1)
    ranges = tuple(MenuItem(row[0], page_of(shelf.url, number)) for number, row in starts)
    for url, part, pagination in paged(rows, shelf.url, _ROWS_PER_PAGE):
        listed = tuple((mark, cite(entry, fonds or shelf.fonds)) for mark, entry, fonds in part)
        view = ShelfView(shelf, listed, ranges if url == shelf.url else (), pagination)
        yield Page(url, "shelf.html", view)
