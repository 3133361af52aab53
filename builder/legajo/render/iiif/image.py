"""IIIF Image API 3, level 0: the `info.json` that describes a picture's tiles."""

from collections.abc import Iterator
from math import ceil

import msgspec

from legajo.render.media.pictures import TILE
from legajo.render.output import File


def service(base_url: str, folder: str) -> dict[str, object]:
    """Return the reference to the image service whose tiles are in a folder."""
    return {"id": base_url + folder, "type": "ImageService3", "profile": "level0"}


def write_services(base_url: str, pictures: tuple[tuple[str, int, int], ...]) -> Iterator[File]:
    """Yield the `info.json` of each picture, given as its folder of tiles, width and height."""
    for folder, width, height in pictures:
        factors = [1]
        while max(width, height) > TILE * factors[-1]:
            factors.append(2 * factors[-1])
        info = {
            "@context": "http://iiif.io/api/image/3/context.json",
            **service(base_url, folder),
            "protocol": "http://iiif.io/api/image",
            "width": width,
            "height": height,
            # Viewers take sizes for levels of the pyramid, so only the level of one tile is named.
            "sizes": [{"width": ceil(width / factors[-1]), "height": ceil(height / factors[-1])}],
            "tiles": [{"width": TILE, "height": TILE, "scaleFactors": factors}],
        }
        yield File(f"{folder}/info.json", msgspec.json.encode(info))
