"""Joins the sections of files that cover the whole archive. Unchanged ones come from the site.

Making them again would add about a third to a rebuild after one edit.
"""

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from legajo.publish.manifest import JoinedFile, SectionRef
from legajo.publish.staging import section_path, stamp_if_same


class Joiner:
    def __init__(
        self, out: Path, staging: Path, before: Mapping[str, JoinedFile], damaged: set[str]
    ) -> None:
        self._out, self._staging = out, staging
        self._intact = {path: file for path, file in before.items() if path not in damaged}
        self._offsets: dict[SectionRef, int] = {}  # where each section lies in the site's file
        for file in self._intact.values():
            offset = 0
            for section in file.sections:
                self._offsets[section] = offset
                offset += section.size

    def has(self, sections: Iterable[SectionRef]) -> bool:
        """Tell whether the site's files hold all these sections."""
        return all(section in self._offsets for section in sections)

    def join(self, sections: Iterable[SectionRef]) -> dict[str, JoinedFile]:
        """Stage each file that these sections make, unless the site's is the same."""
        by_path: dict[str, list[SectionRef]] = {}
        for section in sections:
            by_path.setdefault(section.path, []).append(section)
        return {path: self._join_one(path, own) for path, own in by_path.items()}

    def _join_one(self, path: str, sections: list[SectionRef]) -> JoinedFile:
        intact = self._intact.get(path)
        if intact and intact.sections == sections:
            return intact
        staged, published = self._staging / path, self._out / path
        staged.parent.mkdir(parents=True, exist_ok=True)
        with staged.open("wb") as stream, ExitStack() as stack:
            old = stack.enter_context(published.open("rb")) if intact else None
            for section in sections:
                if old and section in self._offsets:
                    old.seek(self._offsets[section])
                    stream.write(old.read(section.size))
                else:
                    stream.write(section_path(self._staging, section).read_bytes())
        # With no record of the site's file, as after the cache was deleted, it may be the same.
        if not intact and (stamp := stamp_if_same(published, staged)):
            staged.unlink()
            return JoinedFile(stamp, sections)
        status = staged.stat()
        return JoinedFile((status.st_size, status.st_mtime_ns), sections)
