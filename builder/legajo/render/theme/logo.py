"""The institution's logo, as a PNG: an SVG file could carry scripts."""

from collections.abc import Iterator

from legajo.archive.folders import Folders
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.edition.media import Rendition
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.render.output import File, Job

NO_LOGO = ProblemKind(
    "setting-logo",
    Severity.ERROR,
    N_("There is no picture of this name in content/media/ that can be read."),
    N_("Put the logo there, as PNG, SVG or JPEG, and write its file name."),
)

_WIDTH, _HEIGHT = 480, 112  # twice the size at which it is shown


def logo_jobs(name: str, folders: Folders) -> list[Job]:
    if not name:
        return []
    for folder in (folders.media, folders.content, folders.root):
        path = (folder / name.replace("\\", "/")).resolve()
        if path.is_file() and path.is_relative_to(folders.content.resolve()):
            return [Job(_draw_logo, (path.read_bytes(), name))]
    raise BuildError(NO_LOGO.at(IN_SETTINGS, "logo", name))


def _draw_logo(content: bytes, name: str) -> Iterator[File | Rendition]:
    import pyvips  # slow to load, and most jobs have no use for it

    try:
        image = pyvips.Image.thumbnail_buffer(content, _WIDTH, height=_HEIGHT)
        yield File("assets/logo.png", image.pngsave_buffer(keep="none"))
    except pyvips.Error:
        raise BuildError(NO_LOGO.at(IN_SETTINGS, "logo", name)) from None
    yield Rendition("assets/logo.png", image.width // 2, image.height // 2)
