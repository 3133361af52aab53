"""Files that many jobs make together. A section that has not changed is taken from the site."""

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from legajo.publish.manifest import Joined, Part
from legajo.publish.staging import part_path, stamp_if_same


class Joiner:
    def __init__(
        self, out: Path, staging: Path, before: Mapping[str, Joined], damaged: set[str]
    ) -> None:
        self._out, self._staging = out, staging
        self._standing = {path: e for path, e in before.items() if path not in damaged}
        self._offsets: dict[Part, int] = {}
        for joined in self._standing.values():
            offset = 0
            for part in joined.parts:
                self._offsets[part] = offset
                offset += part.size

    def has(self, parts: Iterable[Part]) -> bool:
        return all(part in self._offsets for part in parts)

    def join(self, parts: Iterable[Part]) -> dict[str, Joined]:
        """Stages each file that differs from the site's."""
        by_path: dict[str, list[Part]] = {}
        for part in parts:
            by_path.setdefault(part.path, []).append(part)
        return {path: self._joined(path, own) for path, own in by_path.items()}

    def _joined(self, path: str, parts: list[Part]) -> Joined:
        standing = self._standing.get(path)
        if standing and standing.parts == parts:
            return standing
        staged, published = self._staging / path, self._out / path
        staged.parent.mkdir(parents=True, exist_ok=True)
        with staged.open("wb") as stream, ExitStack() as stack:
            old = stack.enter_context(published.open("rb")) if standing else None
            for part in parts:
                if old and part in self._offsets:
                    old.seek(self._offsets[part])
                    stream.write(old.read(part.size))
                else:
                    stream.write(Path(part_path(self._staging, part)).read_bytes())
        # With no record of the site's file, as after the cache was deleted, it may be the same.
        if not standing and (stamp := stamp_if_same(str(published), staged)):
            staged.unlink()
            return Joined(stamp, parts)
        status = staged.stat()
        return Joined((status.st_size, status.st_mtime_ns), parts)
