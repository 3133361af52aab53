"""The key of everything that a build reads, by which an unchanged archive is known at once."""

from datetime import date
from pathlib import Path

from legajo.archive.folders import Folders, visible_files
from legajo.archive.settings.schema import Settings
from legajo.runtime.file_keys import FileKeys
from legajo.runtime.fingerprints import key_of


def inputs_key(folders: Folders, settings: Settings, today: date, file_key: FileKeys) -> str:
    """All but `permalinks.tsv`, which the build itself changes."""
    named = (folders.root / name for name in (*settings.fonts, *settings.media.folders))
    places = (folders.records, folders.content, *folders.themes, *named)
    return key_of(
        settings,
        today,
        [[(ascii(path), file_key(path)) for path in _files(place)] for place in places],
    )


def _files(place: Path) -> list[Path]:
    return [place] if place.is_file() else list(visible_files(place))
