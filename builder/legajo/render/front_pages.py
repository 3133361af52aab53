"""The home page, the list of fonds, loose units, search and the 404 page."""

from collections.abc import Iterator
from itertools import islice

from msgspec import Struct

from legajo.address import finding_aid_url
from legajo.language import N_
from legajo.model.elements import Element
from legajo.render.content import ContentPage
from legajo.render.entries import Catalogue, Entry, Pagination, paged
from legajo.render.indexes import terms_by_index
from legajo.render.site import MenuItem
from legajo.render.templating import Page
from legajo.screen.public import PublicArchive, PublicNode
from legajo.text import shorten

FONDS_URL, LOOSE_URL, BROWSE_URL = "fonds.html", "items.html", "browse.html"
_FONDS_ON_HOME, _PICTURES_ON_HOME = 8, 4


class FondsSummary(Struct, frozen=True):
    entry: Entry
    scope: str
    finding_aid: str


class HomeView(Struct, frozen=True):
    introduction: ContentPage | None
    fonds: tuple[FondsSummary, ...]
    fonds_count: int
    loose_count: int
    unit_count: int
    pictures: tuple[Entry, ...]


class FondsListView(Struct, frozen=True):
    institutions: tuple[Entry, ...]
    fonds: tuple[FondsSummary, ...]
    loose_count: int
    pagination: Pagination


class LooseListView(Struct, frozen=True):
    entries: tuple[Entry, ...]
    pagination: Pagination


def holdings_menu(archive: PublicArchive) -> tuple[MenuItem, ...]:
    """Titles are untranslated."""
    fonds = MenuItem(N_("Fonds and collections"), FONDS_URL)
    loose = MenuItem(N_("Individual items"), LOOSE_URL)
    browse = MenuItem(N_("Indexes"), BROWSE_URL)
    return (fonds, *([loose] if archive.loose else []), *([browse] if archive.terms else []))


def front_pages(
    archive: PublicArchive, catalogue: Catalogue, introduction: ContentPage | None
) -> Iterator[Page]:
    fonds = [_summary(node, catalogue) for node in archive.fonds]
    loose = archive.loose
    pictured = (catalogue.entry(node) for node in archive.nodes if node.media)
    home = HomeView(
        introduction=introduction,
        fonds=tuple(fonds[:_FONDS_ON_HOME]),
        fonds_count=len(fonds),
        loose_count=len(loose),
        unit_count=sum(not node.is_grouping for node in archive.nodes),
        pictures=tuple(islice((each for each in pictured if each.picture), _PICTURES_ON_HOME)),
    )
    yield Page("index.html", "home.html", home)
    holders = tuple(catalogue.entry(n) for n in archive.roots if n.children and not n.is_fonds)
    for url, part, pagination in paged(fonds, FONDS_URL):
        yield Page(url, "fonds.html", FondsListView(holders, tuple(part), len(loose), pagination))
    for url, nodes, pagination in paged(loose, LOOSE_URL) if loose else ():
        yield Page(url, "items.html", LooseListView(tuple(map(catalogue.entry, nodes)), pagination))
    if indexes := terms_by_index(archive.terms):
        yield Page(
            BROWSE_URL, "browse.html", tuple((each, len(terms)) for each, terms in indexes.items())
        )
    yield Page("search.html", "search.html")
    yield Page("404.html", "404.html")


def _summary(fonds: PublicNode, catalogue: Catalogue) -> FondsSummary:
    scope = shorten(" ".join(fonds.unit.texts(Element.SCOPE)), 280)
    return FondsSummary(catalogue.entry(fonds), scope, finding_aid_url(catalogue.urls[fonds]))
