"""What one run keeps for the next. It may be deleted or damaged at any time without harm.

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

from legajo.runtime.atomic import write_atomically
from legajo.runtime.installation import program_hash
from legajo.text.naming import digest

T = TypeVar("T")

_OWNER = "archive.txt"
_DAYS_KEPT = 60
_CHECKSUM_SIZE = 16


def cache_home() -> Path:
    return Path(os.environ.get("LEGAJO_CACHE") or user_cache_path("legajo", appauthor=False))


class Cache:
    """One archive's entries. A failure to read or write one never fails a build."""

    def __init__(self, archive: Path) -> None:
        self._archive = archive.resolve()
        self._folder = cache_home() / digest(str(self._archive))
        self.preview = self._folder / "preview"  # the folder of the quick preview's pages

    def prepare(self) -> None:
        """Make the archive's folder in the cache, and mark it as in use."""
        # For its owner alone: it holds withheld records.
        self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (self._folder / _OWNER).write_bytes(os.fsencode(self._archive))

    def load(self, name: str, shape: type[T]) -> T | None:
        """Return an entry, unless it is missing, damaged or from another version of Legajo."""
        try:
            stored = memoryview((self._folder / name).read_bytes())
            checksum, content = stored[:_CHECKSUM_SIZE], stored[_CHECKSUM_SIZE:]
            if checksum == _checksum(name, content):
                return msgspec.msgpack.decode(content, type=shape)
        except (OSError, msgspec.DecodeError):
            pass
        return None

    def save(self, name: str, content: bytes) -> None:
        """Store an entry, whose content is MessagePack."""
        with suppress(OSError):
            self.prepare()
            chunks = (_checksum(name, content), content)
            write_atomically(self._folder / name, chunks, durable=False)

    def keep_only(self, prefix: str, names: set[str]) -> None:
        """Delete the entries that begin with `prefix`, but for these."""
        with suppress(OSError):
            for path in self._folder.glob(f"{prefix}*"):
                if path.name not in names:
                    path.unlink()

    def drop_abandoned(self) -> None:
        """Delete the folders of archives that are gone, or that have not been built for long."""
        for owner in self._folder.parent.glob(f"{'[0-9a-f]' * 20}/{_OWNER}"):
            with suppress(OSError, ValueError):
                is_old = time.time() - owner.stat().st_mtime > _DAYS_KEPT * 86400
                if is_old or not Path(os.fsdecode(owner.read_bytes())).is_dir():
                    shutil.rmtree(owner.parent)


def _checksum(name: str, content: bytes | memoryview) -> bytes:
    """Hash an entry with its name and the program, so that another version's entry is a miss."""
    checksum = xxh3_128(f"{program_hash()} {name}".encode())
    checksum.update(content)
    return checksum.digest()
