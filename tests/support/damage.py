"""Damages a file as disks, editors and careless programs do. The same seed gives the same damage."""

import copy
import io
import json
import re
import zipfile

from lxml import etree

from tests.support.text_documents import package

ODD_TEXTS = [
    "",
    " ",
    "0",
    "-1",
    "1.5",
    "1e999",
    "nan",
    "99999",
    "4294967295",
    "9" * 30,
    "²",
    "٣",
    "x",
    ".",
    ",",
    "--",
    "|",
    ";",
    "[",
    "<<",
    "\n",
    "ß",
    "\u0301",
    "0000-00-00",
    "1927-13-45",
    "true",
]
ODD_BYTES = [
    b"\0",
    b"\xff" * 4,
    b"\x1d",
    b"\x1e",
    b"\x1f",
    b"\x1b",
    b"\x1a",
    b"\r",
    b'"',
    b"$",
    b"^",
    b"#",
    b"{",
    b"}",
    b"<",
    b"&",
    b"\\",
    b"\t",
    b"\xc3",
    b"\xef\xbb\xbf",
    *(each.encode() for each in ODD_TEXTS),
]
ODD_VALUES = [
    None,
    True,
    0,
    -1.5,
    [],
    {},
    [[]],
    [{}],
    [None],
    {"": {}},
    {"@value": []},
    {"title": [[1]]},
    "\ud800",
    *ODD_TEXTS,
]


def damaged(data, random):
    """The file with a few faults: in its bytes, or in a structure that still parses."""
    for _ in range(random.choice((1, 1, 2, 4))):
        data = _once(data, random)
    return data


def _once(data, random):
    if random.random() < 0.75:
        for way in (_in_package, _in_xml, _in_json):
            try:
                return way(data, random)
            except (
                zipfile.BadZipFile,
                etree.XMLSyntaxError,
                ValueError,
                LookupError,
                RuntimeError,
                EOFError,
                OSError,
                zipfile.zlib.error,
            ):
                continue  # it is not of that kind, or no longer
    return _in_bytes(data, random)


def _in_bytes(data, random):
    at = random.randint(0, len(data))
    end = at + random.choice((1, 1, 2, 4, 30))
    tokens = list(re.finditer(rb"\d+|[A-Za-z]+|.*\n", data))
    match random.randrange(8):
        case 0:
            return data[:at]
        case 1:
            return data[:at] + data[end:]
        case 2:
            return data[:at] + random.choice(ODD_BYTES) + data[at:]
        case 3:
            return data[:end] + data[at:]
        case 4 | 5 if tokens:
            old, other = random.choice(tokens), random.choice(tokens)
            return (
                data[: old.start()]
                + random.choice((other[0], random.choice(ODD_BYTES)))
                + data[old.end() :]
            )
    # Overwriting keeps the offsets of a binary file, and its padding is not worth damaging.
    at = random.choice([n for n, byte in enumerate(data) if byte not in (0, 255)] or [0])
    noise = random.choice((random.randbytes(1), random.randbytes(2), b"\0", b"\xff\xff"))
    return data[:at] + noise + data[at + len(noise) :]


def _in_package(data, random):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = random.choice([name for name in parts if not re.search("theme|docProps", name)])
    if random.random() < 0.05:
        del parts[name]
    else:
        parts[name] = _once(parts[name], random)
    return package(parts)


def _in_xml(data, random):
    root = etree.fromstring(data, etree.XMLParser(resolve_entities=False))
    elements = list(root.iter("*"))
    one, other = random.choice(elements), random.choice(elements)
    match random.randrange(8):
        case 0 if one is not root:
            one.getparent().remove(one)
        case 1:
            one.append(copy.deepcopy(other))
        case 2:
            one.tag = other.tag
        case 3:
            one.text = random.choice(ODD_TEXTS)
        case 4:
            one.clear()
        case _:
            one = random.choice([each for each in elements if each.attrib])
            one.set(random.choice(one.keys()), random.choice(ODD_TEXTS))
    return etree.tostring(root, encoding="utf-8")


def _in_json(data, random):
    def holders(value):
        if isinstance(value, dict | list) and value:
            yield value
            for member in value.values() if isinstance(value, dict) else value:
                yield from holders(member)

    holder = random.choice(list(holders(root := json.loads(data))))
    key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
    if isinstance(holder, dict) and random.random() < 0.3:
        holder[random.choice((*ODD_TEXTS, f"{key}\ud800"))] = holder.pop(key)
    else:
        holder[key] = random.choice(ODD_VALUES)
    return json.dumps(root).encode()
