"""The theme's style sheets and scripts, copied as they are."""

from collections.abc import Iterator
from pathlib import Path

from legajo.folders import name_within, visible_files
from legajo.render.job import File


def theme_assets(themes: tuple[Path, ...]) -> Iterator[File]:
    """An archive's own file replaces the default theme's of the same name."""
    paths = {
        name_within(path, theme): path
        for theme in reversed(themes)
        for path in visible_files(theme / "assets")
    }
    return (File(name, path.read_bytes()) for name, path in paths.items())
