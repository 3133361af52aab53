"""Scans become web pictures, upright, in sRGB and without metadata."""

import io
import zipfile
from collections.abc import Generator, Iterator
from typing import TYPE_CHECKING

from msgspec import Struct, structs

from legajo.edition.media import Picture, Rendition
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.render.media.scans import Scan
from legajo.render.output import File

if TYPE_CHECKING:
    from pyvips import Image

PAGE_DAMAGED = ProblemKind(
    "picture-page-damaged",
    Severity.WARNING,
    N_("Page {page} of this file cannot be read, so it is not published."),
    N_("Copy it again from the original, or scan that page again."),
)
TOO_LARGE = ProblemKind(
    "picture-too-large",
    Severity.WARNING,
    N_("This picture has more than {limit} million pixels, so it is not published."),
    N_("Put a smaller copy in its place."),
)

THUMBNAIL, MEDIUM, LARGE = 480, 960, 1600  # the longer side
TILE = 512
QUALITY = 82
MOST_MEGAPIXELS = 300


class Treatment(Struct, frozen=True):
    """What is published of a scan."""

    largest: int
    tiles: bool = False
    master: bool = False


def publish_picture(
    scan: Scan, stem: str, treatment: Treatment, origin: Origin
) -> Iterator[File | Picture | Problem]:
    """One page at a time, so that memory does not grow with their number.

    Yields nothing for a single picture that cannot be decoded.
    """
    import pyvips

    pictures = []
    pages = scan.pages()
    for number, page in enumerate(pages, 1):
        try:
            opened = scan.open(page)
            if problem := _too_large(opened, origin):
                yield problem
                continue
            image = scan.fitted(opened, treatment.largest)
            name = stem if number == 1 else f"{stem}-p{number}"
            master = _master(scan, page, name) if treatment.master else None
        except pyvips.Error:
            if len(pages) > 1:
                yield PAGE_DAMAGED.at(origin, page=number)
            continue
        picture = yield from _derivatives(image, name, treatment.tiles)
        if master:
            yield master
        pictures.append(structs.replace(picture, master=master.path if master else ""))
    if pictures:
        yield structs.replace(pictures[0], further_pages=tuple(pictures[1:]))


def sketch_picture(scan: Scan, stem: str, origin: Origin) -> Iterator[Picture | Problem]:
    """Yield a stand-in for a scan's picture, from the header of its first page alone."""
    import pyvips

    try:
        opened = scan.open(scan.pages()[0])
    except pyvips.Error:
        return
    only = Rendition(f"{stem}.jpg", opened.width, opened.height)
    yield _too_large(opened, origin) or Picture(only, only, (only,))


def _too_large(opened: "Image", origin: Origin) -> Problem | None:
    if opened.width * opened.height <= MOST_MEGAPIXELS * 10**6:
        return None
    size = f"{opened.width} \N{MULTIPLICATION SIGN} {opened.height}"
    return TOO_LARGE.at(origin, value=size, limit=MOST_MEGAPIXELS)


def _derivatives(image: "Image", stem: str, tiled: bool) -> Generator[File, None, Picture]:
    longest = max(image.width, image.height)
    folder = f"{stem}-iiif" if tiled else ""
    if tiled:
        yield from _tiles(image, folder)
    sizes: dict[int, Rendition] = {}
    for size in (longest, *(each for each in (LARGE, MEDIUM, THUMBNAIL) if each < longest)):
        url = f"{stem}-{size}.jpg"
        if size < longest:
            image = image.thumbnail_image(size).copy_memory()
        elif tiled:
            url = f"{folder}/full/max/0/default.jpg"  # level 0 requires it, and libvips omits it
        sizes[size] = Rendition(url, image.width, image.height)
        yield File(url, image.jpegsave_buffer(Q=QUALITY, keep="none"))
    large, thumbnail = sizes[min(LARGE, longest)], sizes[min(THUMBNAIL, longest)]
    return Picture(large, thumbnail, tuple(reversed(sizes.values())), folder)


def _tiles(image: "Image", folder: str) -> Iterator[File]:
    """Without libvips's `info.json`: ours holds the base URL, and is another job's."""
    packed = image.dzsave_buffer(
        imagename="tiles", layout="iiif3", tile_size=TILE, overlap=0, Q=QUALITY, keep="none"
    )
    with zipfile.ZipFile(io.BytesIO(packed)) as tiles:
        for name in sorted(tiles.namelist()):
            if name.endswith(".jpg"):
                path = "/".join(name.replace("\\", "/").split("/")[-4:])
                yield File(f"{folder}/{path}", tiles.read(name))


def _master(scan: Scan, page: int, stem: str) -> File:
    """Every pixel, at its own depth. It is saved anew, which is what drops all but its profile."""
    image = scan.open(page, "random").autorot()
    if scan.is_jpeg:
        return File(f"{stem}-master.jpg", image.jpegsave_buffer(Q=95, keep="icc"))
    return File(f"{stem}-master.tif", image.tiffsave_buffer(compression="deflate", keep="icc"))
