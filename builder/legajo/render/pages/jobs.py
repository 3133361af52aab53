"""Turns every kind of page into jobs, for one language."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from legajo.address.urls import is_later_page
from legajo.archive.content import HOME_URL, ContentPage
from legajo.edition.site import MenuItem, Site
from legajo.render.output import File
from legajo.render.pages.kinds import PAGE_KINDS, kind_of
from legajo.render.pages.page import Page, PageBatch, PageContext
from legajo.render.theme.templating import render_pages
from legajo.runtime.jobs import Job, batches
from legajo.screen.public import PublicArchive

_PAGES_PER_JOB = 100
_SECONDS_PER_PAGE = 0.001


class PagePlan(NamedTuple):
    """The jobs that make one language's pages, and the URLs for its sitemap."""

    jobs: list[Job]
    sitemap: list[str]  # the URLs that belong in it


def menu_for(archive: PublicArchive, written: Sequence[ContentPage]) -> tuple[MenuItem, ...]:
    """Return the items of our kinds of page, untranslated, and then the archive's own pages."""
    ours = filter(None, (kind.menu_item(archive) for kind in PAGE_KINDS))
    own = (MenuItem(p.title, p.url) for p in written if p.in_menu and p.url != HOME_URL)
    return (*ours, *own)


def plan_pages(context: PageContext) -> PagePlan:
    """Return the jobs for all pages. What is wrong with any is added to `context.problems`."""
    site, plan, ready = context.edition.site, PagePlan([], []), []
    for kind in PAGE_KINDS:
        own_urls: list[str] = []
        for made in kind.pages(context):
            urls = made.urls if isinstance(made, PageBatch) else [made.url]
            assert kind_of(urls[0]) is kind, f"{urls[0]} must begin with one of {kind.prefixes}"
            own_urls += urls
            if isinstance(made, PageBatch):
                arguments = (site, made.function, made.arguments)
                plan.jobs.append(Job(render_batch, arguments, seconds=made.seconds))
            else:
                ready.append(made)
        context.urls.update(own_urls)
        if kind.in_sitemap:
            plan.sitemap.extend(url for url in own_urls if not is_later_page(url))
    for batch in batches(ready, lambda page: page.url, _PAGES_PER_JOB):
        plan.jobs.append(Job(render_pages, (site, batch), seconds=len(batch) * _SECONDS_PER_PAGE))
    return plan


def render_batch(
    site: Site, function: Callable[..., Iterable[Page]], arguments: tuple[Any, ...]
) -> Iterator[File]:
    """Work out the pages of a `PageBatch`, and yield their files."""
    return render_pages(site, function(*arguments))
