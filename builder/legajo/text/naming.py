"""Names for URLs and files, made from text. Changing either function breaks links."""

import hashlib
import re

from legajo.text.comparing import unaccented


def slug(text: str, limit: int = 60) -> str:
    """Return ASCII words joined by hyphens; nothing if the text has no Latin letter or digit."""
    return "-".join(re.findall("[a-z0-9]+", unaccented(text).lower()))[:limit].rstrip("-")


def digest(*parts: str) -> str:
    """Return a hexadecimal token for the texts. URLs are made from it, so it must never change."""
    return hashlib.sha256("\x1f".join(parts).encode()).hexdigest()[:20]
