"""A page for every unit, and further pages for its children."""

from collections.abc import Iterator
from itertools import groupby

from msgspec import Struct

from legajo.address.urls import finding_aid_url
from legajo.archive.settings.media import Download
from legajo.edition.card_index import CardIndex
from legajo.edition.cards import Card, Crumb, Entry
from legajo.edition.media import Attachment, Picture
from legajo.edition.paging import PAGE_SIZE, Pagination, paged
from legajo.model.unit import Link
from legajo.render.pages.description import Description, describe
from legajo.render.pages.gallery import Gallery, gallery_of, labelled_pictures
from legajo.render.pages.page import Page, PageBatch, PageContext
from legajo.runtime.jobs import batches
from legajo.screen.public import PublicNode

_UNITS_PER_JOB = 250
_SECONDS_PER_UNIT = 0.0004
_SIBLINGS_EACH_SIDE = 3
_FEW = 5  # so many on one side are all shown, since a link to more takes a line too


class Kin(Struct, frozen=True, gc=False, cache_hash=True):
    """An ancestor's siblings, on each side on which they are few."""

    before: tuple[Crumb, ...] = ()
    after: tuple[Crumb, ...] = ()


class Siblings(Struct, frozen=True, gc=False):
    """Consecutive children of one unit. `row` has their crumbs, and their neighbours'."""

    cards: tuple[Card, ...]
    row: tuple[Crumb, ...]
    start: int  # of the cards, in the row
    children: dict[int, tuple[Entry, ...]]  # by the place in the row
    kin: tuple[Kin, ...]


class UnitView(Struct, frozen=True):
    """One page of a unit: its description, its place in the tree, and a page of its children."""

    entry: Entry
    crumb: Crumb
    trail: tuple[Crumb, ...]
    before: tuple[Crumb, ...]  # the nearest siblings, in order
    after: tuple[Crumb, ...]
    kin: tuple[Kin, ...]  # for each unit of the trail
    description: Description
    is_grouping: bool
    is_open: bool
    fonds: Crumb | None
    finding_aid: str  # the URL of its fonds' finding aid, if it is in a fonds
    pictures: tuple[tuple[Picture, str], ...]
    gallery: Gallery | None  # when it has pictures
    attachments: tuple[tuple[Attachment, str], ...]
    links: tuple[Link, ...]
    children: tuple[Entry, ...]
    child_count: int
    pagination: Pagination
    card: Card  # for Legajo's own template functions; its shape may change


def pages(context: PageContext) -> Iterator[PageBatch]:
    """Yield batches that cover every unit, with siblings together."""
    card_index, download = context.edition.card_index, context.edition.settings.media.download
    kin: dict[PublicNode, tuple[Kin, ...]] = {}
    for nodes in batches(card_index.cards, card_index.urls.__getitem__, _UNITS_PER_JOB):
        # Fonds are not one another's siblings.
        families = groupby(nodes, lambda node: node.parent or (node,))
        runs = tuple(_siblings(list(run), card_index, kin) for _, run in families)
        urls = [card_index.urls[node] for node in nodes]
        yield PageBatch(unit_pages, (runs, download), urls, len(nodes) * _SECONDS_PER_UNIT)


def first_page(node: PublicNode, card_index: CardIndex, download: Download) -> Page:
    """Return one unit's page."""
    return next(unit_pages((_siblings([node], card_index, {}),), download))


def unit_pages(runs: tuple[Siblings, ...], download: Download) -> Iterator[Page]:
    """Yield the pages of the units of one batch."""
    for run in runs:
        for index, card in enumerate(run.cards, run.start):
            yield from _pages_of(card, run, index, download)


def _siblings(
    run: list[PublicNode], card_index: CardIndex, known: dict[PublicNode, tuple[Kin, ...]]
) -> Siblings:
    """Return consecutive siblings with what their pages need of neighbours and children."""
    cards, crumbs = card_index.cards, card_index.crumbs
    family = run[0].parent.children if run[0].parent else run
    # The page that it is listed on says where to look, in a family of thousands.
    page = crumbs[run[0]].listed_on if run[0].parent else 1
    first = family.index(run[0], (page - 1) * PAGE_SIZE)
    start = min(first, _FEW)
    row = family[first - start : first + len(run) + _FEW]
    children = {
        index: tuple(cards[child].entry for child in node.children)
        for index, node in enumerate(run, start)
        if node.children
    }
    kin = _kin_down_to(run[0].parent, card_index, known)
    return Siblings(
        tuple(cards[n] for n in run), tuple(crumbs[n] for n in row), start, children, kin
    )


def _kin_down_to(
    node: PublicNode | None, card_index: CardIndex, known: dict[PublicNode, tuple[Kin, ...]]
) -> tuple[Kin, ...]:
    """Return the kin of each unit from the top down to this one. `known` keeps them."""
    if node and node not in known:
        known[node] = (*_kin_down_to(node.parent, card_index, known), _kin_of(node, card_index))
    return known[node] if node else ()


def _kin_of(node: PublicNode, card_index: CardIndex) -> Kin:
    family = node.parent.children if node.parent else ()
    first, last = family[: _FEW + 1], family[-_FEW - 1 :]
    before = first[: first.index(node)] if node in first else ()
    after = last[last.index(node) + 1 :] if node in last else ()
    return Kin(*(tuple(card_index.crumbs[each] for each in side) for side in (before, after)))


def _pages_of(card: Card, run: Siblings, index: int, download: Download) -> Iterator[Page]:
    """Yield a unit's pages, and that of all its pictures if the strip does not hold them."""
    row, below = run.row, run.children.get(index, ())
    description = describe(card)
    pictures = labelled_pictures(card)
    gallery = gallery_of(card, len(pictures), download) if pictures else None
    before, after = row[max(0, index - _FEW) : index], row[index + 1 : index + 1 + _FEW]
    template = "photograph.html" if card.unit.is_picture and not below else "unit.html"
    for url, children, pagination in paged(below, card.url):
        view = UnitView(
            entry=card.entry,
            crumb=row[index],
            trail=card.trail,
            before=before if before and before[0].is_first else before[-_SIBLINGS_EACH_SIDE:],
            after=after if after and after[-1].is_last else after[:_SIBLINGS_EACH_SIDE],
            kin=run.kin,
            description=description,
            is_grouping=card.is_grouping,
            is_open=card.is_open,
            fonds=card.fonds,
            finding_aid=finding_aid_url(card.fonds.url) if card.fonds else "",
            pictures=pictures,
            gallery=gallery,
            attachments=tuple((f, label) for f, label in card.files if isinstance(f, Attachment)),
            links=card.unit.links,
            children=tuple(children),
            child_count=len(below),
            pagination=pagination,
            card=card,
        )
        yield Page(url, template, view)
        if gallery and gallery.whole and url == card.url:
            yield Page(gallery.whole, "pictures.html", view)
