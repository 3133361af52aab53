"""Keeps the elements that a WebM needs to play.

Any other that it knows becomes a Void of zeros, as long as it was, so that no offset moves.
Elements are read one after another, not as a tree: a live recording gives its clusters no length.
"""

from collections.abc import Iterator

from legajo.render.media.cleaning import webm_elements as names
from legajo.render.media.cleaning.ogg import EMPTY_VORBIS_COMMENT
from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import DATA_TRACK, require
from legajo.render.output import Part, Zeros

_VIDEO, _SOUND = 1, 2
_CODECS = (b"V_VP8", b"V_VP9", b"V_AV1", b"V_MPEG4/ISO/AVC", b"A_OPUS", b"A_VORBIS")
_LONGEST_SETTING = 16


def clean(data: Data) -> Iterator[Part]:
    at, tracks, has_blocks = 0, set(), False
    while at < len(data):
        name, body = _element(data, at)
        if name in names.PARENTS and not _points_at_dropped(data, name, body):
            require(name != names.EBML or at == 0)  # chained
            yield range(at, body.start)
            at = body.start
            continue
        require(body.stop <= len(data))
        if name == names.TRACK_NUMBER:
            tracks.add(number(data, body.start, len(body)))
        elif name in names.BLOCKS:
            require(_sized_number(data, body.start)[0] in tracks, DATA_TRACK)
            has_blocks = True
        yield from _cleaned(data, name, at, body)
        at = body.stop
    require(has_blocks)


def _cleaned(data: Data, name: int, at: int, body: range) -> Iterator[Part]:
    if name in names.DROPPED or name == names.SEEK:
        length = body.stop - at
        width = min(length - 1, 8)
        size = length - 1 - width
        yield from (b"\xec" + (1 << 7 * width | size).to_bytes(width), Zeros(size))
    elif name in names.EMPTIED:
        yield from (range(at, body.start), Zeros(len(body)))
    elif name == names.CODEC_PRIVATE:
        yield from (range(at, body.start), _without_comment(data[body.start : body.stop]))
    else:
        require(name in names.CONTENT or (name in names.SETTINGS and len(body) <= _LONGEST_SETTING))
        if name == names.TRACK_TYPE:
            require(number(data, body.start, len(body)) in (_VIDEO, _SOUND), DATA_TRACK)
        elif name == names.CODEC:
            codec = data[body.start : body.stop].rstrip(b"\0")
            require(codec.startswith((b"V_", b"A_")), DATA_TRACK)
            require(codec in _CODECS)
        yield range(at, body.stop)


def _points_at_dropped(data: Data, name: int, body: range) -> bool:
    """Tell whether this is an entry of the index for something that will not be there."""
    at = body.start
    while name == names.SEEK and at < body.stop:
        child, value = _element(data, at)
        if child == names.SEEK_ID:
            return number(data, value.start, len(value)) in names.DROPPED
        at = value.stop
    return False


def _without_comment(setup: bytes) -> bytes:
    """Vorbis has its three Ogg headers here, after the lengths of the first two."""
    if b"\x01vorbis" not in setup:
        return setup
    lengths = len(setup) - len(setup[2:].lstrip(b"\xff")) + 1
    start, size = lengths + setup[1], sum(setup[2:lengths])
    require(
        setup.startswith(b"\x03vorbis", start) and setup.startswith(b"\x05vorbis", start + size)
    )
    require(size >= len(EMPTY_VORBIS_COMMENT))
    return setup[:start] + EMPTY_VORBIS_COMMENT.ljust(size, b"\0") + setup[start + size :]


def _element(data: Data, at: int) -> tuple[int, range]:
    size_at = _sized_number(data, at)[1]
    size, start = _sized_number(data, size_at)
    return number(data, at, size_at - at), range(start, start + size)


def _sized_number(data: Data, at: int) -> tuple[int, int]:
    """Return a number whose leading zeros tell its width, and where it ends."""
    width = 9 - number(data, at, 1).bit_length()
    require(width <= 8)
    return number(data, at, width) ^ 1 << 7 * width, at + width
