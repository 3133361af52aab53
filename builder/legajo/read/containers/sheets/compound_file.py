"""Takes one stream out of a compound file ([MS-CFB]), the container of XLS.

`olefile` is not used: it refuses damaged headers that calamine reads, and follows looped chains.
"""

from collections.abc import Container, Sequence
from struct import unpack, unpack_from

_NO_SECTOR = 0xFFFFFFFA


def find_stream(data: bytes, names: Container[str]) -> bytes:
    """Return the first stream with one of these names, in lower case; empty if there is none."""
    size = 4096 if data[30] == 12 else 512
    sectors = data[size:]
    # The header lists the first sectors of the sector table, and `more` leads to the rest.
    directory_start, _, _, small_start, _, more = unpack_from("<6I", data, 48)
    index = list(_numbers(data[76:512]))
    while more < _NO_SECTOR and len(index) * size < len(data):
        *listed, more = _numbers(sectors[more * size : (more + 1) * size])
        index += listed
    table = _numbers(b"".join(sectors[n * size : (n + 1) * size] for n in index))
    directory = _chain(sectors, size, table, directory_start)
    for entry in (directory[n : n + 128] for n in range(0, len(directory), 128)):
        if entry[:64].decode("utf-16-le", "replace").partition("\0")[0].lower() in names:
            start, length = unpack_from("<II", entry, 116)
            if length >= 4096:
                return _chain(sectors, size, table, start)[:length]
            # A small stream lies within the root entry's, in short sectors with their own table.
            small = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
            small_table = _numbers(_chain(sectors, size, table, small_start))
            return _chain(small, 64, small_table, start)[:length]
    return b""


def _numbers(data: bytes) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes, size: int, table: Sequence[int], number: int) -> bytes:
    """Join the sectors from `number` on. The table gives, for each sector, the next one."""
    parts: list[bytes] = []
    while number < _NO_SECTOR:
        if len(parts) * size > len(sectors):
            raise ValueError("XLS")  # the chain is a loop
        parts.append(sectors[number * size : (number + 1) * size])
        number = table[number]
    return b"".join(parts)
