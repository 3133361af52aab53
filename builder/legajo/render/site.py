"""What every page knows about the site that it is in."""

from pathlib import Path

from msgspec import Struct

from legajo.folders import Folders, visible_files
from legajo.language import N_, translator
from legajo.settings.schema import Settings
from legajo.text import digest


class MenuItem(Struct, frozen=True):
    title: str
    url: str


class Site(Struct, frozen=True):
    name: str
    description: str
    language: str
    base_url: str
    menu: tuple[MenuItem, ...]
    themes: tuple[Path, ...]
    theme_version: str  # changes when any file of the theme does


def describe_site(folders: Folders, settings: Settings, menu: tuple[MenuItem, ...]) -> Site:
    files = (path for theme in folders.themes for path in visible_files(theme))
    return Site(
        name=settings.name or translator(settings.language).gettext(N_("Archive")),
        description=settings.description,
        language=settings.language,
        base_url=settings.base_url,
        menu=menu,
        themes=folders.themes,
        theme_version=digest(*(f"{path} {path.stat().st_mtime_ns}" for path in files)),
    )
