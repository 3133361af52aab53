"""The archives that were opened last. The list is in the cache, and may be lost."""

import os
from contextlib import suppress
from pathlib import Path

from legajo.archive.folders import Folders
from legajo.runtime.atomic import write_atomically
from legajo.runtime.cache import cache_home

_KEPT = 8


def is_archive(folder: Path) -> bool:
    with suppress(OSError, ValueError):
        return Folders(folder).records.is_dir() or Folders(folder).settings.is_file()
    return False


def recent_archives() -> list[Path]:
    with suppress(OSError):
        lines = (cache_home() / "recent.txt").read_bytes().splitlines()
        return [path for line in lines if is_archive(path := Path(os.fsdecode(line)))]
    return []


def remember(root: Path) -> None:
    paths = list(dict.fromkeys((root, *recent_archives())))[:_KEPT]
    with suppress(OSError):
        cache_home().mkdir(parents=True, exist_ok=True)
        write_atomically(cache_home() / "recent.txt", [b"\n".join(map(os.fsencode, paths))])
