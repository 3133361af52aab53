"""The header of a .dbf file: its fields, its size and its code page."""

import re
from struct import unpack_from
from typing import NamedTuple

VISUAL_FOXPRO = (0x30, 0x31, 0x32)
_LEVEL_7 = (0x04, 0x8C)
_VERSIONS = (0x03, 0x05, 0x43, 0x63, 0x7B, 0x83, 0x8B, 0x8E, 0xB3, 0xCB, 0xE5, 0xF5, 0xFB)
_END_OF_FIELDS = 0x0D
_NAME = re.compile(rb"[^\0-\x1f]+")
_SYSTEM, _NULLABLE = 1, 2

# By the "language driver" in byte 29. Programs write 0x57, "ANSI", whatever the text is in.
_DRIVERS = {
    "cp437": "01 09 0b 0d 0f 11 15 18 19 1b",
    "cp850": "02 0a 0e 10 12 14 16 1a 1d 25 37",
    "cp1252": "03 58 59",
    "mac-roman": "04",
    "cp852": "1f 22 23 40 64 87",
    "cp860": "24",
    "cp863": "1c 6c",
    "cp865": "08 17 66",
    "cp866": "26 65",
    "cp1250": "c8",
    "cp1251": "c9",
    "cp1254": "ca",
    "cp1253": "cb",
}
_CODE_PAGES = {byte: page for page, ids in _DRIVERS.items() for byte in bytes.fromhex(ids)}


class Column(NamedTuple):
    """A field, and where it lies in each record."""

    name: bytes
    kind: str  # C, N, D, L, M…
    start: int
    size: int
    is_nullable: bool = False
    is_system: bool = False


class Header(NamedTuple):
    version: int
    records: int  # the deleted ones included
    size: int
    record_size: int
    columns: list[Column]
    code_page: str  # empty when it is not stated
    is_encrypted: bool

    @property
    def is_level_7(self) -> bool:
        return self.version in _LEVEL_7


def parse_header(data: bytes) -> Header | None:
    """Return the header, unless the bytes are not those of a table or contradict themselves."""
    if len(data) < 65 or data[0] not in (*_VERSIONS, *VISUAL_FOXPRO, *_LEVEL_7):
        return None
    count, size, record_size = unpack_from("<IHH", data, 4)
    # Where the descriptions of the fields begin, their size, and that of a name within one.
    first, step, name_size = (68, 48, 32) if data[0] in _LEVEL_7 else (32, 32, 11)
    columns, start = [], 1
    for at in range(first, min(size, len(data)) - step + 1, step):
        if data[at] == _END_OF_FIELDS or not (name := _NAME.match(data, at, at + name_size)):
            break
        kind = chr(data[at + name_size]).upper()
        length, decimals, flags = unpack_from("3B", data, at + (33 if step == 48 else 16))
        flags *= data[0] in VISUAL_FOXPRO
        if kind == "C" and start + length + 256 * decimals <= record_size:
            length += 256 * decimals  # Clipper's way to a text of over 255 characters
        columns.append(
            Column(name[0], kind, start, length, bool(flags & _NULLABLE), bool(flags & _SYSTEM))
        )
        start += length
    # A few programs pad each record with one byte.
    if not columns or record_size - start not in (0, 1) or size > len(data):
        return None
    code_page = _CODE_PAGES.get(data[29], "")
    return Header(data[0], count, size, record_size, columns, code_page, data[15] == 1)
