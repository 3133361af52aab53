"""Makes the card of every public unit, in one language."""

from collections.abc import Mapping, Sequence

from msgspec import structs

from legajo.address.stage import Addresses
from legajo.edition.cards import (
    Ancestry,
    Card,
    CardData,
    Crumb,
    Entry,
    Inheritance,
    LinkedHeading,
    LinkedRelation,
)
from legajo.edition.media import Attachment, Picture, as_shown
from legajo.edition.paging import PAGE_SIZE
from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.heading import Role
from legajo.model.unit import DigitalObject, Unit
from legajo.notation.locations import is_location_code
from legajo.runtime.hashing import hash_values
from legajo.screen.public import PublicArchive, PublicNode
from legajo.text.cleaning import shorten


class CardIndex:
    def __init__(
        self,
        archive: PublicArchive,
        addresses: Addresses,
        media: Mapping[str, Picture | Attachment],
        language: str,
    ) -> None:
        self.urls = addresses.urls
        self.cards: dict[PublicNode, Card] = {}  # siblings stand together
        self.crumbs: dict[PublicNode, Crumb] = {}
        self._addresses, self._media, self._language = addresses, media, language
        self._ancestries: dict[tuple[object, ...], tuple[Ancestry, bytes]] = {}
        self._inheritances: dict[tuple[Element, PublicNode], Inheritance] = {}
        self._enter(archive.roots, ())
        for node in archive.nodes:
            if node.children:
                self._enter(node.children, (*self.cards[node].trail, self.crumbs[node]))
        self.in_order = tuple([self.cards[node] for node in archive.nodes])
        self._starts = {node: n for n, node in enumerate(archive.nodes) if node.is_fonds}

    def tree_of(self, fonds: PublicNode) -> tuple[Card, ...]:
        """The fonds and all that lies below it, in the order of a finding aid."""
        return self.in_order[self._starts[fonds] : self._starts[fonds] + fonds.size + 1]

    def entry(self, node: PublicNode) -> Entry:
        return self.cards[node].entry

    def _enter(self, siblings: Sequence[PublicNode], trail: tuple[Crumb, ...]) -> None:
        last = len(siblings) - 1
        self._ancestries.clear()
        for index, node in enumerate(siblings):
            unit = _translated(node.unit, self._language) if node.unit.translations else node.unit
            title, page = display_title(unit), index // PAGE_SIZE + 1
            self.crumbs[node] = Crumb(
                self.urls[node], title, bool(node.children), page, index == 0, index == last
            )
            self.cards[node] = self._card(node, unit, trail)

    def _card(self, node: PublicNode, unit: Unit, trail: tuple[Crumb, ...]) -> Card:
        crumb, urls = self.crumbs[node], self.urls
        files, transcript = self._files(node) if node.media else ((), "")
        entry = Entry(
            url=crumb.url,
            title=crumb.title,
            code=unit.reference or "; ".join([mark.text for mark in unit.shelf_marks[:2]]),
            date=unit.date.text,
            level=unit.level.name,
            extent=shorten("; ".join(unit.texts(Element.EXTENT)), 80).removesuffix(".")
            if unit.notes
            else "",
            size=node.size,
            picture=next((file for file, _ in files if isinstance(file, Picture)), None)
            if files
            else None,
        )
        headings = (
            [
                LinkedHeading(
                    heading, urls[term], (term.name, *term.variants) if term.is_described else ()
                )
                for heading, term in zip(unit.headings, node.terms, strict=True)
            ]
            if node.terms
            else ()
        )
        relations = (
            [
                LinkedRelation(each.label, each.text, urls[each.target] if each.target else "")
                for each in node.relations
            ]
            if node.relations
            else ()
        )
        own = CardData(
            entry=entry,
            unit=unit,
            full_reference=node.full_reference,
            is_grouping=node.is_grouping,
            is_open=node.is_open,
            headings=tuple(headings),
            relations=tuple(relations),
            files=files,
            published=self._addresses.published[node],
            transcript=transcript,
            catalog_url=node.catalog_url,
        )
        # Siblings that inherit the same elements inherit them from the same units.
        shared = (node.fonds, *node.inherited)
        if shared not in self._ancestries:
            inherited = tuple(self._inheritance(*each) for each in node.inherited.items())
            around = Ancestry(trail, self.crumbs[node.fonds] if node.fonds else None, inherited)
            self._ancestries[shared] = around, hash_values(around).encode()
        return Card(own, *self._ancestries[shared])

    def _files(self, node: PublicNode) -> tuple[tuple[tuple[Picture | Attachment, str], ...], str]:
        found = [(self._media[e.path], _label(e)) for e in node.media if e.path in self._media]
        documents = [file for file, _ in found if isinstance(file, Attachment)]
        files = tuple(
            (as_shown(file, documents) if isinstance(file, Attachment) else file, label)
            for file, label in found
        )
        return files, "\n".join(each.text for each in documents if each.text)

    def _inheritance(self, element: Element, source: PublicNode) -> Inheritance:
        if (element, source) not in self._inheritances:
            card = self.cards[source]
            headings = card.headings if element is Element.CREATOR else ()
            self._inheritances[element, source] = Inheritance(
                element,
                self.crumbs[source],
                tuple(note for note in card.unit.notes if note.element is element),
                tuple(each for each in headings if each.heading.role is Role.CREATOR),
            )
        return self._inheritances[element, source]


def _label(file: DigitalObject) -> str:
    """Templates look a label up in the catalogues; a print's code takes the usual `v` instead."""
    if not file.is_back:
        return file.label
    return f"{file.label} v" if is_location_code(file.label) else file.label or N_("Verso")


def display_title(unit: Unit) -> str:
    if unit.title:
        return unit.title
    scope = (shorten(text, 100) for text in unit.texts(Element.SCOPE))
    marks = (mark.text for mark in unit.shelf_marks)
    return next(scope, "") or unit.reference or next(marks, "") or unit.date.text


def _translated(unit: Unit, language: str) -> Unit:
    """Element by element: what has no translation is shown as it is."""
    for each in unit.translations:
        if each.language[:2].lower() == language:
            replaced = {(note.element, note.label) for note in each.notes}
            kept = tuple(note for note in unit.notes if (note.element, note.label) not in replaced)
            unit = structs.replace(unit, notes=each.notes + kept)
            if each.title:
                unit = structs.replace(unit, title=each.title, rich_title=(), non_filing=0)
    return unit
