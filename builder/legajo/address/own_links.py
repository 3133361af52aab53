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
    r"""
    # `https://example.org/unit/3f/cl-an-12-k3j2ab.html`
    (?P<base> https?://.*/ )
    ( unit/[0-9a-f]{2}/ | finding-aid/ )
    (?P<name> [a-z0-9-]*[a-z2-7]{6} ) \.(?:html|pdf)
    """,
    re.VERBOSE,
)


def note_for(settings: Settings, language: str) -> str:
    """Return the note that goes with our link in a catalogue's 856.

    The archive's name tells its links from those of another site made with Legajo.
    """
    usual = translator_for(language).gettext(_NOTE)
    return settings.catalog.note or (f"{usual}: {settings.name}" if settings.name else usual)


class OwnLinks:
    """The judge of whether a link in a record is one that this site gave to the catalogue.

    Other Legajo sites have URLs of the same shape, so the shape alone proves nothing.
    """

    def __init__(self, addresses: Addresses, settings: Settings) -> None:
        self._addresses, self._settings = addresses, settings
        bases = (settings.base_url, *settings.catalog.former_base_urls)
        self._bases = {_bare_base(base) for base in bases if base}

    def urls_of(self, node: PublicNode) -> list[str]:
        """Return a unit's present URL, then its former ones."""
        return [self._addresses.urls[node], *self._former_urls.get(node, ())]

    def is_ours(self, url: str, note: str, node: PublicNode) -> bool:
        """Tell whether a link in this unit's record is ours, by its note and where it leads."""
        if not (match := _OF_A_LEGAJO_SITE.fullmatch(url.strip())):
            return False
        is_here, is_itself = (
            _bare_base(match["base"]) in self._bases,
            self._has_page_name(match["name"], node),
        )
        if f" {fold(note)}".endswith(self._distinctive_notes):
            return True
        if f" {fold(note)}".endswith(self._usual_notes):
            return is_here or is_itself
        # A cataloguer may have linked the record to another of our units by hand.
        return is_here and (is_itself or match["name"] not in self._live_names)

    def leads_to_itself(self, url: str, node: PublicNode) -> bool:
        """Tell whether a link leads to this same unit, in whichever site."""
        match = _OF_A_LEGAJO_SITE.fullmatch(url.strip())
        return bool(match and self._has_page_name(match["name"], node))

    def _has_page_name(self, name: str, node: PublicNode) -> bool:
        """Tell whether one of the unit's URLs has this page name."""
        return name in map(_page_name, self.urls_of(node))

    @cached_property
    def _former_urls(self) -> dict[PublicNode, list[str]]:
        found = defaultdict(list)
        for url, node in self._addresses.redirects.items():
            found[node].append(url)
        return found

    @cached_property
    def _live_names(self) -> set[str]:
        """The page names that lead somewhere in this site."""
        return set(map(_page_name, (*self._addresses.urls.values(), *self._addresses.redirects)))

    @cached_property
    def _usual_notes(self) -> tuple[str, ...]:
        """The note that any Legajo site writes, folded, in each language."""
        return tuple(f" {fold(translator_for(language).gettext(_NOTE))}" for language in LANGUAGES)

    @cached_property
    def _distinctive_notes(self) -> tuple[str, ...]:
        """The notes that only this archive writes, folded."""

        def notes() -> Iterator[str]:
            yield self._settings.catalog.note
            if name := self._settings.name:
                yield from (f"{usual} {name}" for usual in self._usual_notes)

        return tuple(f" {fold(note)}" for note in notes() if fold(note))


def drop_own_links(nodes: list[PublicNode], addresses: Addresses, settings: Settings) -> None:
    """Remove our own links from the units.

    Records come back from the catalogue with the 856 that we gave them.
    """
    own = OwnLinks(addresses, settings)
    for node in nodes:
        if links := node.unit.links:
            kept = tuple(
                link
                for link in links
                if not (
                    own.leads_to_itself(link.url, node) or own.is_ours(link.url, link.label, node)
                )
            )
            if kept != links:
                node.unit = structs.replace(node.unit, links=kept)


def _bare_base(base_url: str) -> str:
    """Return a base URL without its scheme, its case or its last slash."""
    return base_url.partition("://")[2].rstrip("/").lower()


def _page_name(url: str) -> str:
    """Return a URL's file name without its suffix, which a unit's page and finding aid share."""
    return url.rpartition("/")[2].partition(".")[0]
