"""The institution's logo, as a PNG: an SVG file could carry scripts."""

from typing import NamedTuple

from legajo.archive.folders import Folders
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.edition.media import Rendition
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity

NO_LOGO = ProblemKind(
    "setting-logo",
    Severity.ERROR,
    N_("There is no picture of this name in content/media/ that can be read."),
    N_("Put the logo there, as PNG, SVG or JPEG, and write its file name."),
)

_WIDTH, _HEIGHT = 480, 112  # twice the size at which it is shown


class Logo(NamedTuple):
    """The logo's file, and its URL with the size at which pages show it."""

    png: bytes
    shown: Rendition


def draw_logo(name: str, folders: Folders) -> Logo | None:
    """Return the logo that the setting names, if it names one. It must lie within `content/`."""
    if not name:
        return None
    import pyvips  # slow to load, and most archives' jobs have no use for it

    for folder in (folders.media, folders.content, folders.root):
        path = (folder / name.replace("\\", "/")).resolve()
        if path.is_file() and path.is_relative_to(folders.content.resolve()):
            try:
                image = pyvips.Image.thumbnail_buffer(path.read_bytes(), _WIDTH, height=_HEIGHT)
                shown = Rendition("assets/logo.png", image.width // 2, image.height // 2)
                return Logo(image.pngsave_buffer(keep="none"), shown)
            except pyvips.Error:
                break
    raise BuildError(NO_LOGO.at(IN_SETTINGS, "logo", name))
