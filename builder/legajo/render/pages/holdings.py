"""The guide to the fonds, and the list of loose units."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address.urls import finding_aid_url
from legajo.edition.cards import Card, Entry
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.render.pages.page import Page, PageContext
from legajo.screen.public import PublicArchive
from legajo.text.cleaning import shorten

FONDS_URL, LOOSE_URL = "fonds.html", "items.html"


class FondsSummary(Struct, frozen=True):
    """A fonds in a list, with the start of its scope and the URL of its finding aid."""

    entry: Entry
    scope: str
    finding_aid: str


class FondsListView(Struct, frozen=True):
    """One page of the guide to the fonds."""

    institutions: tuple[Entry, ...]
    fonds: tuple[FondsSummary, ...]
    loose_count: int
    pagination: Pagination


class LooseListView(Struct, frozen=True):
    """One page of the units that are in no fonds."""

    entries: tuple[Entry, ...]
    pagination: Pagination


def fonds_menu_item(archive: PublicArchive) -> MenuItem:
    return MenuItem(N_("Fonds and collections"), FONDS_URL)


def loose_menu_item(archive: PublicArchive) -> MenuItem | None:
    return MenuItem(N_("Individual items"), LOOSE_URL) if archive.loose else None


def fonds_pages(context: PageContext) -> Iterator[Page]:
    """Yield the pages of the guide to the fonds."""
    archive, card_index = context.edition.archive, context.edition.card_index
    fonds = [summary_of(card_index.cards[node]) for node in archive.fonds]
    holders = tuple(card_index.entry(n) for n in archive.roots if n.children and not n.is_fonds)
    for url, part, pagination in paged(fonds, FONDS_URL):
        view = FondsListView(holders, tuple(part), len(archive.loose), pagination)
        yield Page(url, "fonds.html", view)


def loose_pages(context: PageContext) -> Iterator[Page]:
    """Yield the pages that list the units in no fonds, if there are any."""
    entries = [context.edition.card_index.entry(node) for node in context.edition.archive.loose]
    if entries:
        for url, part, pagination in paged(entries, LOOSE_URL):
            yield Page(url, "items.html", LooseListView(tuple(part), pagination))


def summary_of(fonds: Card) -> FondsSummary:
    scope = next((note.text for note in fonds.unit.notes if note.element is Element.SCOPE), "")
    return FondsSummary(fonds.entry, shorten(scope, 280), finding_aid_url(fonds.url))
