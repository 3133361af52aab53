"""Renders pages with the theme's templates, and says where a template fails."""

import traceback
from collections.abc import Iterable, Iterator
from pathlib import Path

from jinja2 import TemplateSyntaxError

from legajo.archive.folders import name_within
from legajo.edition.site import Site
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.render.output import File
from legajo.render.pages.page import Page
from legajo.render.theme.environment import environment_for

TEMPLATE_FAILED = ProblemKind(
    "template-failed",
    Severity.ERROR,
    N_("The template failed while making {page}: {reason}"),
    N_("Correct it, or delete it from templates/ to use Legajo's own."),
)


def render_pages(site: Site, pages: Iterable[Page]) -> Iterator[File]:
    """Yield each page's file. `root` leads to its language's pages, `top` to what all share."""
    environment = environment_for(site)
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


def _place_in_theme(error: Exception, themes: tuple[Path, ...], template: str) -> Origin:
    """Return the innermost line of a template in an error's traceback, or else the template."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, TemplateSyntaxError):
        places.append((error.filename or "", error.lineno))
    for file, line in reversed(places):
        for theme in themes:
            if Path(file).is_relative_to(theme):
                return Origin(f"templates/{name_within(Path(file), theme)}", line=line or 0)
    return Origin(f"templates/{template}")
