"""Reads an MP4's boxes, and the tables that say where a track's samples lie."""

import struct
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import require


class Box(NamedTuple):
    name: bytes
    start: int
    body: range


def boxes(data: Data, span: range) -> Iterator[Box]:
    """Yield the boxes that fill `span`, which may end with a few bytes of padding."""
    at = span.start
    while at + 8 <= span.stop:
        size, header = number(data, at, 4) or span.stop - at, 8
        if size == 1:
            size, header = number(data, at + 8, 8), 16
        require(header <= size <= span.stop - at)
        yield Box(data[at + 4 : at + 8], at, range(at + header, at + size))
        at += size


def chunks_of(data: Data, sample_table: range) -> Iterator[range]:
    """Yield each run of a track's samples."""
    tables = {box.name: box.body for box in boxes(data, sample_table)}
    offsets, layout = (b"co64", ">Q") if b"co64" in tables else (b"stco", ">I")
    require(tables.keys() >= {offsets, b"stsc", b"stsz"})
    count_from = {first: count for first, count, _ in _rows(data, tables[b"stsc"][4:], ">III")}
    one_size = number(data, tables[b"stsz"].start + 4, 4)
    sizes = iter(()) if one_size else _rows(data, tables[b"stsz"][8:], ">I")
    count = 0
    for index, (start,) in enumerate(_rows(data, tables[offsets][4:], layout), 1):
        count = count_from.get(index, count)
        length = one_size * count or sum(size for (size,) in islice(sizes, count))
        require(start + length <= len(data))
        yield range(start, start + length)


def _rows(data: Data, table: range, layout: str) -> Iterator[tuple[int, ...]]:
    end = table.start + 4 + number(data, table.start, 4) * struct.calcsize(layout)
    require(end <= table.stop)
    return struct.iter_unpack(layout, data[table.start + 4 : end])
