"""Writes CDS/ISIS files. A record is a list of (tag, text)."""

import struct

LAYOUTS = {
    "packed": ("<ih6xHHH", "<HHH"),
    "aligned": ("<ih8xHHH", "<HHH"),
    "large packed": ("<ii6xIHH", "<HII"),
    "large aligned": ("<ii8xIHH", "<H2xII"),
}


def iso(records, encoding="utf-8", ends=b"##", newline=b"\n"):
    written = b""
    for record in records:
        directory = body = b""
        for tag, text in record:
            raw = text.encode(encoding) + ends[:1]
            directory += b"%03d%04d%05d" % (tag, len(raw), len(body))
            body += raw
        base = 25 + len(directory)
        leader = b"%05d0000000%05d0004500" % (base + len(body) + 1, base)
        whole = leader + directory + ends[:1] + body + ends[1:]
        written += b"".join(whole[n : n + 80] + newline for n in range(0, len(whole), 80))
    return written


def dump(records, encoding="utf-8"):
    return "".join(
        f"!ID {mfn:06d}\n" + "".join(f"!v{tag:03d}!{text}\n" for tag, text in record)
        for mfn, record in enumerate(records, 1)
    ).encode(encoding)


def master(records, encoding="utf-8", layout="packed", shift=0, deleted=(), locked=()):
    """The .mst and the .xrf. A record of None has been erased."""
    leader, entry = map(struct.Struct, LAYOUTS[layout])
    data = struct.pack("<ii7xB", 0, len(records) + 1, shift).ljust(64, b"\0")
    pointers = []
    for mfn, record in enumerate(records, 1):
        if record is None:
            pointers.append(-2048 >> shift)
            continue
        directory = body = b""
        for tag, text in record:
            directory += entry.pack(tag, len(body), len(text.encode(encoding)))
            body += text.encode(encoding)
        base = leader.size + len(directory)
        length = (base + len(body)) * (-1 if mfn in locked else 1)
        pointer = ((len(data) // 512 + 1) * 2048 + len(data) % 512) >> shift
        pointers.append(-pointer if mfn in deleted else pointer)
        data += leader.pack(mfn, length, base, len(record), mfn in deleted) + directory + body
        data += bytes(-len(data) % 64)
    return data, struct.pack("<128i", -1, *pointers, *[0] * (127 - len(pointers)))


def add_database(archive, records, name="base", **options):
    mst, xrf = master(records, **options)
    return archive.records(f"{name}.mst", mst).records(f"{name}.xrf", xrf)
