"""Pages, search, media and downloads, as independent jobs that yield files."""

from collections.abc import Callable, Iterator
from pathlib import Path

from legajo.address.stage import Addresses
from legajo.archive.content import media_used, read_content
from legajo.archive.folders import Folders
from legajo.archive.settings.schema import Settings
from legajo.edition.card_index import CardIndex
from legajo.edition.edition import Edition
from legajo.edition.media import Rendition
from legajo.edition.site import describe_site, site_languages
from legajo.i18n.languages import N_
from legajo.model.problem import Problem
from legajo.render.downloads import download_jobs
from legajo.render.hosting.jobs import hosting_jobs
from legajo.render.iiif.jobs import iiif_jobs
from legajo.render.media.jobs import render_media
from legajo.render.output import Job, RunJobs
from legajo.render.pages.feed import feed_jobs
from legajo.render.pages.jobs import menu_for, page_jobs
from legajo.render.pdf.jobs import pdf_jobs
from legajo.render.search.jobs import search_jobs
from legajo.render.theme.assets import theme_assets
from legajo.render.theme.logo import logo_jobs
from legajo.screen.public import PublicArchive

UNITS_WORTH_WORKERS = 1500


def render(
    archive: PublicArchive,
    addresses: Addresses,
    folders: Folders,
    settings: Settings,
    run: RunJobs,
    file_key: Callable[[Path], str],
) -> list[Problem]:
    """Hands every file of the site to `run`. Media go first: pages state their sizes."""
    languages = site_languages(settings)
    written = [read_content(folders, language.code) for language in languages]
    in_pages = {path for pages in written for page in pages for path in media_used(page)}
    media, problems = render_media(archive, in_pages, folders, settings, run, file_key)
    drawn = run(N_("Preparing pictures"), logo_jobs(settings.logo, folders), False)
    logo = next((each for each in drawn if isinstance(each, Rendition)), None)
    editions = [
        Edition(
            archive,
            addresses,
            CardIndex(archive, addresses, media, language.code),
            describe_site(folders, settings, language, menu_for(archive, pages), logo),
            settings,
            folders,
        )
        for language, pages in zip(languages, written, strict=True)
    ]

    site = editions[0].site

    def jobs() -> Iterator[Job]:
        """The longest go first, so that no worker is left with one at the end."""
        yield from search_jobs(editions)
        for edition in editions:
            yield from pdf_jobs(edition)
        yield from download_jobs(editions[0])
        for edition, pages in zip(editions, written, strict=True):
            yield from page_jobs(edition, pages, media, problems)
            yield from feed_jobs(edition)
        yield from iiif_jobs(editions[0], media.values())
        yield from hosting_jobs(editions)
        yield Job(theme_assets, (site.themes, site.theme_version, settings.colour))

    is_heavy = len(archive.nodes) * len(editions) > UNITS_WORTH_WORKERS
    results = run(N_("Writing the site"), jobs(), is_heavy)
    return list(
        dict.fromkeys([*problems, *(each for each in results if isinstance(each, Problem))])
    )
