"""Opens a scan of any kind as upright, 8-bit sRGB pixels."""

import struct
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

if TYPE_CHECKING:
    from pyvips import Image

# By signature: left to itself, libvips would also open SVG and other formats that can pull in
# further files.
_LOADERS = {
    b"\xff\xd8\xff": "jpegload_source",
    b"\x89PNG": "pngload_source",
    b"GIF8": "gifload_source",
    **dict.fromkeys((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), "tiffload_source"),
}
_SUBFILE_TYPE, _WIDTH, _HEIGHT = 254, 256, 257
_SHORT = 3  # the type of a 16-bit value
_LARGEST_THUMBNAIL = 256
_REDUCED_OR_MASK = 0b101


def open_scan(path: Path) -> "Scan | None":
    """Return the file as a scan, if its first bytes are those of a picture."""
    with path.open("rb") as stream:
        loader = _loader_for(stream.read(12))
    return Scan(path, loader) if loader else None


def _loader_for(signature: bytes) -> str:
    if signature.startswith(b"RIFF"):  # as WAV and AVI do
        return "webpload_source" if signature[8:12] == b"WEBP" else ""
    return next((name for start, name in _LOADERS.items() if signature.startswith(start)), "")


class Scan:
    """Its methods raise `pyvips.Error` for a damaged file."""

    def __init__(self, path: Path, loader: str) -> None:
        import pyvips  # slow to load, and most jobs have no use for it

        pyvips.cache_set_max(0)  # else it keeps past pictures in memory, and their files open
        self._vips, self._path, self._loader = pyvips, path, loader
        self.is_jpeg = loader == "jpegload_source"
        self._is_tiff = loader == "tiffload_source"

    def pages(self) -> list[int]:
        """A TIFF's pages, without the previews and pyramids that are stored as pages too."""
        if not self._is_tiff:
            return [0]
        with self._path.open("rb") as stream:
            directories = list(_directories(stream))
        largest = max((side for _, side in directories), default=0)
        return [
            page
            for page, (kind, side) in enumerate(directories)
            if not (kind & _REDUCED_OR_MASK or _is_thumbnail(side, largest))
        ] or [0]

    def open(self, page: int, access: str = "sequential") -> "Image":
        """Reads the header alone, until pixels are asked for."""
        options = {"page": page} if self._is_tiff else {}
        load = getattr(self._vips.Image, self._loader)
        return load(self._source(), access=access, fail_on="error", **options)

    def fitted(self, opened: "Image", size: int) -> "Image":
        """In memory, and no longer than `size` on either side."""
        options = {"size": "down"}
        if opened.get_typeof("icc-profile-data") or opened.interpretation == "cmyk":
            options["output_profile"] = "srgb"
        if self._is_tiff:  # given the file, libvips might take a small page for a reduction
            image = opened.thumbnail_image(size, **options)
        else:  # a JPEG shrinks as it loads
            image = self._vips.Image.thumbnail_source(
                self._source(), size, option_string="fail_on=error", **options
            )
        image = image.colourspace("srgb")
        return (image.flatten(background=255) if image.hasalpha() else image).copy_memory()

    def _source(self) -> object:
        # Not by name: libvips reads `[…]` in a name as options.
        return self._vips.Source.new_from_file(str(self._path))


def _is_thumbnail(side: int, largest: int) -> bool:
    """Tell whether an image is a preview that lacks the flag, by its longer side and the file's."""
    return 0 < side <= min(_LARGEST_THUMBNAIL, largest // 3)


def _directories(stream: BinaryIO) -> Iterator[tuple[int, int]]:
    """Yield the subfile type, which libvips does not tell, and longer side of a TIFF's images."""
    start = stream.read(4)
    order, is_big = "<" if start.startswith(b"II") else ">", b"+" in start
    count, offset = ("Q", "Q") if is_big else ("H", "I")
    entry_size = 20 if is_big else 12

    def read(shape: str) -> tuple[int, ...]:
        return struct.unpack(order + shape, stream.read(struct.calcsize(order + shape)))

    seen = {0}
    try:
        stream.seek(8 if is_big else 4)
        while (place := read(offset)[0]) not in seen:
            seen.add(place)
            stream.seek(place)
            (entries,) = read(count)
            first = stream.tell()
            values = {}
            for entry in range(min(entries, 4)):  # tags are in order, and ours are the lowest
                stream.seek(first + entry * entry_size)
                tag, kind, _ = read(f"HH{offset}")
                (values[tag],) = read("H" if kind == _SHORT else "I")
            stream.seek(first + entries * entry_size)
            yield values.get(_SUBFILE_TYPE, 0), max(values.get(_WIDTH, 0), values.get(_HEIGHT, 0))
    except (struct.error, OSError, ValueError, OverflowError):
        yield 0, 0  # a page that was cut off: opening it fails, and is reported
