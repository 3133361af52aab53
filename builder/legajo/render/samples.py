"""Makes a few units' pages, without their scans and without the rest of the site."""

from collections.abc import Iterator, Sequence

from legajo.address.stage import Addresses
from legajo.archive.folders import Folders
from legajo.archive.settings.schema import Settings
from legajo.edition.card_index import CardIndex
from legajo.edition.site import describe_site, site_languages, theme_version
from legajo.render.output import File
from legajo.render.pages.units import first_page
from legajo.render.theme.templating import render_pages
from legajo.runtime.fingerprints import Fingerprints
from legajo.screen.public import PublicArchive, PublicNode


def sample_pages(
    nodes: Sequence[PublicNode],
    archive: PublicArchive,
    addresses: Addresses,
    folders: Folders,
    settings: Settings,
    fingerprints: Fingerprints,
) -> Iterator[File]:
    """Yield the page of each of these units, in the archive's own language."""
    language = site_languages(settings)[0]
    site = describe_site(
        folders, settings, archive.name, language, (), None, theme_version(folders, fingerprints)
    )
    card_index = CardIndex(archive, addresses, {}, language.code)
    return render_pages(site, (first_page(n, card_index, settings.media.download) for n in nodes))
