"""Empties the comments of an Ogg's Vorbis, Opus and Theora streams.

A comment is overwritten at its own length, so no page needs a new number.
"""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from legajo.render.media.cleaning.loose_tags import end_of_sound
from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import DATA_TRACK, UNKNOWN, CannotClean, require
from legajo.render.output import Part

# A comment's mark, then no vendor and no entries. Vorbis ends with a bit that is set.
EMPTY_VORBIS_COMMENT = b"\x03vorbis" + bytes(8) + b"\x01"
_EMPTY_COMMENTS = {
    b"\x01vorbis": EMPTY_VORBIS_COMMENT,
    b"OpusHea": b"OpusTags" + bytes(8),
    b"\x80theora": b"\x81theora" + bytes(8),
}
_SKELETON = b"fishead"  # an index that players do without, and that may hold titles
_BEGINS_STREAM, _HEADER, _CONTINUES = 2, 27, 255
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


@dataclass
class _Stream:
    unwritten: bytes  # what is left to write of its empty comment
    packet: int = 0  # the first names the codec, and the second is the comment


def clean(data: Data) -> Iterator[Part]:
    streams: dict[int, _Stream | None] = {}
    at, end, has_begun = 0, end_of_sound(data), False
    while at < end:
        require(data[at : at + 5] == b"OggS\0")
        body = at + _HEADER + number(data, at + _HEADER - 1, 1)
        stop, serial = body + sum(data[at + _HEADER : body]), number(data, at + 14, 4)
        if data[at + 5] & _BEGINS_STREAM:
            require(not has_begun and serial not in streams)  # chained
            streams[serial] = _stream_for(data[body : body + 7])
        else:
            has_begun = True
        require(stop <= end and serial in streams)
        if stream := streams[serial]:
            yield range(at, stop) if stream.packet > 1 else _blanked(data[at:stop], stream)
        at = stop
    kept = [stream for stream in streams.values() if stream]
    require(kept and all(stream.packet > 1 and not stream.unwritten for stream in kept))


def _stream_for(mark: bytes) -> _Stream | None:
    if mark == _SKELETON:
        return None
    if mark not in _EMPTY_COMMENTS:
        raise CannotClean(UNKNOWN if mark.startswith((b"\x7fFLAC", b"Speex")) else DATA_TRACK)
    return _Stream(_EMPTY_COMMENTS[mark])


def _blanked(original: bytes, stream: _Stream) -> bytes:
    page, at = bytearray(original), _HEADER + original[_HEADER - 1]
    for length in original[_HEADER:at]:
        if stream.packet == 1:
            require(original.startswith(stream.unwritten[:7], at))
            page[at : at + length] = stream.unwritten[:length].ljust(length, b"\0")
            stream.unwritten = stream.unwritten[length:]
        stream.packet += length < _CONTINUES
        at += length
    page[22:26] = bytes(4)
    page[22:26] = _checksum(bytes(page))
    return bytes(page)


def _checksum(page: bytes) -> bytes:
    """Ogg's CRC is zlib's with the bits in the opposite order, and none inverted."""
    crc = zlib.crc32(page.translate(_MIRRORED), 0xFFFFFFFF) ^ 0xFFFFFFFF
    return crc.to_bytes(4).translate(_MIRRORED)
