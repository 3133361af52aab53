"""Hashes of large files, remembered so that unchanged scans are not read again."""

import time
from pathlib import Path

import msgspec

from legajo.runtime.cache import Cache
from legajo.runtime.fingerprints import file_key

_NAME = "file-keys"
# A file changed twice within one tick of a coarse clock keeps its time, so new files are re-read.
_SETTLING_NS = 3_000_000_000

_Stamped = tuple[tuple[int, int, int, int], str]


class FileKeys:
    def __init__(self, cache: Cache) -> None:
        self._cache = cache
        self._earlier = cache.load(_NAME, dict[str, _Stamped]) or {}
        self._settled: dict[str, _Stamped] = {}

    def __call__(self, path: Path) -> str:
        """Empty for a file that cannot be read; whoever needs it will report that."""
        try:
            status = path.stat()
            stamp = (status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino % 2**63)
            name = ascii(str(path))
            known = self._settled.get(name) or self._earlier.get(name)
            key = known[1] if known and known[0] == stamp else file_key(path)
        except OSError:
            return ""
        if abs(time.time_ns() - max(stamp[1:3])) > _SETTLING_NS:
            self._settled[name] = (stamp, key)
        return key

    def save(self) -> None:
        if self._settled != self._earlier:
            self._cache.save(_NAME, msgspec.msgpack.encode(self._settled))
