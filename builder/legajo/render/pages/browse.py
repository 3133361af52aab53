"""The ways into the holdings other than by fonds: the indexes, the decades and the shelf list."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.edition.edition import Edition
from legajo.edition.site import MenuItem
from legajo.render.pages.decades import Decade, decade_pages, units_by_decade
from legajo.render.pages.indexes import index_pages, terms_by_index
from legajo.render.pages.shelf_list import SHELF_URL, Shelf
from legajo.render.theme.templating import Page

BROWSE_URL = "browse.html"


class BrowseView(Struct, frozen=True):
    indexes: tuple[tuple[MenuItem, int], ...]  # each with its number of headings
    decades: tuple[Decade, ...]
    shelf_list: str  # its URL, if any unit has a shelf mark


def browse_pages(edition: Edition, shelves: tuple[Shelf, ...]) -> Iterator[Page]:
    if not (edition.archive.nodes or edition.archive.terms):
        return
    indexes = terms_by_index(edition.archive.terms)
    for index, terms in indexes.items():
        yield from index_pages(index, terms, edition.card_index, edition.site.language)
    decades = units_by_decade(edition.card_index.cards.values())
    yield from decade_pages(decades)
    if shelves:
        yield Page(SHELF_URL, "shelves.html", shelves)
    counted = tuple((index, len(terms)) for index, terms in indexes.items())
    yield Page(
        BROWSE_URL, "browse.html", BrowseView(counted, tuple(decades), SHELF_URL if shelves else "")
    )
