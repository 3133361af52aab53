"""Every kind of page. The menu, the sitemap, the reserved names and the metadata follow it."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from legajo.edition.site import MenuItem
from legajo.render.pages import (
    browse,
    content,
    finding_aids,
    holdings,
    home,
    terms,
    timeline,
    units,
)
from legajo.render.pages import map as map_page
from legajo.render.pages.page import Page, PageBatch, PageContext
from legajo.screen.public import PublicArchive


class PageKind(NamedTuple):
    """One kind of page: what makes its pages, and how the rest of the site treats them."""

    # How its URLs begin: `fonds` for `fonds.html` and `fonds.2.html`, `unit/` for a folder.
    prefixes: tuple[str, ...]
    pages: Callable[[PageContext], Iterable[Page | PageBatch]]
    menu_item: Callable[[PublicArchive], MenuItem | None] = lambda archive: None
    in_sitemap: bool = True  # of a long list, only the first page
    has_metadata: bool = True  # for search engines and link previews
    # The title for a link preview, from the page's view. Without one, <title> serves.
    preview_title: Callable[[Any], str] = lambda view: ""


def _filled_by_script(name: str) -> PageKind:
    """Return the kind for a single page that has no view, sitemap entry or metadata."""
    page = Page(f"{name}.html", f"{name}.html")
    return PageKind((name,), lambda context: [page], in_sitemap=False, has_metadata=False)


# In the order of the menu. The last two may link to any page of the kinds before them.
PAGE_KINDS = (
    PageKind(("finding-aid/",), finding_aids.pages, preview_title=finding_aids.preview_title),
    PageKind(("unit/", "pictures/"), units.pages),
    PageKind(("heading/",), terms.pages, preview_title=terms.preview_title),
    PageKind(("fonds",), holdings.fonds_pages, holdings.fonds_menu_item),
    PageKind(("items",), holdings.loose_pages, holdings.loose_menu_item),
    PageKind(("map", "map/"), map_page.pages, map_page.menu_item),
    PageKind(("timeline",), timeline.pages, timeline.menu_item),
    PageKind(("browse",), browse.front_page, browse.menu_item),
    PageKind(("browse/",), browse.lists, in_sitemap=False),
    _filled_by_script("search"),
    _filled_by_script("go"),
    _filled_by_script("list"),
    _filled_by_script("404"),
    PageKind(("pages/",), content.pages, preview_title=content.preview_title),
    PageKind(("index",), home.home_pages),
)

_BY_PREFIX = {prefix: kind for kind in PAGE_KINDS for prefix in kind.prefixes}
_PREFIX = re.compile(r"([^./]*/?)")  # `unit/` of `unit/3f/a.html`; `fonds` of `fonds.2.html`


def kind_of(url: str) -> PageKind | None:
    """Return the kind of page that a URL belongs to, by how it begins."""
    return _BY_PREFIX.get(_PREFIX.split(url, 1)[1])


def reserved_names() -> set[str]:
    """Return the names that pages take at the top of the site."""
    return {prefix.removesuffix("/") for prefix in _BY_PREFIX}
