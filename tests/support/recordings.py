"""The smallest recordings that have a container's structure, with a secret wherever it fits."""

import struct

from tests.support.documents import silence

SECRET, SOUND = b"Zumbayllu", b"the samples"


def box(name, *parts):
    return (8 + sum(map(len, parts))).to_bytes(4) + name + b"".join(parts)


def mp4(handler=b"soun", sound=SOUND):
    start = box(b"ftyp", b"isom") + box(b"mdat", sound, SECRET)
    table = box(b"stsc", struct.pack(">5I", 0, 1, 1, 1, 1)) + box(
        b"stco", struct.pack(">3I", 0, 1, 20)
    )
    table += box(b"stsz", struct.pack(">3I", 0, len(sound), 1))
    media = box(b"mdia", box(b"hdlr", bytes(8), handler, SECRET), box(b"minf", box(b"stbl", table)))
    tags = box(b"udta", SECRET) + box(b"meta", SECRET)
    return start + box(b"moov", box(b"trak", media, tags), tags) + box(b"uuid", SECRET)


def mp3():
    id3, frame = b"ID3\3\0\0\0\0\0\x09" + SECRET, (b"\xff\xfb\x90\0" + SOUND).ljust(417, b"\0")
    ape = SECRET + b"APETAGEX" + struct.pack("<4I8x", 2000, 41, 1, 0)
    return id3 + frame + id3 + frame + ape + (b"TAG" + SECRET).ljust(128)


def wav():
    tags = b"".join(name + b"\x09\0\0\0" + SECRET + b"\0" for name in (b"LIST", b"bext", b"iXML"))
    body = silence()[8 : -len(SOUND)] + SOUND + tags
    return b"RIFF" + len(body).to_bytes(4, "little") + body


def flac():
    frame = b"\xff\xf8" + SOUND + bytes.fromhex("3381")  # its CRC
    return b"fLaC\0\0\0\x22" + bytes(34) + b"\4\0\0\x09" + SECRET + b"\x86\0\0\x09" + SECRET + frame


def opus():
    packets = (b"OpusHead", b"OpusTags" + SECRET * 2, SOUND)
    return b"".join(
        b"OggS\0" + bytes([0 if n else 2, *bytes(20), 1, len(each)]) + each
        for n, each in enumerate(packets)
    )


def webm(track_type=b"\2"):
    def element(name, body):
        return bytes.fromhex(name) + bytes([0x80 | len(body)]) + body

    tracks = element("1654AE6B", element("AE", element("D7", b"\1") + element("83", track_type)))
    tags = b"".join(element(name, SECRET) for name in ("7BA9", "1254C367", "1941A469", "EC"))
    return element("1A45DFA3", b"") + element(
        "18538067", tracks + tags + element("1F43B675", element("A3", b"\x81" + SOUND))
    )
