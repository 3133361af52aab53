"""Keeps a WAV's format, its count of samples and the samples."""

from collections.abc import Iterator

from legajo.render.media.cleaning.reading import Data, number
from legajo.render.media.cleaning.refusal import require
from legajo.render.output import Part

# PCM, ADPCM, floating point, A-law, µ-law and IMA. Others, such as MP3, may have tags of their own.
_CODINGS = (1, 2, 3, 6, 7, 0x11)
_EXTENSIBLE = 0xFFFE


def clean(data: Data) -> Iterator[Part]:
    chunks = _chunks(data)
    require(chunks.get(b"fmt ") and chunks.get(b"data"))
    chunks[b"fmt "] = _format(data, chunks[b"fmt "])
    if b"fact" in chunks:
        chunks[b"fact"] = chunks[b"fact"][:4]
    size = 4 + sum(8 + len(body) + len(body) % 2 for body in chunks.values())
    require(size < 1 << 32)
    yield b"RIFF" + size.to_bytes(4, "little") + b"WAVE"
    for name, body in chunks.items():
        yield from (name + len(body).to_bytes(4, "little"), body, bytes(len(body) % 2))


def _chunks(data: Data) -> dict[bytes, range]:
    at, end = 12, min(len(data), 8 + number(data, 4, 4, "little"))
    require(data[end : end + 4] != b"RIFF")  # a second file, joined to the first
    kept = {}
    while at + 8 <= end:
        name, size = data[at : at + 4], number(data, at + 4, 4, "little")
        require(at + 8 + size <= len(data) and name not in kept)
        if name in (b"fmt ", b"fact", b"data"):
            kept[name] = range(at + 8, at + 8 + size)
        at += 8 + size + size % 2
    return kept


def _format(data: Data, body: range) -> range:
    """Return as much of the chunk as its coding uses."""
    coding = number(data, body.start, 2, "little")
    if coding == _EXTENSIBLE:
        require(len(body) >= 40 and number(data, body.start + 24, 2, "little") in _CODINGS)
        return body[:40]
    require(len(body) >= 16 and coding in _CODINGS)
    return body[:16] if coding == 1 else body[: 18 + number(data, body.start + 16, 2, "little")]
