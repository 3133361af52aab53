"""A page for every unit, and further pages for its children."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address.urls import finding_aid_url
from legajo.model.unit import Link
from legajo.render.cards import Card, Crumb, Entry
from legajo.render.edition import Edition
from legajo.render.job import File, Job, batches
from legajo.render.media import Attachment, Picture
from legajo.render.pages.description import Description, describe
from legajo.render.pages.gallery import Gallery, gallery_of, labelled_pictures
from legajo.render.paging import Pagination, paged
from legajo.render.site import Site
from legajo.render.templating import Page, render_pages
from legajo.settings.media import Download

_UNITS_PER_JOB = 250
_SIBLINGS_EACH_SIDE = 3


class Place(Struct, frozen=True, gc=False):
    """A unit among its neighbours."""

    card: Card
    crumb: Crumb
    before: tuple[Crumb, ...]
    after: tuple[Crumb, ...]
    children: tuple[Entry, ...]


class UnitView(Struct, frozen=True):
    entry: Entry
    crumb: Crumb
    trail: tuple[Crumb, ...]
    before: tuple[Crumb, ...]  # the nearest siblings, in order
    after: tuple[Crumb, ...]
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


def unit_jobs(edition: Edition) -> Iterator[Job]:
    for batch in batches(_places(edition), lambda place: place.crumb.url, _UNITS_PER_JOB):
        yield Job(render_units, (edition.site, batch, edition.settings.media.download))


def _places(edition: Edition) -> Iterator[Place]:
    cards, crumbs = edition.catalogue.cards, edition.catalogue.crumbs
    families = [[root] for root in edition.archive.roots]  # fonds are not one another's siblings
    families += (node.children for node in edition.archive.nodes if node.children)
    for siblings in families:
        row = tuple([crumbs[node] for node in siblings])
        for index, node in enumerate(siblings):
            before = row[max(0, index - _SIBLINGS_EACH_SIDE) : index]
            after = row[index + 1 : index + 1 + _SIBLINGS_EACH_SIDE]
            children = tuple([cards[child].entry for child in node.children])
            yield Place(cards[node], row[index], before, after, children)


def render_units(site: Site, places: tuple[Place, ...], download: Download) -> Iterator[File]:
    return render_pages(site, (page for place in places for page in _pages(place, download)))


def _pages(place: Place, download: Download) -> Iterator[Page]:
    card = place.card
    description = describe(card)
    pictures = labelled_pictures(card) if card.files else ()
    gallery = gallery_of(card, len(pictures), download) if pictures else None
    template = "photograph.html" if card.unit.is_picture and not place.children else "unit.html"
    for url, children, pagination in paged(place.children, card.url):
        view = UnitView(
            entry=card.entry,
            crumb=place.crumb,
            trail=card.trail,
            before=place.before,
            after=place.after,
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
            child_count=len(place.children),
            pagination=pagination,
            card=card,
        )
        yield Page(url, template, view)
        if gallery and gallery.whole and url == card.url:
            yield Page(gallery.whole, "pictures.html", view)
