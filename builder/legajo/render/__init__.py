"""Pages, search and media, as independent jobs that yield files."""

from collections.abc import Iterator
from itertools import chain

from legajo.address import Addresses
from legajo.folders import Folders, name_within, visible_files
from legajo.language import N_
from legajo.model.problem import Problem
from legajo.render import content
from legajo.render.assets import theme_assets
from legajo.render.entries import Catalogue, page_count
from legajo.render.finding_aids import PART_SIZE, finding_aid_pages
from legajo.render.front_pages import front_pages, holdings_menu
from legajo.render.indexes import index_pages, terms_by_index
from legajo.render.job import Job, RunTask, Task, batches
from legajo.render.media import Attachment, Picture, Published, publish_media
from legajo.render.search import search_jobs
from legajo.render.site import describe_site
from legajo.render.templating import Page, render_pages
from legajo.render.term_pages import term_pages
from legajo.render.unit_pages import unit_pages
from legajo.screen.public import PublicArchive
from legajo.settings.schema import Settings

_PAGES_PER_JOB = 250
_UNITS_WORTH_WORKERS, _FILES_WORTH_WORKERS = 1500, 20


def render(
    archive: PublicArchive, urls: Addresses, folders: Folders, settings: Settings, run: RunTask
) -> list[Problem]:
    """Hands every file of the site to `run`. Media go first: pages state their sizes."""
    written = content.read_content(folders)
    media, problems = _render_media(archive, written, folders, run)
    catalogue = Catalogue(urls, media)
    site = describe_site(folders, settings, holdings_menu(archive) + content.content_menu(written))
    is_heavy = len(archive.nodes) > _UNITS_WORTH_WORKERS

    jobs, total = search_jobs(archive, catalogue, settings.language)
    run(Task(N_("Indexing for search"), jobs, total, is_heavy))

    targets = {*urls.values(), *(page.url for page in front_pages(archive, catalogue, None))}
    linked = [
        content.with_site_links(each, written, media, targets.__contains__) for each in written
    ]
    problems += [problem for _, found in linked for problem in found]
    introduction = next((page for page, _ in linked if page.url == content.HOME_URL), None)
    own_pages = [
        Page(page.url, "page.html", page) for page, _ in linked if page is not introduction
    ]
    own_pages += front_pages(archive, catalogue, introduction)
    for index, terms in terms_by_index(archive.terms).items():
        own_pages += index_pages(index, terms, catalogue, settings.language)

    def page_jobs() -> Iterator[Job]:
        yield Job(theme_assets, (site.themes,))
        yield Job(render_pages, (site, tuple(own_pages)))
        for fonds in archive.fonds:
            yield from (
                Job(render_pages, (site, (p,))) for p in finding_aid_pages(fonds, catalogue)
            )
        pages = chain.from_iterable(unit_pages(node, catalogue) for node in archive.nodes)
        pages = chain(
            pages, (page for term in archive.terms for page in term_pages(term, catalogue))
        )
        yield from (Job(render_pages, (site, batch)) for batch in batches(pages, _PAGES_PER_JOB))

    aids = sum(page_count(range(fonds.size), PART_SIZE) for fonds in archive.fonds)
    pages = sum(page_count(node.children) for node in archive.nodes)
    pages += sum(page_count(range(sum(map(len, term.units.values())))) for term in archive.terms)
    run(Task(N_("Writing pages"), page_jobs(), 2 + aids - (-pages // _PAGES_PER_JOB), is_heavy))
    return problems


def _render_media(
    archive: PublicArchive, written: list[content.ContentPage], folders: Folders, run: RunTask
) -> tuple[dict[str, Picture | Attachment], list[Problem]]:
    """Only files that a published unit or page uses."""
    used = {each.path for node in archive.nodes for each in node.media}
    used |= set().union(*map(content.media_used, written)) - archive.closed_media
    root = folders.media.resolve()
    files = ((path, name_within(path, folders.media)) for path in visible_files(folders.media))
    jobs = [
        Job(publish_media, (path, name))
        for path, name in files
        if name in used and root in path.resolve().parents
    ]
    results = run(Task(N_("Preparing pictures"), jobs, len(jobs), len(jobs) > _FILES_WORTH_WORKERS))
    media = {each.path: each.file for each in results if isinstance(each, Published)}
    return media, [each for each in results if isinstance(each, Problem)]
