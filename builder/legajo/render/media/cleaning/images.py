"""Takes the EXIF, XMP, IPTC and comments out of a PDF's JPEG and JPEG 2000 images."""

import re

from legajo.render.media.cleaning.mp4_boxes import boxes
from legajo.render.media.cleaning.reading import number
from legajo.render.media.cleaning.refusal import require

_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")
_JFIF, _START_OF_SCAN, _END = 0xE0, 0xDA, 0xD9
_COLOUR = {0xE2: b"ICC_PROFILE\0", 0xEE: b"Adobe"}
_JP2_BOXES = (b"jP  ", b"ftyp", b"rreq", b"jp2h", b"jpch", b"jplh", b"jp2c")


def clean_jpeg(jpeg: bytes) -> bytes:
    """Keep the segments that draw it. What follows its end, such as a second picture, goes too."""
    require(jpeg.startswith(b"\xff\xd8"))
    kept, at = [jpeg[:2]], 2
    while (found := _MARKER.search(jpeg, at)) and (marker := found[0][1]) != _END:
        start = found.start()
        at = start + 2 + number(jpeg, start + 2, 2)
        body = jpeg[start + 4 : at]
        if marker == _START_OF_SCAN:
            following = _MARKER.search(jpeg, at)
            at = following.start() if following else len(jpeg)
        if marker == _JFIF and body.startswith(b"JFIF\0") and len(body) >= 12:
            kept.append(b"\xff\xe0\0\x10" + body[:12] + b"\0\0")  # without its thumbnail
        elif marker < _JFIF or (marker in _COLOUR and body.startswith(_COLOUR[marker])):
            kept.append(jpeg[start:at])
    return b"".join([*kept, b"\xff\xd9"])


def clean_jpeg_2000(image: bytes) -> bytes:
    if image.startswith(b"\xff\x4f"):  # a bare codestream, which has no boxes
        return image
    kept = [box for box in boxes(image, range(len(image))) if box.name in _JP2_BOXES]
    require(any(box.name == b"jp2c" for box in kept))
    return b"".join(image[box.start : box.body.stop] for box in kept)
