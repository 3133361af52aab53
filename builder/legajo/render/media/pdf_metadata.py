"""Blanks a PDF's XMP, and the EXIF and GPS data of the JPEGs in it.

Each is overwritten at its own length, so no offset moves and pages, tags and bookmarks stay intact.
"""

import mmap
import re
import zlib
from collections.abc import Iterator
from pathlib import Path

_STREAM = re.compile(rb">>\s*stream\r?\n")
_IS_METADATA = re.compile(rb"/Type\s*/Metadata\b")
_EMPTY_XMP = b'<x:xmpmeta xmlns:x="adobe:ns:meta/"/>'
_LONGEST_XMP = 1 << 26
# EXIF and XMP, Photoshop's IPTC, and comments. The other segments say how to decode the colours.
_JPEG_METADATA = (0xE1, 0xED, 0xFE)
_START_OF_SCAN = 0xDA

Blank = tuple[int, bytes]  # where, and what to write there


def without_metadata(source: Path) -> bytes | Path:
    """The file itself when it has none, or is signed: any change would void the signature."""
    with source.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_COPY) as pdf:
        blanks = list(_blanks(pdf))
        if not blanks or re.search(rb"/ByteRange\s*\[", pdf):
            return source
        for start, blank in blanks:
            pdf[start : start + len(blank)] = blank
        return pdf[:]


def _blanks(pdf: mmap.mmap) -> Iterator[Blank]:
    for found in _STREAM.finditer(pdf):
        start = found.end()
        dictionary = pdf[max(0, start - 400) : start].rpartition(b"obj")[2]
        if pdf[start : start + 3] == b"\xff\xd8\xff":
            yield from _in_jpeg(pdf, start + 2, pdf.find(b"endstream", start))
        elif _IS_METADATA.search(dictionary):
            end = max(start, pdf.find(b"endstream", start))
            yield from _in_xmp(pdf[start:end], start)


def _in_jpeg(pdf: mmap.mmap, at: int, end: int) -> Iterator[Blank]:
    while at + 4 < end and pdf[at] == 0xFF and pdf[at + 1] != _START_OF_SCAN:
        length = int.from_bytes(pdf[at + 2 : at + 4])
        if pdf[at + 1] in _JPEG_METADATA and length > 2 and at + 2 + length <= end:
            yield at + 1, b"\xfe" + pdf[at + 2 : at + 4] + bytes(length - 2)  # an empty comment
        at += 2 + length


def _in_xmp(data: bytes, start: int) -> Iterator[Blank]:
    if re.match(rb"\s*<(?:\?xpacket|\?xml|x:xmpmeta|rdf:RDF)", data):
        length, empty = data.rfind(b">") + 1, _EMPTY_XMP
    else:
        inflater = zlib.decompressobj()
        try:
            inflater.decompress(data, _LONGEST_XMP)
        except zlib.error:  # encrypted
            return
        length = len(data) - len(inflater.unused_data) if inflater.eof else 0
        empty = zlib.compress(_EMPTY_XMP)
    if length >= len(empty):
        yield start, empty.ljust(length)
