"""The home page, the guide to the fonds, and the list of loose units."""

from collections.abc import Iterator
from itertools import chain, islice, zip_longest

from msgspec import Struct

from legajo.address.urls import finding_aid_url
from legajo.archive.content import HOME_URL, ContentPage
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.edition.cards import Card, Crumb, Entry
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.notation.codes import lookup_key
from legajo.render.pages.content import with_site_links
from legajo.render.pages.feed import recent_additions
from legajo.render.pages.page import Page, PageContext
from legajo.screen.public import PublicArchive
from legajo.text.cleaning import shorten

NOT_FEATURED = ProblemKind(
    "featured-no-picture",
    Severity.WARNING,
    N_("No published unit with a picture has this code, so it is not featured."),
    N_("Write the reference code or location code of a unit whose picture is published."),
)

FONDS_URL, LOOSE_URL = "fonds.html", "items.html"
_FONDS_ON_HOME, _PICTURES_ON_HOME, _ADDITIONS_ON_HOME = 6, 4, 5


class FondsSummary(Struct, frozen=True):
    entry: Entry
    scope: str
    finding_aid: str


class Addition(Struct, frozen=True):
    entry: Entry
    fonds: Crumb | None
    published: str


class HomeView(Struct, frozen=True):
    introduction: ContentPage | None
    fonds: tuple[FondsSummary, ...]
    fonds_count: int
    loose_count: int
    unit_count: int
    picture_count: int  # units that have one
    years: str  # from the earliest to the latest
    pictures: tuple[Entry, ...]
    additions: tuple[Addition, ...]


class FondsListView(Struct, frozen=True):
    institutions: tuple[Entry, ...]
    fonds: tuple[FondsSummary, ...]
    loose_count: int
    pagination: Pagination


class LooseListView(Struct, frozen=True):
    entries: tuple[Entry, ...]
    pagination: Pagination


def fonds_menu_item(archive: PublicArchive) -> MenuItem:
    return MenuItem(N_("Fonds and collections"), FONDS_URL)


def loose_menu_item(archive: PublicArchive) -> MenuItem | None:
    return MenuItem(N_("Individual items"), LOOSE_URL) if archive.loose else None


def fonds_pages(context: PageContext) -> Iterator[Page]:
    archive, card_index = context.edition.archive, context.edition.card_index
    fonds = [_summary(card_index.cards[node]) for node in archive.fonds]
    holders = tuple(card_index.entry(n) for n in archive.roots if n.children and not n.is_fonds)
    for url, part, pagination in paged(fonds, FONDS_URL):
        view = FondsListView(holders, tuple(part), len(archive.loose), pagination)
        yield Page(url, "fonds.html", view)


def loose_pages(context: PageContext) -> Iterator[Page]:
    entries = [context.edition.card_index.entry(node) for node in context.edition.archive.loose]
    if entries:
        for url, part, pagination in paged(entries, LOOSE_URL):
            yield Page(url, "items.html", LooseListView(tuple(part), pagination))


def home_pages(context: PageContext) -> Iterator[Page]:
    edition, problems = context.edition, context.problems
    written = (with_site_links(page, context) for page in context.written if page.url == HOME_URL)
    introduction = next(written, None)
    archive, cards = edition.archive, edition.card_index.cards
    fonds = archive.fonds
    pictured = [card for card in cards.values() if card.entry.picture]
    # The fonds' own dates where there are any: one mistyped item would stretch the whole archive.
    dated = [node.unit.date for node in (*fonds, *archive.roots) if node.unit.date.is_known]
    dated = dated or [node.unit.date for node in archive.nodes]
    years = sorted({each[:4] for span in dated for each in (span.start, span.end) if each})
    view = HomeView(
        introduction=introduction,
        fonds=tuple(_summary(cards[node]) for node in fonds[:_FONDS_ON_HOME]),
        fonds_count=len(fonds),
        loose_count=len(archive.loose),
        unit_count=sum(not node.is_grouping for node in archive.nodes),
        picture_count=len(pictured),
        years="–".join(dict.fromkeys(years[:1] + years[-1:])),
        pictures=tuple(
            _featured(edition.settings.featured, pictured, problems) or _varied(pictured)
        ),
        additions=tuple(
            Addition(card.entry, None if card.is_fonds else card.fonds, card.published)
            for card in recent_additions(edition, _ADDITIONS_ON_HOME)
        ),
    )
    yield Page(HOME_URL, "home.html", view)


def _summary(fonds: Card) -> FondsSummary:
    scope = next((note.text for note in fonds.unit.notes if note.element is Element.SCOPE), "")
    return FondsSummary(fonds.entry, shorten(scope, 280), finding_aid_url(fonds.url))


def _featured(codes: tuple[str, ...], pictured: list[Card], problems: list[Problem]) -> list[Entry]:
    by_code = {
        lookup_key(code): card.entry
        for card in (pictured if codes else ())
        for code in (
            card.full_reference,
            *(mark.text for mark in card.unit.shelf_marks),
            *(str(code) for each in card.unit.prints for code in (each, each.original)),
        )
    }
    problems += [
        NOT_FEATURED.at(IN_SETTINGS, "featured", c) for c in codes if lookup_key(c) not in by_code
    ]
    return [by_code[lookup_key(code)] for code in codes if lookup_key(code) in by_code]


def _varied(pictured: list[Card]) -> Iterator[Entry]:
    """One from each series in turn."""
    series: dict[tuple[Crumb, ...], list[Entry]] = {}
    for card in pictured:
        series.setdefault(card.trail[-1:], []).append(card.entry)
    return islice(
        filter(None, chain.from_iterable(zip_longest(*series.values()))), _PICTURES_ON_HOME
    )
