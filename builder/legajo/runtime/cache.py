"""What one build keeps for the next. It may be deleted or damaged at any time without harm.

It lives in the user's own cache folder, never in an archive, so none arrives with a repository;
and it holds typed data only, never pickles.
"""

import os
import shutil
import time
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import msgspec
from platformdirs import user_cache_path
from xxhash import xxh3_128

from legajo.runtime.fingerprints import program_key
from legajo.text.naming import digest

T = TypeVar("T")

_OWNER = "archive.txt"
_DAYS_KEPT = 60
_CHECKSUM_SIZE = 16


class Cache:
    """One archive's entries. A failure to read or write one never fails a build."""

    def __init__(self, archive: Path) -> None:
        self._archive = archive.resolve()
        home = os.environ.get("LEGAJO_CACHE") or user_cache_path("legajo", appauthor=False)
        self._folder = Path(home, digest(str(self._archive)))

    def load(self, name: str, shape: type[T]) -> T | None:
        content = self.load_bytes(name)
        try:
            return msgspec.msgpack.decode(content, type=shape) if content else None
        except msgspec.DecodeError:
            return None

    def load_bytes(self, name: str) -> memoryview | None:
        try:
            stored = memoryview((self._folder / name).read_bytes())
        except OSError:
            return None
        content = stored[_CHECKSUM_SIZE:]
        return content if stored[:_CHECKSUM_SIZE] == _checksum(name, content) else None

    def save(self, name: str, content: bytes) -> None:
        temporary = self._folder / f"{name}.{os.getpid()}.part"
        with suppress(OSError):
            # For its owner alone: it holds withheld records.
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            (self._folder / _OWNER).write_bytes(os.fsencode(self._archive))
            try:
                temporary.write_bytes(_checksum(name, content) + content)
                temporary.replace(self._folder / name)
            finally:
                temporary.unlink(missing_ok=True)

    def keep_only(self, prefix: str, names: set[str]) -> None:
        with suppress(OSError):
            for path in self._folder.glob(f"{prefix}*"):
                if path.name not in names:
                    path.unlink()

    def drop_abandoned(self) -> None:
        """The entries of archives that are gone, or that have not been built for long."""
        for owner in self._folder.parent.glob(f"{'[0-9a-f]' * 20}/{_OWNER}"):
            with suppress(OSError, ValueError):
                is_old = time.time() - owner.stat().st_mtime > _DAYS_KEPT * 86400
                if is_old or not Path(os.fsdecode(owner.read_bytes())).is_dir():
                    shutil.rmtree(owner.parent)


def _checksum(name: str, content: bytes | memoryview) -> bytes:
    """It covers the name and the program too, so another version's entry is a miss."""
    checksum = xxh3_128(f"{program_key()} {name}".encode())
    checksum.update(content)
    return checksum.digest()
