"""IIIF Presentation API 3: a manifest for a unit, and a collection for a fonds."""

from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

import msgspec
from msgspec import Struct

from legajo.edition.cards import Card
from legajo.edition.media import Picture, Rendition
from legajo.i18n.languages import N_
from legajo.i18n.translator import translator_for
from legajo.model.elements import Element, name_of
from legajo.model.unit import Coding
from legajo.render.iiif.image import service
from legajo.render.output import File
from legajo.render.pages.gallery import labelled_pictures, manifest_url
from legajo.render.rights import licences_in

Json = dict[str, object]
Named = tuple[str, str]  # a unit's URL and title

_CONTEXT = "http://iiif.io/api/presentation/3/context.json"
_TOP = "iiif/collection.json"


class Publisher(Struct, frozen=True):
    """The little that IIIF needs of the `Site`."""

    name: str
    base_url: str
    language: str
    themes: tuple[Path, ...]
    theme_version: str  # a theme may reword the labels


def write_manifests(publisher: Publisher, cards: tuple[Card, ...]) -> Iterator[File]:
    """Yield the IIIF manifest of each unit. All must have pictures."""
    writer = _Writer(publisher)
    return (_file(manifest_url(card.url), writer.manifest(card)) for card in cards)


def write_collection(
    publisher: Publisher, fonds: Named, units: tuple[Named, ...]
) -> Iterator[File]:
    """Yield a fonds' collection, which lists its units' IIIF manifests."""
    writer = _Writer(publisher)
    items = [writer.manifest_link(unit) for unit in units]
    yield _file(_collection_url(fonds[0]), {**writer.collection_link(fonds), "items": items})


def write_top(
    publisher: Publisher, fonds: tuple[Named, ...], loose: tuple[Named, ...]
) -> Iterator[File]:
    """Yield the archive's collection, which lists those of the fonds, and the loose units."""
    writer = _Writer(publisher)
    items = [*map(writer.collection_link, fonds), *map(writer.manifest_link, loose)]
    yield _file(_TOP, {**writer.resource("Collection", _TOP, publisher.name), "items": items})


class _Writer:
    """The maker of IIIF resources, with the site's address and language."""

    def __init__(self, publisher: Publisher) -> None:
        self._name, self._base = publisher.name, publisher.base_url
        self._translator = translator_for(publisher.language, publisher.themes)

    def resource(self, kind: str, url: str, title: str) -> Json:
        """Return the id, type and label with which every resource begins."""
        label = title or self._translator.gettext(N_("Untitled"))
        return {"id": self._base + url, "type": kind, "label": {"none": [label]}}

    def manifest_link(self, unit: Named) -> Json:
        return self.resource("Manifest", manifest_url(unit[0]), unit[1])

    def collection_link(self, fonds: Named) -> Json:
        return self.resource("Collection", _collection_url(fonds[0]), fonds[1])

    def manifest(self, card: Card) -> Json:
        """Return a unit's whole IIIF manifest, with a canvas for each picture."""
        title, pictures = card.entry.title, labelled_pictures(card)
        conditions = card.notes_of(Element.REPRODUCTION)
        terms = [
            self._translator.gettext(note.text) if note.coding is Coding.MESSAGE else note.text
            for note in conditions
        ]
        facts = {
            N_("Reference code"): [card.full_reference],
            N_("Date"): [card.entry.date],
            name_of(Element.CREATOR): [creator.heading.text for creator in card.creators],
            name_of(Element.EXTENT): list(card.unit.texts(Element.EXTENT)),
            N_("Shelf mark"): [mark.text for mark in card.unit.shelf_marks],
        }
        manifest = {
            **self.manifest_link((card.url, title)),
            "metadata": [self._pair(*fact) for fact in facts.items() if any(fact[1])],
            "requiredStatement": self._pair(N_("Credit"), [self._name, *terms]),
            "homepage": [{**self.resource("Text", card.url, title), "format": "text/html"}],
            "thumbnail": [self._image(pictures[0][0].thumbnail)],
        }
        if scope := card.unit.texts(Element.SCOPE):
            manifest["summary"] = _text(scope)
        if len(licences := licences_in(conditions)) == 1:
            manifest["rights"] = licences[0].uri
        if card.fonds:
            manifest["partOf"] = [self.collection_link((card.fonds.url, card.fonds.title))]
        canvases = manifest_url(card.url).removesuffix(".json")
        manifest["items"] = [
            self._canvas(f"{canvases}/canvas/{number}", picture, label or str(number))
            for number, (picture, label) in enumerate(pictures, 1)
        ]
        return manifest

    def _canvas(self, url: str, picture: Picture, label: str) -> Json:
        address, body = self._base + url, self._image(picture.full)
        if picture.tiles:
            body["service"] = [service(self._base, picture.tiles)]
        painting = {
            "id": f"{address}/painting",
            "type": "Annotation",
            "motivation": "painting",
            "target": address,
            "body": body,
        }
        return {
            **self.resource("Canvas", url, self._translator.gettext(label)),
            "width": picture.full.width,
            "height": picture.full.height,
            "thumbnail": [self._image(picture.thumbnail)],
            "items": [{"id": f"{address}/page", "type": "AnnotationPage", "items": [painting]}],
        }

    def _image(self, rendition: Rendition) -> Json:
        return {
            "id": self._base + rendition.url,
            "type": "Image",
            "format": "image/jpeg",
            "width": rendition.width,
            "height": rendition.height,
        }

    def _pair(self, label: str, values: Iterable[str]) -> Json:
        return {
            "label": {self._translator.language: [self._translator.gettext(label)]},
            "value": _text(values),
        }


def _text(values: Iterable[str]) -> Json:
    """Return values as a IIIF language map, escaping any that has a `<`.

    Viewers read these values as HTML when they look like it, and a record's text is text.
    """
    return {
        "none": [f"<span>{escape(value)}</span>" if "<" in value else value for value in values]
    }


def _collection_url(fonds_url: str) -> str:
    return f"iiif/collections/{fonds_url.removesuffix('.html')}.json"


def _file(path: str, resource: Json) -> File:
    return File(path, msgspec.json.encode({"@context": _CONTEXT, **resource}))
