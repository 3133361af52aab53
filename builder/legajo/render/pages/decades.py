"""Units by the decade in which they begin."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec import Struct

from legajo.edition.cards import Card
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.model.dates import DateSpan
from legajo.render.pages.page import Page
from legajo.render.pages.terms import Citation, cited


class Decade(Struct, frozen=True):
    """A decade's first year, the URL of its list, and how many units begin in it."""

    year: int
    url: str
    units: int


class DecadeView(Struct, frozen=True):
    """One page of a decade's units."""

    year: int
    previous: MenuItem | None
    next: MenuItem | None
    units: tuple[Citation, ...]
    pagination: Pagination


def decades_of(cards: Iterable[Card]) -> tuple[Decade, ...]:
    """Return the decades in which any unit begins, from the earliest."""
    return tuple(by_decade(cards))


def decade_pages(cards: Iterable[Card]) -> Iterator[Page]:
    """Yield the pages of each decade, with its units in order of date."""
    decades = by_decade(cards)
    links = [None, *(MenuItem(f"{d.year}–{d.year + 9}", d.url) for d in decades), None]
    for index, (decade, dated) in enumerate(decades.items()):
        for url, part, pagination in paged(sorted(dated, key=_chronological), decade.url):
            view = DecadeView(decade.year, links[index], links[index + 2], cited(part), pagination)
            yield Page(url, "decade.html", view)


def by_decade(cards: Iterable[Card]) -> dict[Decade, list[Card]]:
    """Group units by their first year alone: a fonds of three centuries would fill thirty lists."""
    by_year = defaultdict(list)
    for card in cards:
        if year := first_year(card.unit.date):
            by_year[year // 10 * 10].append(card)
    return {
        Decade(year, f"browse/decade/{year}.html", len(dated)): dated
        for year, dated in sorted(by_year.items())
    }


def first_year(date: DateSpan) -> int:
    """Return the year in which a date begins; 0 if that is not known."""
    return int((date.start or date.end or "0")[:4])


def _chronological(card: Card) -> tuple[str, str]:
    return card.unit.date.start or card.unit.date.end, card.unit.date.end
