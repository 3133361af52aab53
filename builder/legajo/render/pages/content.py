"""The archive's own Markdown pages, with their links pointed into the site."""

from collections.abc import Iterator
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
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.render.pages.page import Page, PageContext

BROKEN_LINK = ProblemKind(
    "page-link-broken",
    Severity.WARNING,
    N_("The page links to something that is not in the site, or is closed. The link was removed."),
    N_("Link to another page as name.md, and to a picture or a PDF as media/name.jpg."),
)


def pages(context: PageContext) -> Iterator[Page]:
    """Yield each page but the home page's text, which stands within that page."""
    for page in context.written:
        if page.url != HOME_URL:
            yield Page(page.url, "page.html", with_site_links(page, context))


def preview_title(view: ContentPage) -> str:
    return view.title


def with_site_links(page: ContentPage, context: PageContext) -> ContentPage:
    """Point each link at the published page or file; report and remove any that has none."""
    to_top = "../" * bool(context.edition.site.prefix)
    urls = {split_language(other.name)[0]: other.url for other in context.written}
    urls |= {f"media/{path}": to_top + file.url for path, file in context.media.items()}
    body = lxml.html.fromstring(page.html)
    for tag, attribute in LINK_ATTRIBUTES:
        for element in list(body.iter(tag)):
            written = element.get(attribute, "")
            if not (target := link_target(page, written)):
                continue
            from_root = urlsplit(written).path.lstrip("./")
            is_ours = from_root == HOME_URL or from_root in context.urls
            if url := urls.get(target) or (from_root if is_ours else ""):
                rest = written[len(urlsplit(written).path) :]
                element.set(attribute, "../" * page.url.count("/") + url + rest)
            else:
                origin = Origin(f"content/{page.name}")
                context.problems.append(BROKEN_LINK.at(origin, value=written))
                element.drop_tag()
    return structs.replace(page, html=lxml.html.tostring(body, encoding="unicode"))
