import struct


def font_with(character):
    """The smallest TrueType font that draws one character, as a triangle."""
    pack = struct.pack
    glyph = pack(">5h2H3B6hx", 1, 0, 0, 500, 500, 2, 0, 1, 1, 1, 0, 250, 250, 0, 500, -500)
    name = "Prueba".encode("utf-16-be")
    records = b"".join(pack(">6H", 3, 1, 0x409, each, len(name), 0) for each in (1, 6))
    code = ord(character)
    tables = {
        b"cmap": pack(">4HI2H6I", 0, 1, 3, 10, 12, 12, 0, 28, 0, 1, code, code, 1),
        b"glyf": glyph,
        b"head": pack(">4I2H16x4h6x2h", 1 << 16, 0, 0, 0x5F0F3CF5, 0, 1000, 0, 0, 500, 500, 0, 0),
        b"hhea": pack(">I3h24xH", 1 << 16, 800, -200, 0, 2),
        b"hmtx": pack(">4H", 600, 0, 600, 0),
        b"loca": pack(">3H", 0, 0, len(glyph) // 2),
        b"maxp": pack(">IH26x", 1 << 16, 2),
        b"name": pack(">3H", 0, 2, 30) + records + name,
    }
    directory, body = pack(">IH6x", 1 << 16, len(tables)), b""
    for tag, table in tables.items():
        directory += pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body
