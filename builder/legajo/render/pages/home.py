"""The home page."""

from collections.abc import Iterator
from itertools import chain, islice, zip_longest

from msgspec import Struct

from legajo.archive.content import HOME_URL, ContentPage
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.edition.cards import Card, Crumb, Entry
from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.notation.codes import lookup_key
from legajo.render.pages.content import with_site_links
from legajo.render.pages.feed import recent_additions
from legajo.render.pages.holdings import FondsSummary, summary_of
from legajo.render.pages.page import Page, PageContext

NOT_FEATURED = ProblemKind(
    "featured-no-picture",
    Severity.WARNING,
    N_("No published unit with a picture has this code, so it is not featured."),
    N_("Write the reference code or location code of a unit whose picture is published."),
)

_FONDS_ON_HOME, _PICTURES_ON_HOME, _ADDITIONS_ON_HOME = 6, 4, 5


class Addition(Struct, frozen=True):
    """A unit that was published lately, with its fonds and the day."""

    entry: Entry
    fonds: Crumb | None
    published: str


class HomeView(Struct, frozen=True):
    """The home page: the archive in figures, and a few of its fonds, pictures and additions."""

    introduction: ContentPage | None
    fonds: tuple[FondsSummary, ...]
    fonds_count: int
    loose_count: int
    unit_count: int
    picture_count: int  # units that have one
    years: str  # from the earliest to the latest
    pictures: tuple[Entry, ...]
    additions: tuple[Addition, ...]


def home_pages(context: PageContext) -> Iterator[Page]:
    """Yield the home page."""
    edition, problems = context.edition, context.problems
    written = (with_site_links(page, context) for page in context.written if page.url == HOME_URL)
    introduction = next(written, None)
    archive, cards = edition.archive, edition.card_index.cards
    fonds = archive.fonds
    pictured = [card for card in cards.values() if card.entry.picture]
    # The fonds' own dates where there are any: one mistyped item would stretch the whole archive.
    dated = [node.unit.date for node in (*fonds, *archive.roots) if node.unit.date.is_known]
    dated = dated or [node.unit.date for node in archive.nodes]
    years = sorted({day[:4] for span in dated for day in (span.start, span.end) if day})
    view = HomeView(
        introduction=introduction,
        fonds=tuple(summary_of(cards[node]) for node in fonds[:_FONDS_ON_HOME]),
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


def _featured(codes: tuple[str, ...], pictured: list[Card], problems: list[Problem]) -> list[Entry]:
    """Return the units that the setting `featured` names, and report codes that name none."""
    if not codes:
        return []
    by_code = {
        lookup_key(code): card.entry
        for card in pictured
        for code in (
            card.full_reference,
            *(mark.text for mark in card.unit.shelf_marks),
            *(str(code) for location in card.unit.prints for code in (location, location.original)),
        )
    }
    problems += [
        NOT_FEATURED.at(IN_SETTINGS, "featured", c) for c in codes if lookup_key(c) not in by_code
    ]
    return [by_code[lookup_key(code)] for code in codes if lookup_key(code) in by_code]


def _varied(pictured: list[Card]) -> Iterator[Entry]:
    """Return a few units with pictures, one from each series in turn."""
    series: dict[tuple[Crumb, ...], list[Entry]] = {}
    for card in pictured:
        series.setdefault(card.trail[-1:], []).append(card.entry)
    return islice(
        filter(None, chain.from_iterable(zip_longest(*series.values()))), _PICTURES_ON_HOME
    )
