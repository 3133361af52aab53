"""The theme's style sheets and scripts, with the institution's own colour."""

from collections.abc import Iterator
from pathlib import Path

from legajo.archive.folders import name_within, visible_files
from legajo.render.output import File
from legajo.render.theme.colour import accent_rules

_FOR_THE_MAP = ("leaflet", "supercluster", "topojson-client", "world-atlas")


def theme_assets(themes: tuple[Path, ...], colour: str, has_map: bool = False) -> Iterator[File]:
    """Yield the files of the themes' `assets/`, with the colour's rules added to `base.css`.

    An archive's own file replaces the default theme's of the same name.
    """
    paths = {
        name_within(path, theme): path
        for theme in reversed(themes)
        for path in visible_files(theme / "assets")
        if has_map or theme != themes[-1] or path.parent.name not in _FOR_THE_MAP
    }
    for name, path in paths.items():
        content = path.read_bytes()
        if name == "assets/styles/base.css" and colour:
            content += accent_rules(colour)
        yield File(name, content)
