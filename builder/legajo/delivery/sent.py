"""The list, kept beside the published site, of the files that Legajo put there.

It has each file's path and hash. An empty hash stands for a file that may not have arrived.
"""

import gzip
import zlib
from collections.abc import Mapping

SENT_LIST = "legajo-sent.tsv.gz"  # not a hidden name, which some FTP servers would not list
_HEADER = "# legajo sent files, format 1"


def encode_list(hashes: Mapping[str, str]) -> bytes:
    lines = (_HEADER, *(f"{path}\t{hashes[path]}" for path in sorted(hashes)), "")
    return gzip.compress("\n".join(lines).encode(), compresslevel=3, mtime=0)


def decode_list(content: bytes) -> dict[str, str] | None:
    """Return each file's hash; `None` if the list is damaged."""
    try:
        header, *lines = gzip.decompress(content).decode().splitlines()
    except (OSError, EOFError, ValueError, zlib.error):
        return None
    entries = (line.partition("\t") for line in lines)
    hashes = {path: hashed for path, _, hashed in entries}
    is_sound = header == _HEADER and not any(map(_leads_outside, hashes))
    return hashes if is_sound else None


def _leads_outside(path: str) -> bool:
    return "\\" in path or ":" in path or not {"", ".", ".."}.isdisjoint(path.split("/"))
