"""Reads the archive's own Markdown pages, from `content/`."""

import posixpath
import re
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

import lxml.html
from lxml import etree
from markdown import Markdown
from msgspec import Struct, structs

from legajo.archive.drafts import MARKED, instruction_on_page, is_draft
from legajo.archive.folders import Folders, name_within, visible_files
from legajo.archive.front_matter import UnreadableFrontMatter, split_front_matter
from legajo.i18n.languages import LANGUAGES, N_
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity
from legajo.notation.encodings import decode_text
from legajo.text.cleaning import clean
from legajo.text.comparing import natural_key
from legajo.text.naming import digest, slug

FRONT_MATTER_UNREADABLE = ProblemKind(
    "page-front-matter",
    Severity.WARNING,
    N_("The lines between the two --- at the top cannot be read, so the page is not published."),
    N_("Write each of them as a name, a colon and a value, like title: Visit us."),
)

HOME_URL = "index.html"


_HOME_NAMES = ("index", "home", "inicio")


LINK_ATTRIBUTES = (("a", "href"), ("img", "src"))


class ContentPage(Struct, frozen=True):
    name: str  # relative to content/
    url: str
    title: str
    html: str
    order: str
    in_menu: bool


class Content(NamedTuple):
    pages: list[ContentPage]  # in the order of the menu
    problems: list[Problem]


def read_content(folders: Folders, language: str) -> Content:
    """Read one language's pages. The links in their HTML are still as the archivist wrote them.

    `visita.en.md` or `en/visita.md` stands in for `visita.md` in English.
    """
    chosen: dict[str, Path] = {}
    for path in visible_files(folders.content):
        if path.suffix.lower() == ".md" and not path.is_relative_to(folders.media):
            name, written_in = split_language(name_within(path, folders.content))
            if written_in == language or (name not in chosen and not written_in):
                chosen[name] = path
    pages: dict[str, ContentPage] = {}
    problems = []
    for name, path in chosen.items():
        file = name_within(path, folders.content)
        try:
            page = _read_page(path, name, file)
        except UnreadableFrontMatter:  # it may say that the page is a draft
            problems.append(FRONT_MATTER_UNREADABLE.at(Origin(f"content/{file}")))
            continue
        except BuildError as held:
            problems += held.problems
            continue
        if page:
            if page.url in pages:
                page = structs.replace(page, url=f"pages/{digest(name)[:8]}.html")
            pages[page.url] = page
    ordered = sorted(
        pages.values(),
        key=lambda page: (not page.order, natural_key(page.order), natural_key(page.url)),
    )
    return Content(ordered, problems)


def split_language(name: str) -> tuple[str, str]:
    """Return a page's name without its language, and that language if the name gives one."""
    folder, _, rest = name.partition("/")
    if rest and folder in LANGUAGES:
        return rest, folder
    stem, _, code = name.removesuffix(".md").rpartition(".")
    return (f"{stem}.md", code) if stem and code in LANGUAGES else (name, "")


def _read_page(path: Path, name: str, file: str) -> ContentPage | None:
    meta, markdown = split_front_matter(re.sub(r"\r\n?", "\n", decode_text(path.read_bytes()).text))
    if is_draft(meta):
        return None
    if words := instruction_on_page(file, meta, markdown):
        raise BuildError(MARKED.at(Origin(f"content/{file}"), value=words))
    html = Markdown(extensions=["extra", "sane_lists", "toc"]).convert(markdown)
    body = lxml.html.fragment_fromstring(html, create_parent="div")
    etree.strip_elements(body, etree.Comment, with_tail=False)
    title = meta.get("title", "")
    if (heading := body.find("h1")) is not None and heading is body[0]:
        title = title or heading.text_content()
        heading.drop_tree()
    parts = [slug(part) or digest(part)[:8] for part in PurePosixPath(name).with_suffix("").parts]
    url = (
        HOME_URL if len(parts) == 1 and parts[0] in _HOME_NAMES else f"pages/{'/'.join(parts)}.html"
    )
    in_menu = meta.get("menu", str(len(parts) == 1)).lower() not in ("false", "no")
    html = lxml.html.tostring(body, encoding="unicode")
    return ContentPage(
        file, url, title or PurePosixPath(name).stem, html, meta.get("order", ""), in_menu
    )


def media_used(page: ContentPage) -> set[str]:
    """Return the media files that a page shows or links to, relative to the media folder."""
    body = lxml.html.fromstring(page.html)
    targets = (
        link_target(page, e.get(attribute, ""))
        for tag, attribute in LINK_ATTRIBUTES
        for e in body.iter(tag)
    )
    return {target.removeprefix("media/") for target in targets if target.startswith("media/")}


def link_target(page: ContentPage, link: str) -> str:
    """Return the file that a link names, relative to content/; nothing if it names none there."""
    if re.match(r"[A-Za-z][\w+.-]*:|//", link) or not (path := urlsplit(link).path):
        return ""
    joined = posixpath.join("/", posixpath.dirname(page.name), clean(unquote(path)))
    return split_language(posixpath.normpath(joined).lstrip("/"))[0]
