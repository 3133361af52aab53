"""Tells by its address alone whether a link is to a picture, or to a IIIF manifest."""

import re
from urllib.parse import urlsplit

from legajo.model.frozen import Frozen

_IMAGE = re.compile(r"\.(?:jpe?g|png|gif|webp)$", re.IGNORECASE)
_MANIFEST = re.compile(r"[/._-]manifest(?:\.json)?/?$|/manifests?/[^/]+$", re.IGNORECASE)
# In IIIF's Image API: region, size, rotation and quality.
_IIIF_SIZE = re.compile(r"(?<=/full/)(?:full|max|[!\d,]+)(?=/0/(?:default|native)\.jpg$)")


class OnlinePicture(Frozen, frozen=True):
    """A picture on another site. A manifest has no `thumbnail` until the browser has read it."""

    url: str
    host: str
    thumbnail: str


def online_picture(url: str) -> OnlinePicture | None:
    try:
        parts = urlsplit(url)
    except ValueError:
        return None
    if (
        parts.scheme not in ("http", "https")
        or not parts.hostname
        or re.search(r"[@\\]", parts.netloc)
    ):
        return None
    if _IMAGE.search(parts.path):
        return OnlinePicture(url, parts.hostname, _IIIF_SIZE.sub("400,", url))
    return OnlinePicture(url, parts.hostname, "") if _MANIFEST.search(parts.path) else None
