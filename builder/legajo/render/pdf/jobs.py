"""Finding aids as tagged PDF, set by Typst: one for each fonds, in volumes when very large."""

from collections.abc import Iterator

from legajo.address.urls import volume_url
from legajo.edition.edition import Edition
from legajo.edition.site import Site
from legajo.model.problem import Problem
from legajo.render.output import File, Job
from legajo.render.pages.inventory import slice_of
from legajo.render.pdf.document import Volume, document
from legajo.render.pdf.fonts import find_fonts, missing_glyphs
from legajo.render.pdf.typesetting import Style, typeset
from legajo.render.theme.logo import logo_jobs


def pdf_jobs(edition: Edition) -> Iterator[Job]:
    settings = edition.settings
    if not settings.pdf:
        return
    style = Style(settings.colour, _logo(edition), find_fonts(settings.fonts, edition.folders))
    for fonds in edition.archive.fonds:
        tree, runs = edition.card_index.tree_of(fonds), edition.volumes_of(fonds)
        for number, run in enumerate(runs, 1):
            volume = Volume(slice_of(tree, run), number, len(runs))
            yield Job(render_volume, (edition.site, style, volume))


def render_volume(site: Site, style: Style, volume: Volume) -> Iterator[File | Problem]:
    inventory = volume.inventory
    path = site.prefix + volume_url(inventory.fonds.url, volume.number)
    data = document(site, volume)
    content, missing = typeset(data, style, site.themes, path)
    yield File(path, content)
    if missing:
        yield from missing_glyphs(missing, data)


def _logo(edition: Edition) -> bytes:
    jobs = logo_jobs(edition.settings.logo, edition.folders)
    drawn = (each for job in jobs for each in job.function(*job.arguments))
    contents = (each.content for each in drawn if isinstance(each, File))
    return next((each for each in contents if isinstance(each, bytes)), b"")
