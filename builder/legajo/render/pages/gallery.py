"""A unit's pictures as its page and its IIIF manifest show them."""

from msgspec import Struct

from legajo.archive.settings.media import Download
from legajo.edition.cards import Card
from legajo.edition.media import Picture
from legajo.model.elements import Element
from legajo.render.rights import Licence, licences_in

STRIP_LENGTH = 24  # a unit's page shows so many, and leads to a page of them all


class Gallery(Struct, frozen=True):
    """What goes with a unit's pictures: their rights, their credit and links to more."""

    licences: tuple[Licence, ...]
    credit: tuple[str, ...]  # its creators
    may_download: bool
    strip_length: int
    whole: str  # the URL of the page with every picture, when the strip does not hold them
    manifest: str  # from the top of the site; it exists when the site has a base URL


def labelled_pictures(card: Card) -> tuple[tuple[Picture, str], ...]:
    """Return a unit's pictures with their labels. Each page of a file is a picture."""
    return tuple(
        (page, f"{label} ({number})" if label and file.further_pages else label)
        for file, label in card.files
        if isinstance(file, Picture)
        for number, page in enumerate(file.pages, 1)
    )


def manifest_url(unit_url: str) -> str:
    """Return the URL of a unit's IIIF manifest."""
    return f"iiif/manifests/{unit_url.removesuffix('.html')}.json"


def gallery_of(card: Card, count: int, download: Download) -> Gallery:
    """Return the gallery of a unit that has `count` pictures."""
    licences = licences_in(card.notes_of(Element.REPRODUCTION))
    is_open = bool(licences) and all(licence.is_open for licence in licences)
    return Gallery(
        licences=licences,
        credit=tuple(creator.heading.text for creator in card.creators),
        may_download=download == "all" or (download == "open" and is_open),
        strip_length=STRIP_LENGTH,
        whole=f"pictures/{card.url}" if count > STRIP_LENGTH else "",
        manifest=manifest_url(card.url),
    )
