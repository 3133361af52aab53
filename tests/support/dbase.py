"""Writes dBase and FoxPro tables. A field is (name, kind, size); a value is text, or bytes as stored."""

import struct

DBASE_III, DBASE_IV, FOXPRO, VISUAL_FOXPRO, DBASE_7 = 0x83, 0x8B, 0xF5, 0x30, 0x8C


def table(fields, rows, version=DBASE_III, encoding="cp850", driver=0x02, deleted=()):
    """The table's file and its memo file, by their suffixes."""
    is_foxpro = version in (FOXPRO, VISUAL_FOXPRO)
    block = 16 if is_foxpro else 512
    memos = (struct.pack(">6xH", block) if is_foxpro else struct.pack("<20xH", block)).ljust(
        512, b"\0"
    )
    fields = [
        (n, k, 4 if (k, version) == ("M", VISUAL_FOXPRO) else s, *rest) for n, k, s, *rest in fields
    ]
    body = b""
    for number, row in enumerate(rows):
        body += b"*" if number in deleted else b" "
        for (_, kind, size, *_), value in zip(fields, row, strict=True):
            raw = value if isinstance(value, bytes) else value.encode(encoding)
            if kind == "M" and raw:
                at = len(memos) // block
                memos += _memo(raw, version)
                memos += bytes(-len(memos) % block)
                raw = struct.pack("<I", at) if size == 4 else b"%10d" % at
            body += raw.ljust(size)
    layout = "<32scBBx12x" if version == DBASE_7 else "<11sc4xBBB13x"
    described = bytes(36 * (version == DBASE_7)) + b"".join(
        struct.pack(
            layout,
            name.encode(encoding),
            kind.encode(),
            size % 256,
            size // 256,
            *(flags or [0])[: version != DBASE_7],
        )
        for name, kind, size, *flags in fields
    )
    described += b"\r" + bytes(263 * (version == VISUAL_FOXPRO))
    sizes = len(rows), 32 + len(described), 1 + sum(field[2] for field in fields)
    header = struct.pack("<B3xIHH17xB2x", version, *sizes, driver)
    return {".dbf": header + described + body + b"\x1a", ".fpt" if is_foxpro else ".dbt": memos}


def _memo(text, version):
    if version in (FOXPRO, VISUAL_FOXPRO):
        return struct.pack(">II", 1, len(text)) + text
    if version == DBASE_III:
        return text + b"\x1a\x1a"
    return b"\xff\xff\x08\0" + struct.pack("<I", len(text) + 8) + text + b"resto"


def add_table(archive, files, name="inventario"):
    for suffix, content in files.items():
        archive.records(name + suffix, content)
    return archive
