"""A fonds' whole description and inventory on one page; in parts when it is very large."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address.urls import finding_aid_url, page_of
from legajo.render.cards import Crumb, Entry
from legajo.render.edition import Edition
from legajo.render.job import File, Job
from legajo.render.pages.description import Description, describe
from legajo.render.pages.inventory import (
    Inventory,
    InventoryRow,
    Stretch,
    anchor_of,
    contents_depth,
    depth_in,
    inventory_rows,
)
from legajo.render.pages.volumes import volume_url, volumes
from legajo.render.paging import Pagination, paged
from legajo.render.site import Site
from legajo.render.templating import Page, render_pages

PART_SIZE = 2000


class ContentsLine(Struct, frozen=True):
    entry: Entry
    depth: int
    url: str  # of its row, in whichever part that is


class FindingAidView(Struct, frozen=True):
    entry: Entry
    trail: tuple[Crumb, ...]
    description: Description
    contents: tuple[ContentsLine, ...]  # on the first part only
    rows: tuple[InventoryRow, ...]
    pagination: Pagination
    first_part: str
    pdfs: tuple[str, ...]  # a URL for each volume


def finding_aid_jobs(edition: Edition) -> Iterator[Job]:
    for node in edition.archive.fonds:
        inventory = Inventory(node, edition.catalogue.cards)
        fonds, below = inventory.fonds, inventory.below
        count = len(volumes(fonds, below)) if edition.site.has_pdf else 0
        for url, run, pagination in paged(range(len(below)), finding_aid_url(fonds.url), PART_SIZE):
            contents = tuple(_contents(inventory)) if pagination.number == 1 else ()
            stretch = inventory.stretch(run)
            yield Job(render_part, (edition.site, url, stretch, contents, pagination, count))


def _contents(inventory: Inventory) -> Iterator[ContentsLine]:
    fonds = inventory.fonds
    deepest = contents_depth(fonds, inventory.below)
    for index, card in enumerate(inventory.below):
        if card.entry.size and (depth := depth_in(fonds, card)) <= deepest:
            part = page_of(finding_aid_url(fonds.url), index // PART_SIZE + 1)
            yield ContentsLine(card.entry, depth, f"{part}#{anchor_of(card.url)}")


def render_part(
    site: Site,
    url: str,
    stretch: Stretch,
    contents: tuple[ContentsLine, ...],
    pagination: Pagination,
    volume_count: int,
) -> Iterator[File]:
    fonds = stretch.fonds
    view = FindingAidView(
        entry=fonds.entry,
        trail=fonds.trail,
        description=describe(fonds),
        contents=contents,
        rows=tuple(inventory_rows(stretch)),
        pagination=pagination,
        first_part=finding_aid_url(fonds.url),
        pdfs=tuple(volume_url(fonds.url, number + 1) for number in range(volume_count)),
    )
    return render_pages(site, [Page(url, "finding-aid.html", view)])
