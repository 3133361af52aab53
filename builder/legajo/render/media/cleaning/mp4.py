"""Keeps the boxes that an MP4 or M4A needs to play, and the samples that its tracks name.

Any other box becomes a `free` box of zeros, as long as it was, so that no offset moves.
"""

from collections.abc import Iterator

from legajo.render.media.cleaning.mp4_boxes import Box, boxes, chunks_of
from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import DATA_TRACK, require
from legajo.render.output import Part, Zeros

# Each codec, and the length of the fields that come before its boxes.
_VIDEO = dict.fromkeys(b"avc1 avc3 hvc1 hev1 av01 vp08 vp09 mp4v".split(), 78)
_SOUND = dict.fromkeys(b"mp4a Opus alac ac-3 ec-3".split(), 28)
_CODECS = _VIDEO | _SOUND
_CODEC_BOXES = b"avcC hvcC av1C vpcC esds dOps alac dac3 dec3 chnl colr pasp clap fiel mdcv clli"
_KEPT_IN = {
    b"": b"ftyp moov mdat".split(),
    b"moov": b"mvhd trak".split(),
    b"trak": b"tkhd edts mdia".split(),
    b"edts": b"elst".split(),
    b"mdia": b"mdhd hdlr minf".split(),
    b"minf": b"vmhd smhd dinf stbl".split(),
    b"dinf": b"dref".split(),
    b"stbl": b"stsd stts ctts cslg stss stps sdtp stsc stsz stco co64 sgpd sbgp".split(),
    b"stsd": list(_CODECS),
} | dict.fromkeys(_CODECS, _CODEC_BOXES.split())
_FRAGMENTS = (b"moof", b"mvex")
_IN_THIS_FILE = b"\0\0\0\0\0\0\0\x01\0\0\0\x0curl \0\0\0\x01"


def clean(data: Data) -> Iterator[Part]:
    whole = range(len(data))
    top, chunks = list(boxes(data, whole)), _all_chunks(data, whole)
    require(sum(box.name == b"moov" for box in top) == 1)
    yield from _children(data, b"", whole, chunks)
    found = sum(len(_inside(box, chunks)) for box in top if box.name == b"mdat")
    require(chunks and found == len(chunks))


def _all_chunks(data: Data, whole: range) -> list[range]:
    spans = [whole]
    for name in (b"moov", b"trak", b"mdia", b"minf", b"stbl"):
        spans = [box.body for span in spans for box in boxes(data, span) if box.name == name]
    chunks = (chunk for table in spans for chunk in chunks_of(data, table) if chunk)
    return sorted(chunks, key=lambda chunk: chunk.start)


def _inside(box: Box, chunks: list[range]) -> list[range]:
    return [each for each in chunks if each.start in box.body and each.stop <= box.body.stop]


def _children(data: Data, parent: bytes, span: range, chunks: list[range]) -> Iterator[Part]:
    at = span.start
    for box in boxes(data, span):
        require(box.name not in _FRAGMENTS)
        if box.name in _KEPT_IN[parent]:
            yield range(box.start, box.body.start)
            yield from [box.body] if parent in _CODECS else _body(data, box, chunks)
        else:
            require(parent != b"stsd")
            yield data[box.start : box.start + 4] + b"free"
            yield from (range(box.start + 8, box.body.start), Zeros(len(box.body)))
        at = box.body.stop
    yield Zeros(span.stop - at)


def _body(data: Data, box: Box, chunks: list[range]) -> Iterator[Part]:
    name, body = box.name, box.body
    if name == b"mdat":
        yield from _samples(box, chunks)
    elif name in (b"mvhd", b"tkhd", b"mdhd"):
        dates = 16 if number(data, body.start, 1) else 8
        yield from _blanking(body, 4, 4 + dates)
    elif name == b"hdlr":
        require(data[body.start + 8 : body.start + 12] in (b"soun", b"vide"), DATA_TRACK)
        yield from _blanking(body, 12, len(body))  # the maker and the track's name
    elif name == b"dref":
        require(data[body.start : body.stop] == _IN_THIS_FILE)
        yield body
    elif name == b"stsd":
        yield body[:8]
        yield from _children(data, name, body[8:], chunks)
    elif name in _CODECS:
        fields = body[: _CODECS[name]]
        require(name in _VIDEO or number(data, body.start + 8, 2) == 0)  # not QuickTime's layout
        yield from _blanking(fields, 42, 74) if name in _VIDEO else [fields]  # the encoder's name
        yield from _children(data, name, range(fields.stop, body.stop), chunks)
    elif name in _KEPT_IN:
        yield from _children(data, name, body, chunks)
    else:
        yield body


def _samples(box: Box, chunks: list[range]) -> Iterator[Part]:
    """What lies between the chunks may be a cover, or a track that an editor removed."""
    at = box.body.start
    for chunk in _inside(box, chunks):
        require(chunk.start >= at)
        if chunk.start > at:
            yield Zeros(chunk.start - at)
        yield chunk
        at = chunk.stop
    yield Zeros(box.body.stop - at)


def _blanking(span: range, start: int, stop: int) -> tuple[Part, ...]:
    require(len(span) >= stop)
    return span[:start], Zeros(stop - start), span[stop:]
