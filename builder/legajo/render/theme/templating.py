"""Jinja, set up with the theme, its translations and our filters."""

import traceback
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError
from markupsafe import Markup

from legajo.address.urls import page_of
from legajo.archive.folders import name_within
from legajo.edition.site import Site
from legajo.i18n.languages import N_
from legajo.i18n.translator import translator_for
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.notation.addresses import is_linkable
from legajo.render.citations.own_citation import own_citation
from legajo.render.citations.reference import reference_to
from legajo.render.output import File
from legajo.render.pages.page import Page
from legajo.render.theme.metadata import page_metadata, unit_metadata
from legajo.render.theme.rich_text import inline, prose, rich
from legajo.text.cleaning import shorten

TEMPLATE_FAILED = ProblemKind(
    "template-failed",
    Severity.ERROR,
    N_("The template failed while making {page}: {reason}"),
    N_("Correct it, or delete it from templates/ to use Legajo's own."),
)


def render_pages(site: Site, pages: Iterable[Page]) -> Iterator[File]:
    """A template's `root` leads to the pages of its language, and `top` to what all share."""
    environment = _environment(site)
    for page in pages:
        root = "../" * page.url.count("/")
        top = root + "../" * bool(site.prefix)
        # A host serves the 404 page at any depth, so only an absolute address is sure to hold.
        if page.url == "404.html" and site.base_url:
            root, top = site.base_url + site.prefix, site.base_url
        try:
            template = environment.get_template(page.template)
            html = template.render(page=page.view, root=root, top=top, url=page.url)
        except Exception as error:
            origin = _place_in_theme(error, site.themes, page.template)
            raise BuildError(TEMPLATE_FAILED.at(origin, page=page.url, reason=str(error))) from None
        yield File(site.prefix + page.url, html.encode())


@lru_cache(maxsize=4)
def _environment(site: Site) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(site.themes, encoding="utf-8-sig"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    translator = translator_for(site.language, site.themes)
    environment.globals.update(
        site=site,
        _=translator.gettext,
        ngettext=translator.ngettext,
        own_citation=own_citation,
        reference_to=reference_to,
    )
    environment.globals.update(page_metadata=page_metadata, unit_metadata=unit_metadata)
    environment.filters.update(
        prose=prose,
        page_of=page_of,
        day=translator.day,
        rich=rich,
        inline=inline,
        shorten=_shortened,
        number=translator.number,
        language_name=translator.language_name,
    )
    environment.tests.update(linkable=is_linkable)
    return environment


def _shortened(text: str, limit: int) -> str:
    """A macro's result is already escaped: it is cut as the text that it stands for."""
    if isinstance(text, Markup):
        return text if len(text) <= limit else shorten(text.unescape(), limit)
    return shorten(text, limit)


def _place_in_theme(error: Exception, themes: tuple[Path, ...], template: str) -> Origin:
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, TemplateSyntaxError):
        places.append((error.filename or "", error.lineno))
    for file, line in reversed(places):
        for theme in themes:
            if Path(file).is_relative_to(theme):
                return Origin(f"templates/{name_within(Path(file), theme)}", line=line or 0)
    return Origin(f"templates/{template}")
