"""Finds the files that a record names, in a column, a local 856 or a `dao`."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from legajo.arrange.media.names import (
    FORMATS,
    MediaName,
    name_key,
    name_words,
    shortenings,
    split_extension,
)
from legajo.text.comparing import unaccented

PathParts = tuple[str, ...]


class _Paths:
    """Files by their paths and by the endings of those."""

    def __init__(self, entries: Iterable[tuple[PathParts, MediaName]]) -> None:
        self._whole: dict[PathParts, list[MediaName]] = defaultdict(list)
        self._endings: dict[PathParts, list[MediaName]] = defaultdict(list)
        for parts, scan in entries:
            self._whole[parts].append(scan)
            for start in range(1, len(parts)):
                self._endings[parts[start:]].append(scan)

    def find(self, parts: PathParts) -> list[MediaName]:
        """Return the files whose path ends in the whole of this one, or the other way round.

        So `a/1.jpg` is never `b/1.jpg`.
        """
        for start in range(len(parts)):
            if found := self._whole.get(parts[start:]):
                return found
        return self._endings.get(parts, [])


class PathIndex:
    """The media files, by every way that a record may name them, each indexed on first use."""

    def __init__(self, scans: Sequence[MediaName]) -> None:
        self._scans = scans

    def find(self, written: str) -> list[MediaName]:
        """Return the files that a path names, by the closest spelling that finds any.

        Files of several folders mean a doubt.
        """
        parts = [part for part in written.replace("\\", "/").split("/") if part.strip(". ")]
        if not parts or not self._scans:
            return []
        if found := self._exact.find(tuple(map(unaccented, parts))):
            return [scan for scan in found if scan.name == "/".join(parts)] or found
        folder = tuple(map(_loose, parts[:-1]))
        stem, extension = split_extension(parts[-1])
        if extension in FORMATS:
            found = self._stems.find((*folder, _loose(stem)))
            kind = FORMATS[extension].kind
            return (
                [scan for scan in found if scan.extension == extension]
                or [scan for scan in found if scan.format.kind == kind]
                or found
            )
        path = (*folder, _loose(parts[-1]))
        return self._stems.find(path) or self._folders.find(path) or self._pages.find(path)

    @cached_property
    def _exact(self) -> _Paths:
        return _Paths((tuple(unaccented(scan.name).split("/")), scan) for scan in self._scans)

    @cached_property
    def _stems(self) -> _Paths:
        return self._index(lambda scan: [(scan.key,)])

    @cached_property
    def _folders(self) -> _Paths:
        return self._index(lambda scan: [()] if scan.folder else [])

    @cached_property
    def _pages(self) -> _Paths:
        return self._index(
            lambda scan: [(name_key(words),) for words, _ in shortenings(scan.words)]
        )

    def _index(self, endings: Callable[[MediaName], Sequence[PathParts]]) -> _Paths:
        """Index the files by their folders, followed by each ending that `endings` gives."""
        return _Paths(
            ((*_folder_parts(scan.folder), *ending), scan)
            for scan in self._scans
            if scan.extension in FORMATS
            for ending in endings(scan)
        )


def _loose(part: str) -> str:
    return name_key(name_words(part)) or part


def _folder_parts(folder: str) -> PathParts:
    return tuple(map(_loose, folder.split("/"))) if folder else ()
