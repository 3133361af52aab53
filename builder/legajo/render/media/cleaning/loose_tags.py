"""Finds the ID3, APE and Lyrics3 tags that programs stick on either end of a sound file."""

from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import require


def id3_length(data: Data, at: int) -> int:
    """Return the whole length of the ID3v2 tag whose header or footer is at `at`."""
    size = sum((number(data, at + 9 - n, 1) & 0x7F) << 7 * n for n in range(4))
    has_footer = data[at + 5] & 0x10
    return size + (20 if has_footer else 10)


def end_of_sound(data: Data) -> int:
    """Return where the tags at the end of a file begin."""
    end = len(data)
    while length := _last_tag_length(data, end):
        end -= length
        require(end > 0)
    return end


def _last_tag_length(data: Data, end: int) -> int:
    def has(mark: bytes, back: int) -> bool:
        return back <= end and data[end - back : end - back + len(mark)] == mark

    if has(b"APETAGEX", 32):
        has_header = data[end - 9] & 0x80
        return number(data, end - 20, 4, "little") + (32 if has_header else 0)
    if has(b"LYRICS200", 9) and (digits := data[end - 15 : end - 9]).isdigit():
        return int(digits) + 15
    if has(b"3DI\x04", 10):
        return id3_length(data, end - 10)
    if has(b"TAG", 128):
        return 128 + (227 if has(b"TAG+", 128 + 227) else 0)
    return 0
