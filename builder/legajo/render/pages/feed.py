"""What was published last, for the home page and the Atom feed."""

import heapq
import uuid
from collections.abc import Iterator

from lxml import etree
from lxml.builder import ElementMaker

from legajo.edition.cards import Card
from legajo.edition.edition import Edition
from legajo.edition.site import Site
from legajo.model.elements import Element
from legajo.render.output import File
from legajo.runtime.jobs import Job
from legajo.text.cleaning import shorten

FEED_URL = "feed.xml"
_IN_FEED = 50
_ATOM = "http://www.w3.org/2005/Atom"


def recent_additions(edition: Edition, count: int) -> list[Card]:
    """Return the units published last, newest first.

    Units that came on the same day as their parent are announced by it.
    """
    published = edition.addresses.published
    announced = (
        node
        for node in edition.archive.nodes
        if node.parent is None
        or node.parent.fonds is None
        or published[node] > published[node.parent]
    )
    return [
        edition.card_index.cards[node]
        for node in heapq.nlargest(count, announced, published.__getitem__)
    ]


def feed_jobs(edition: Edition) -> Iterator[Job]:
    yield Job(_feed, (edition.site, tuple(recent_additions(edition, _IN_FEED))))


def _feed(site: Site, cards: tuple[Card, ...]) -> Iterator[File]:
    """Yield the Atom feed. Atom allows relative links, so it does without a base URL."""
    make = ElementMaker(namespace=_ATOM, nsmap={None: _ATOM})
    root = site.base_url and site.base_url + site.prefix

    def common_elements(title: str, url: str, day: str) -> tuple[etree._Element, ...]:
        name = f"urn:uuid:{uuid.uuid5(uuid.NAMESPACE_URL, site.name + site.prefix + url)}"
        return (
            make.title(title),
            make.id(root + url if root else name),
            make.link(href=root + url),
            make.updated(f"{day}T00:00:00Z"),
        )

    entries = []
    for card in cards:
        facts = (card.entry.code, card.entry.date, *card.unit.texts(Element.SCOPE))
        summary = make.summary(shorten(" · ".join(filter(None, facts)), 500))
        entries.append(
            make.entry(*common_elements(card.entry.title, card.url, card.published), summary)
        )
    feed = make.feed(
        *common_elements(site.name, "index.html", cards[0].published if cards else "1970-01-01"),
        make.link(rel="self", href=root + FEED_URL),
        make.author(make.name(site.name)),
        *entries,
    )
    feed.set("{http://www.w3.org/XML/1998/namespace}lang", site.language)
    yield File(site.prefix + FEED_URL, etree.tostring(feed, encoding="utf-8", xml_declaration=True))
