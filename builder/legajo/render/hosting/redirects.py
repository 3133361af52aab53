"""Pages that lead from an old URL to the present one, on any host and with no script."""

from collections.abc import Iterable, Iterator

from legajo.address.urls import finding_aid_url, page_of, volume_url
from legajo.edition.edition import Edition
from legajo.edition.paging import PAGE_SIZE, paged
from legajo.edition.site import Site
from legajo.render.output import File
from legajo.render.pages.finding_aids import PART_SIZE
from legajo.render.pages.page import Page
from legajo.render.theme.templating import render_pages
from legajo.runtime.jobs import Job, batches

Move = tuple[str, str]  # the old URL and the present one

_PAGES_PER_JOB = 1000


def moves_in(edition: Edition) -> Iterator[Move]:
    """Yield every move within the edition's language.

    Whatever is named after a unit's URL moves with it.
    """
    for old, node in sorted(edition.addresses.redirects.items(), key=lambda redirect: redirect[0]):
        new = edition.addresses.urls[node]
        yield from _every_page(old, new, len(node.children), PAGE_SIZE)
        if node.is_fonds:
            yield from _every_page(finding_aid_url(old), finding_aid_url(new), node.size, PART_SIZE)
            count = len(edition.volumes_of(node))
            yield from ((volume_url(old, n), volume_url(new, n)) for n in range(1, count + 1))


def _every_page(old: str, new: str, entries: int, size: int) -> Iterator[Move]:
    """Yield a move for each page of a list of so many entries, `size` to a page."""
    for url, _, pagination in paged(range(entries), new, size):
        yield page_of(old, pagination.number), url


def redirect_jobs(site: Site, moves: Iterable[Move]) -> Iterator[Job]:
    for batch in batches(moves, lambda move: move[0], _PAGES_PER_JOB):
        yield Job(render_redirects, (site, batch), seconds=len(batch) * 0.0001)


def render_redirects(site: Site, moves: tuple[Move, ...]) -> Iterator[File]:
    """Yield a redirecting page at each old URL.

    Any name but a page's, `old.pdf` too, becomes a folder: a host serves its index as HTML.
    """
    pages = (
        Page(old if old.endswith(".html") else f"{old}/index.html", "redirect.html", new)
        for old, new in moves
    )
    return render_pages(site, pages)
