"""The JSON of IIIF. All of it holds the base URL, so it is made apart from the pixels."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from legajo.edition.cards import Crumb
from legajo.edition.edition import Edition
from legajo.edition.media import Picture
from legajo.render.iiif.image import write_services
from legajo.render.iiif.presentation import Publisher, write_collection, write_manifests, write_top
from legajo.runtime.jobs import Job, batches

_PER_JOB = 250


def iiif_jobs(edition: Edition, media: Iterable[object]) -> Iterator[Job]:
    """Yield the jobs for image services, IIIF manifests and collections, given a base URL."""
    site = edition.site
    if not site.base_url:
        return
    pages = (page for file in media if isinstance(file, Picture) for page in file.pages)
    tiled = ((page.tiles, page.full.width, page.full.height) for page in pages if page.tiles)
    for services in batches(tiled, lambda service: service[0], _PER_JOB):
        yield Job(write_services, (site.base_url, services))

    publisher = Publisher(site.name, site.base_url, site.language, site.themes, site.theme_version)
    cards = [card for card in edition.card_index.in_order if card.entry.picture]
    for batch in batches(cards, lambda card: card.url, _PER_JOB):
        yield Job(write_manifests, (publisher, batch))

    members: dict[Crumb | None, list[tuple[str, str]]] = defaultdict(list)
    for card in cards:
        members[card.fonds].append((card.url, card.entry.title))
    all_fonds = tuple((fonds.url, fonds.title) for fonds in members if fonds)
    for fonds, units in members.items():
        if fonds:
            yield Job(write_collection, (publisher, (fonds.url, fonds.title), tuple(units)))
    if cards:
        yield Job(write_top, (publisher, all_fonds, tuple(members.get(None, ()))))
