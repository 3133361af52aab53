"""The ways into the holdings other than by fonds: the indexes, the decades and the shelf list."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.render.pages.decades import Decade, decade_pages, decades_of
from legajo.render.pages.indexes import index_pages, terms_by_index
from legajo.render.pages.page import Page, PageBatch, PageContext
from legajo.render.pages.shelf_list import SHELF_URL, shelf_pages, shelves_of
from legajo.screen.public import PublicArchive

BROWSE_URL = "browse.html"


class BrowseView(Struct, frozen=True):
    """The page that leads to the indexes, the decades and the shelf list."""

    indexes: tuple[tuple[MenuItem, int], ...]  # each with its number of headings
    decades: tuple[Decade, ...]
    shelf_list: str  # its URL, if any unit has a shelf mark


def menu_item(archive: PublicArchive) -> MenuItem | None:
    return MenuItem(N_("Indexes"), BROWSE_URL) if archive.nodes or archive.terms else None


def front_page(context: PageContext) -> Iterator[Page]:
    """Yield the page that leads to all the lists, unless the archive is empty."""
    archive, cards = context.edition.archive, context.edition.card_index.in_order
    if menu_item(archive):
        view = BrowseView(
            tuple((index, len(terms)) for index, terms in terms_by_index(archive.terms).items()),
            decades_of(cards),
            SHELF_URL if any(card.unit.shelf_marks for card in cards) else "",
        )
        yield Page(BROWSE_URL, "browse.html", view)


def lists(context: PageContext) -> Iterator[Page | PageBatch]:
    """Yield the pages of every index, decade and shelf."""
    edition, card_index = context.edition, context.edition.card_index
    for index, terms in terms_by_index(edition.archive.terms).items():
        yield from index_pages(index, terms, card_index, edition.site.language)
    yield from decade_pages(card_index.cards.values())
    yield from shelf_pages(shelves_of(card_index.cards.values()))
