"""The archive's own Markdown pages, from `content/`."""

from collections.abc import Container, Mapping
from urllib.parse import urlsplit

import lxml.html
from msgspec import structs

from legajo.archive.content import (
    HOME_URL,
    LINK_ATTRIBUTES,
    ContentPage,
    link_target,
    split_language,
)
from legajo.edition.media import Attachment, Picture
from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity

BROKEN_LINK = ProblemKind(
    "page-link-broken",
    Severity.WARNING,
    N_("The page links to something that is not in the site, or is closed. The link was removed."),
    N_("Link to another page as name.md, and to a picture or a PDF as media/name.jpg."),
)


def content_menu(pages: list[ContentPage]) -> tuple[MenuItem, ...]:
    return tuple(MenuItem(p.title, p.url) for p in pages if p.in_menu and p.url != HOME_URL)


def with_site_links(
    page: ContentPage,
    pages: list[ContentPage],
    media: Mapping[str, Picture | Attachment],
    other_pages: Container[str],
    prefix: str,
) -> tuple[ContentPage, list[Problem]]:
    """Point each link at the published page or file."""
    urls = {split_language(each.name)[0]: each.url for each in pages}
    urls |= {f"media/{path}": "../" * bool(prefix) + file.url for path, file in media.items()}
    body = lxml.html.fromstring(page.html)
    problems = []
    for tag, attribute in LINK_ATTRIBUTES:
        for element in list(body.iter(tag)):
            written = element.get(attribute, "")
            if not (target := link_target(page, written)):
                continue
            from_root = urlsplit(written).path.lstrip("./")
            if url := urls.get(target) or (from_root if from_root in other_pages else ""):
                rest = written[len(urlsplit(written).path) :]
                element.set(attribute, "../" * page.url.count("/") + url + rest)
            else:
                problems.append(BROKEN_LINK.at(Origin(f"content/{page.name}"), value=written))
                element.drop_tag()
    return structs.replace(page, html=lxml.html.tostring(body, encoding="unicode")), problems
