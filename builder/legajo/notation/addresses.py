"""Tells a web address from the name of a local file, and which addresses may become links."""

import re
from urllib.parse import unquote

from legajo.model.unit import DigitalObject, Link

_LINKABLE = re.compile(r"(?:(?:https?|ftp)://|mailto:)[^\s/]", re.IGNORECASE)
# `https:`, `javascript:`; not `file:`. Two letters at least: `C:` is a drive.
_SCHEME = re.compile(r"(?!file:)[a-z][a-z0-9+.\-\s]+:", re.IGNORECASE)


def is_linkable(url: str) -> bool:
    """Tell whether an address may become a link: only http, https, ftp and mailto may."""
    return bool(_LINKABLE.match(url))


def link_or_file(address: str, label: str = "") -> Link | DigitalObject:
    """Return a `Link` for an address with a scheme or `www.`, and else a local file.

    A `Link` whose scheme is not linkable is shown as text.
    """
    if address.lower().startswith("www."):
        return Link(f"http://{address}", label)
    if _SCHEME.match(address):
        return Link(address, label)
    return DigitalObject(unquote(address[5:]) if address[:5].lower() == "file:" else address, label)
