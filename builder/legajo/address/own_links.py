"""Knows our own links in a catalogue's records, though the site or the unit has moved since."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from msgspec import structs

from legajo.address.stage import Addresses
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import LANGUAGES, N_
from legajo.i18n.translator import translator_for
from legajo.screen.public import PublicNode
from legajo.text.comparing import fold

_NOTE = N_("See it on the archive's website")
_OF_A_LEGAJO_SITE = re.compile(
    r"(https?://.*/)(unit/[0-9a-f]{2}/|finding-aid/)([a-z0-9-]*[a-z2-7]{6})\.(?:html|pdf)"
)


def note_for(settings: Settings, language: str) -> str:
    """The archive's name tells its links from those of another site made with Legajo."""
    usual = translator_for(language).gettext(_NOTE)
    return settings.catalog.note or (f"{usual}: {settings.name}" if settings.name else usual)


class OwnLinks:
    """Other Legajo sites have URLs of the same shape, so the shape alone proves nothing."""

    def __init__(self, addresses: Addresses, settings: Settings) -> None:
        self._addresses, self._settings = addresses, settings
        bases = (settings.base_url, *settings.catalog.former_base_urls)
        self._bases = {_place(each) for each in bases if each}

    def urls_of(self, node: PublicNode) -> list[str]:
        """The present one first."""
        return [self._addresses.urls[node], *self._former_urls.get(node, ())]

    def is_ours(self, url: str, note: str, node: PublicNode) -> bool:
        if not (match := _OF_A_LEGAJO_SITE.fullmatch(url.strip())):
            return False
        is_here, is_itself = _place(match[1]) in self._bases, self._names(match[3], node)
        if f" {fold(note)}".endswith(self._distinctive_notes):
            return True
        if f" {fold(note)}".endswith(self._usual_notes):
            return is_here or is_itself
        # A cataloguer may have linked the record to another of our units by hand.
        return is_here and (is_itself or match[3] not in self._live_names)

    def leads_to_itself(self, url: str, node: PublicNode) -> bool:
        """In whichever site."""
        match = _OF_A_LEGAJO_SITE.fullmatch(url.strip())
        return bool(match and self._names(match[3], node))

    def _names(self, name: str, node: PublicNode) -> bool:
        return name in map(_name, self.urls_of(node))

    @cached_property
    def _former_urls(self) -> dict[PublicNode, list[str]]:
        found = defaultdict(list)
        for url, node in self._addresses.redirects.items():
            found[node].append(url)
        return found

    @cached_property
    def _live_names(self) -> set[str]:
        return set(map(_name, (*self._addresses.urls.values(), *self._addresses.redirects)))

    @cached_property
    def _usual_notes(self) -> tuple[str, ...]:
        return tuple(f" {fold(translator_for(each).gettext(_NOTE))}" for each in LANGUAGES)

    @cached_property
    def _distinctive_notes(self) -> tuple[str, ...]:
        def notes() -> Iterator[str]:
            yield self._settings.catalog.note
            if name := self._settings.name:
                yield from (f"{usual} {name}" for usual in self._usual_notes)

        return tuple(f" {fold(each)}" for each in notes() if fold(each))


def drop_own_links(nodes: list[PublicNode], addresses: Addresses, settings: Settings) -> None:
    """Records come back from the catalogue with the 856 that we gave them."""
    own = OwnLinks(addresses, settings)
    for node in nodes:
        if links := node.unit.links:
            kept = tuple(
                each
                for each in links
                if not (
                    own.leads_to_itself(each.url, node) or own.is_ours(each.url, each.label, node)
                )
            )
            if kept != links:
                node.unit = structs.replace(node.unit, links=kept)


def _place(base_url: str) -> str:
    return base_url.partition("://")[2].rstrip("/").lower()


def _name(url: str) -> str:
    """What a unit's page and its finding aid have in common."""
    return url.rpartition("/")[2].partition(".")[0]
