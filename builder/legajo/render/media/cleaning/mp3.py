"""Keeps an MP3's frames of sound, and nothing before, between or after them."""

import re
from collections.abc import Iterator

from legajo.render.media.cleaning.loose_tags import end_of_sound, id3_length
from legajo.render.media.cleaning.reading import Data
from legajo.render.media.cleaning.refusal import require
from legajo.render.output import Part

_MPEG_1, _LAYER_3 = 3, 1
_KILOBITS_1 = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0)
_KILOBITS_2 = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_HERTZ = {3: (44100, 48000, 32000), 2: (22050, 24000, 16000), 0: (11025, 12000, 8000)}
_PADDING = re.compile(rb"\0+")


def clean(data: Data) -> Iterator[Part]:
    at, end, has_sound = 0, end_of_sound(data), False
    while at < end:
        if data[at] == 0xFF:
            length = _frame_length(data[at : at + 3])
            if at + length <= end:  # a last frame that was cut short is dropped
                has_sound = True
                yield range(at, at + length)
            at += length
        elif data[at : at + 3] == b"ID3":
            at += id3_length(data, at)
        else:
            padding = _PADDING.match(data, at)
            require(padding)
            at = padding.end() if padding else end
    require(has_sound)


def _frame_length(header: bytes) -> int:
    require(len(header) == 3 and header[1] >= 0xE0)
    version, layer = header[1] >> 3 & 3, header[1] >> 1 & 3
    kilobits = (_KILOBITS_1 if version == _MPEG_1 else _KILOBITS_2)[header[2] >> 4]
    rate, padding = header[2] >> 2 & 3, header[2] >> 1 & 1
    require(layer == _LAYER_3 and version in _HERTZ and kilobits and rate < 3)
    return (144_000 if version == _MPEG_1 else 72_000) * kilobits // _HERTZ[version][rate] + padding
