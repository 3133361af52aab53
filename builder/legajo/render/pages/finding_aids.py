"""A fonds' whole description and inventory on one page; in parts when it is very large."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address.urls import finding_aid_url
from legajo.model.elements import Element
from legajo.model.tree import walk
from legajo.render.cards import Card, Crumb, Entry
from legajo.render.edition import Edition
from legajo.render.job import File, Job
from legajo.render.pages.description import Description, describe
from legajo.render.paging import Pagination, paged
from legajo.render.site import Site
from legajo.render.templating import Page, render_pages

PART_SIZE = 2000


class InventoryRow(Struct, frozen=True):
    entry: Entry
    depth: int  # 1 for a child of the fonds
    reference: str
    shelf_marks: tuple[str, ...]
    scope: tuple[str, ...]
    access: tuple[str, ...]


class FindingAidView(Struct, frozen=True):
    entry: Entry
    trail: tuple[Crumb, ...]
    description: Description
    rows: tuple[InventoryRow, ...]
    pagination: Pagination


def finding_aid_jobs(edition: Edition) -> Iterator[Job]:
    cards = edition.catalogue.cards
    for fonds in edition.archive.fonds:
        below = tuple(cards[node] for node in walk(fonds.children))
        for url, part, pagination in paged(below, finding_aid_url(cards[fonds].url), PART_SIZE):
            yield Job(render_part, (edition.site, url, cards[fonds], part, pagination))


def render_part(
    site: Site, url: str, fonds: Card, cards: tuple[Card, ...], pagination: Pagination
) -> Iterator[File]:
    rows = tuple(_row(card, len(card.trail) - len(fonds.trail)) for card in cards)
    view = FindingAidView(fonds.entry, fonds.trail, describe(fonds), rows, pagination)
    return render_pages(site, [Page(url, "finding-aid.html", view)])


def _row(card: Card, depth: int) -> InventoryRow:
    unit = card.unit
    return InventoryRow(
        entry=card.entry,
        depth=depth,
        reference=unit.reference,
        shelf_marks=tuple(mark.text for mark in unit.shelf_marks),
        scope=unit.texts(Element.SCOPE),
        access=unit.texts(Element.ACCESS),
    )
