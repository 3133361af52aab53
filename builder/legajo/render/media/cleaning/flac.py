"""Keeps a FLAC's stream information, seek table and frames."""

from collections.abc import Iterator

from legajo.render.media.cleaning.loose_tags import end_of_sound
from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import require
from legajo.render.output import Part

_STREAM_INFO, _SEEK_TABLE, _LAST = 0, 3, 0x80
_SYNCS = (b"\xff\xf8", b"\xff\xf9")
_LONGEST_FRAME = 1 << 18
_MOST_FALSE_SYNCS = 32


def clean(data: Data) -> Iterator[Part]:
    at, is_last, kept = 4, False, {}
    while not is_last:
        header = number(data, at, 1)
        is_last, kind = header >= _LAST, header & ~_LAST
        end = at + 4 + number(data, at + 1, 3)
        if kind in (_STREAM_INFO, _SEEK_TABLE):
            kept[kind] = range(at + 1, end)
        at = end
    require(kept.get(_STREAM_INFO) == range(5, 42))
    frames = range(at, end_of_sound(data))
    require(data[at : at + 2] in _SYNCS and _ends_with_a_frame(data, frames))
    require(data.find(b"fLaC\0\0\0\x22", at) < 0)  # a second file, joined to the first
    yield b"fLaC"
    for kind, block in kept.items():
        yield bytes([kind | _LAST if kind == max(kept) else kind])
        yield block
    yield frames


def _ends_with_a_frame(data: Data, frames: range) -> bool:
    """Frames do not give their length, so only a checksum tells that nothing follows the last."""
    sync, at = data[frames.start : frames.start + 2], frames.stop
    for _ in range(_MOST_FALSE_SYNCS):
        at = data.rfind(sync, max(frames.start, frames.stop - _LONGEST_FRAME), at)
        if at < 0:
            break
        if _crc16(data[at : frames.stop]) == 0:
            return True
    return False


def _crc16(frame: bytes) -> int:
    crc = 0
    for byte in frame:
        crc ^= byte << 8
        for _ in range(8):
            crc = crc << 1 ^ (0x18005 if crc & 0x8000 else 0)
    return crc
