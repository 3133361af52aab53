"""Scans become web pictures, upright, in sRGB and without metadata."""

from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct

from legajo.render.job import File

_LARGE, _THUMBNAIL = 1600, 480
# By signature: libvips would also open SVG and other formats that can pull in further files.
PICTURE_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"RIFF", b"GIF8")


class Rendition(Struct, frozen=True):
    url: str
    width: int
    height: int


class Picture(Struct, frozen=True, tag=True):
    large: Rendition
    thumbnail: Rendition

    @property
    def url(self) -> str:
        return self.large.url


def publish_picture(source: Path, stem: str) -> Iterator[File | Picture]:
    """Yields nothing when the picture cannot be decoded."""
    if sizes := _renditions(source, stem):
        yield from (File(rendition.url, content) for rendition, content in sizes)
        yield Picture(*(rendition for rendition, _ in sizes))


def _renditions(source: Path, stem: str) -> list[tuple[Rendition, bytes]]:
    """Empty when the picture cannot be decoded."""
    import pyvips  # slow to load, and most jobs have no use for it

    try:
        # From a source, not a name: libvips reads `[…]` in a name as options.
        stream = pyvips.Source.new_from_file(str(source))
        large = pyvips.Image.thumbnail_source(
            stream, _LARGE, size="down", output_profile="srgb", fail_on="error"
        )
        large = (large.flatten(background=255) if large.hasalpha() else large).copy_memory()
        return [
            (
                Rendition(f"{stem}-{size}.jpg", image.width, image.height),
                image.jpegsave_buffer(Q=82, keep="none"),
            )
            for size, image in (
                (_LARGE, large),
                (_THUMBNAIL, large.thumbnail_image(_THUMBNAIL, size="down")),
            )
        ]
    except pyvips.Error:
        return []
