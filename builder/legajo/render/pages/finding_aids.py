"""A fonds' whole description and inventory on one page; in parts when it is very large."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address.urls import finding_aid_url, page_of, volume_url
from legajo.edition.cards import Card, Crumb, Entry
from legajo.edition.paging import Pagination, paged
from legajo.render.pages.description import Description, describe
from legajo.render.pages.inventory import (
    InventoryRow,
    InventorySlice,
    anchor_of,
    contents_depth,
    depth_in,
    inventory_rows,
    slice_of,
)
from legajo.render.pages.page import Page, PageBatch, PageContext

PART_SIZE = 2000
_SECONDS_PER_ROW = 0.0001


class ContentsLine(Struct, frozen=True):
    """A series in the table of contents."""

    entry: Entry
    depth: int
    url: str  # of its row, in whichever part that is


class FindingAidView(Struct, frozen=True):
    """One part of a finding aid."""

    entry: Entry
    trail: tuple[Crumb, ...]
    description: Description
    contents: tuple[ContentsLine, ...]  # on the first part only
    rows: tuple[InventoryRow, ...]
    pagination: Pagination
    first_part: str
    pdfs: tuple[str, ...]  # a URL for each volume


def pages(context: PageContext) -> Iterator[PageBatch]:
    """Yield a batch for each part of each fonds' finding aid."""
    edition = context.edition
    for node in edition.archive.fonds:
        tree, count = edition.card_index.tree_of(node), len(edition.volumes_of(node))
        for url, run, pagination in paged(
            range(node.size), finding_aid_url(tree[0].url), PART_SIZE
        ):
            contents = tuple(_contents(tree[0], tree[1:])) if pagination.number == 1 else ()
            inventory = slice_of(tree, run)
            arguments = (url, inventory, contents, pagination, count)
            yield PageBatch(part_page, arguments, [url], (1 + len(run)) * _SECONDS_PER_ROW)


def preview_title(view: FindingAidView) -> str:
    return view.entry.title


def _contents(fonds: Card, below: tuple[Card, ...]) -> Iterator[ContentsLine]:
    """Yield the table of contents: the series, as deep as it can list them."""
    series = {index: card for index, card in enumerate(below) if card.entry.size}
    deepest = contents_depth(fonds, list(series.values()))
    for index, card in series.items():
        if (depth := depth_in(fonds, card)) <= deepest:
            part = page_of(finding_aid_url(fonds.url), index // PART_SIZE + 1)
            yield ContentsLine(card.entry, depth, f"{part}#{anchor_of(card.url)}")


def part_page(
    url: str,
    inventory: InventorySlice,
    contents: tuple[ContentsLine, ...],
    pagination: Pagination,
    volume_count: int,
) -> Iterator[Page]:
    """Yield the page of one part of a finding aid."""
    fonds = inventory.fonds
    view = FindingAidView(
        entry=fonds.entry,
        trail=fonds.trail,
        description=describe(fonds),
        contents=contents,
        rows=tuple(inventory_rows(inventory)),
        pagination=pagination,
        first_part=finding_aid_url(fonds.url),
        pdfs=tuple(volume_url(fonds.url, number + 1) for number in range(volume_count)),
    )
    yield Page(url, "finding-aid.html", view)
