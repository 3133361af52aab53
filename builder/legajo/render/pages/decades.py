"""Units by the decade in which they begin."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from msgspec import Struct

from legajo.edition.cards import Card
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.render.pages.terms import Citation, cited
from legajo.render.theme.templating import Page


class Decade(Struct, frozen=True):
    year: int
    url: str
    units: int


class DecadeView(Struct, frozen=True):
    year: int
    previous: MenuItem | None
    next: MenuItem | None
    units: tuple[Citation, ...]
    pagination: Pagination


def units_by_decade(cards: Iterable[Card]) -> dict[Decade, list[Card]]:
    """Each unit stands once: a fonds of three centuries would otherwise fill thirty lists."""
    by_year = defaultdict(list)
    for card in cards:
        if first := card.unit.date.start or card.unit.date.end:
            by_year[int(first[:3]) * 10].append(card)
    return {
        Decade(year, f"browse/decade/{year}.html", len(dated)): sorted(dated, key=_chronological)
        for year, dated in sorted(by_year.items())
    }


def _chronological(card: Card) -> tuple[str, str]:
    return card.unit.date.start or card.unit.date.end, card.unit.date.end


def decade_pages(decades: Mapping[Decade, list[Card]]) -> Iterator[Page]:
    links = [None, *(MenuItem(f"{each.year}–{each.year + 9}", each.url) for each in decades), None]
    for index, (decade, cards) in enumerate(decades.items()):
        for url, part, pagination in paged(cards, decade.url):
            view = DecadeView(decade.year, links[index], links[index + 2], cited(part), pagination)
            yield Page(url, "decade.html", view)
