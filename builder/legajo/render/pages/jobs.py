"""Every HTML page of one language. `docs/templates.md` lists what each template is given."""

from collections.abc import Iterator, Mapping
from itertools import chain

from legajo.archive.content import HOME_URL, ContentPage
from legajo.edition.edition import Edition
from legajo.edition.media import Attachment, Picture
from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.model.problem import Problem
from legajo.render.output import Job, batches
from legajo.render.pages import content, front
from legajo.render.pages.browse import BROWSE_URL, browse_pages
from legajo.render.pages.finding_aids import finding_aid_jobs
from legajo.render.pages.shelf_list import Shelf, render_shelf, shelves_of, urls_of
from legajo.render.pages.terms import term_pages
from legajo.render.pages.units import unit_jobs
from legajo.render.theme.templating import Page, render_pages
from legajo.screen.public import PublicArchive

_PAGES_PER_JOB = 100


def menu_for(archive: PublicArchive, written: list[ContentPage]) -> tuple[MenuItem, ...]:
    """Our own titles are untranslated."""
    offered = (
        (MenuItem(N_("Fonds and collections"), front.FONDS_URL), True),
        (MenuItem(N_("Individual items"), front.LOOSE_URL), archive.loose),
        (MenuItem(N_("Indexes"), BROWSE_URL), archive.nodes or archive.terms),
    )
    return (*(item for item, is_there in offered if is_there), *content.content_menu(written))


def page_jobs(
    edition: Edition,
    written: list[ContentPage],
    media: Mapping[str, Picture | Attachment],
    problems: list[Problem],
) -> Iterator[Job]:
    """Adds what is wrong with the Markdown pages, and with the featured codes, to `problems`."""
    yield from finding_aid_jobs(edition)
    yield from unit_jobs(edition)
    shelves = shelves_of(edition.card_index.cards.values())
    for shelf, marks in shelves.items():
        yield Job(render_shelf, (edition.site, shelf, marks))
    pages = _other_pages(edition, tuple(shelves), written, media, problems)
    for batch in batches(pages, lambda page: page.url, _PAGES_PER_JOB):
        yield Job(render_pages, (edition.site, batch))


def _other_pages(
    edition: Edition,
    shelves: tuple[Shelf, ...],
    written: list[ContentPage],
    media: Mapping[str, Picture | Attachment],
    problems: list[Problem],
) -> Iterator[Page]:
    targets = {HOME_URL, *(edition.addresses.urls.values() if written else ())}
    targets.update(*map(urls_of, shelves))
    for page in chain(front.front_pages(edition), browse_pages(edition, shelves)):
        targets.add(page.url)
        yield page
    introduction = None
    for each in written:
        linked, found = content.with_site_links(each, written, media, targets, edition.site.prefix)
        problems += found
        if linked.url == HOME_URL:
            introduction = linked
        else:
            yield Page(linked.url, "page.html", linked)
    yield front.home_page(edition, introduction, problems)
    for term in edition.archive.terms:
        yield from term_pages(term, edition.card_index)
