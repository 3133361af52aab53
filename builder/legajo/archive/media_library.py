"""The files that records and pages may use: those of `content/media/` and of `media.folders`."""

import os
from collections.abc import Iterator, Sequence
from itertools import chain, count
from pathlib import Path

from legajo.archive.folders import Folders, is_hidden, name_within
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.text.comparing import unaccented

NO_FOLDER = ProblemKind(
    "setting-media-folder",
    Severity.ERROR,
    N_("This folder of scans cannot be found. Without it, they would all leave the site."),
    N_("Connect the disk that holds it, or correct its path."),
)
WRONG_FOLDER = ProblemKind(
    "setting-media-folder-overlaps",
    Severity.ERROR,
    N_("A folder of scans cannot hold the records or the site, nor lie inside them."),
    N_("Keep the scans in a folder of their own, and name that one."),
)

MEDIA_ORIGIN = Origin("content/media")  # the place of a doubt about files of any media folder


def media_files(folders: Folders, settings: Settings) -> dict[str, Path]:
    """Return every media file's path, by the name that `DigitalObject.path` holds.

    Each further folder appears as if it were in `content/media/`, under its own last name.
    """
    own, *others = roots = media_folders(folders, settings)
    files = dict(_files(own, "", roots, ()))
    taken = {unaccented(name.partition("/")[0]) for name in files}
    for root in others:
        last = name_within(root, root.parent) if root.name else "media"
        names = chain([last], (f"{last} ({number})" for number in count(2)))
        name = next(candidate for candidate in names if unaccented(candidate) not in taken)
        taken.add(unaccented(name))
        files.update(_files(root, f"{name}/", roots, ()))
    return files


def media_folders(folders: Folders, settings: Settings) -> list[Path]:
    """Return the media folders, resolved: `content/media/` first, and none inside another.

    Raise if one is missing, or overlaps the records or the site.
    """
    own, private = folders.media.resolve(), (folders.records.resolve(), folders.site.resolve())
    named = {name: folders.named(name) for name in settings.media.folders}
    roots = {name: path.resolve() for name, path in named.items() if os.path.isdir(path)}  # noqa: PTH112
    problems = [
        NO_FOLDER.at(IN_SETTINGS, "media.folders", name) for name in named if name not in roots
    ]
    problems += [
        WRONG_FOLDER.at(IN_SETTINGS, "media.folders", name)
        for name, root in (("content/media", own), *roots.items())
        if any(root.is_relative_to(folder) or folder.is_relative_to(root) for folder in private)
    ]
    if problems:
        raise BuildError(*problems)
    distinct = list(dict.fromkeys((own, *roots.values())))
    return [own, *(root for root in distinct[1:] if set(root.parents).isdisjoint(distinct))]


def media_origin(name: str, path: Path, folders: Folders) -> Origin:
    """Return the place that a problem names for a file of `media_files`."""
    is_own = path.is_relative_to(folders.media.resolve())
    return Origin(f"content/media/{name}" if is_own else name)


def _files(
    folder: Path, prefix: str, roots: Sequence[Path], above: tuple[Path, ...]
) -> Iterator[tuple[str, Path]]:
    """Yield the name and path of each visible file below a folder.

    Links are followed only within `roots`, and never back to a folder `above`. It uses `scandir`,
    which tells files from folders and links without asking about each.
    """
    real = folder.resolve()
    if not real.is_dir() or real in above or (prefix and above and real in roots):
        return
    if not any(map(real.is_relative_to, roots)):
        return
    with os.scandir(folder) as listing:
        entries = sorted(listing, key=lambda entry: entry.name)
    if any(entry.name == ".legajo-site" for entry in entries):  # a site built with `--out`
        return
    for entry in entries:
        if is_hidden(entry.name):
            continue
        path = folder / entry.name
        name = prefix + (entry.name if entry.name.isascii() else name_within(path, folder))
        if entry.is_symlink() and not path.exists():
            continue
        if entry.is_dir():
            yield from _files(path, f"{name}/", roots, (*above, real))
        elif entry.is_file() and (
            not entry.is_symlink() or any(map(path.resolve().is_relative_to, roots))
        ):
            yield name, path
