"""The jobs that set finding aids: one for each fonds, or for each volume of a very large one."""

from collections.abc import Iterator

from legajo.address.urls import volume_url
from legajo.edition.edition import Edition
from legajo.edition.site import Site
from legajo.model.problem import Problem
from legajo.render.output import File
from legajo.render.pages.inventory import slice_of
from legajo.render.pdf.document import Volume, document
from legajo.render.pdf.fonts import find_fonts, missing_glyphs
from legajo.render.pdf.typesetting import Style, typeset
from legajo.render.theme.logo import Logo
from legajo.runtime.fingerprints import Fingerprints
from legajo.runtime.jobs import Job

_SECONDS_PER_VOLUME, _SECONDS_PER_ROW = 0.15, 0.0006


def pdf_jobs(edition: Edition, logo: Logo | None, fingerprints: Fingerprints) -> Iterator[Job]:
    """Yield a job for each volume, the largest fonds first, if the site has PDFs."""
    settings, site = edition.settings, edition.site
    if not settings.pdf:
        return
    fonts = find_fonts(settings.fonts, edition.folders)
    style = Style(settings.colour, logo.png if logo else b"", fonts)
    for fonds in sorted(edition.archive.fonds, key=lambda node: -node.size):
        tree, runs = edition.card_index.tree_of(fonds), edition.volumes_of(fonds)
        for number, run in enumerate(runs, 1):
            yield Job(
                render_volume,
                (site, style, Volume(slice_of(tree, run), number, len(runs))),
                depends_on=tuple(map(fingerprints.of, fonts)),
                seconds=_SECONDS_PER_VOLUME + len(run) * _SECONDS_PER_ROW,
                on_request=(site.prefix + volume_url(tree[0].url, number),),
            )


def render_volume(site: Site, style: Style, volume: Volume) -> Iterator[File | Problem]:
    """Yield a volume's PDF, and warnings for the characters that it could not show."""
    inventory = volume.inventory
    path = site.prefix + volume_url(inventory.fonds.url, volume.number)
    data = document(site, volume)
    content, missing = typeset(data, style, site.themes, path)
    yield File(path, content)
    if missing:
        yield from missing_glyphs(missing, data)
