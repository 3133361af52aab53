"""XML as escaped strings, which is several times quicker than building a tree."""

import re
from urllib.parse import quote

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_STRAY_PERCENT = re.compile("%(?![0-9A-Fa-f]{2})")
_SOUND_HOST = re.compile(r"mailto:|\w+://(?:[^/?#@]*@)?[^/?#@:]*(?::\d{1,5})?(?:[/?#]|$)", re.I)


def escaped(text: str) -> str:
    if not text.isprintable():
        text = NOT_IN_XML.sub("", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def attribute(name: str, value: str) -> str:
    """With its leading space; nothing when there is no value."""
    return f' {name}="' + escaped(value).replace('"', "&quot;") + '"' if value else ""


def element(name: str, text: str, attributes: str = "") -> str:
    """Nothing when there is no text."""
    return f"<{name}{attributes}>{escaped(text)}</{name}>" if text else ""


def link_to(url: str) -> str:
    """The attributes of a simple link. Schemas refuse much that browsers forgive in an address."""
    address, mark, fragment = _STRAY_PERCENT.sub("%25", url).partition("#")
    if not _SOUND_HOST.match(address):
        scheme, slashes, rest = address.partition("//")
        host, slash, path = rest.partition("/")
        address = scheme + slashes + host.replace(":", "%3A").replace("@", "%40") + slash + path
    parts = (quote(each, "%/:?@!$&'()*+,;=", errors="ignore") for each in (address, fragment))
    return ' xlink:type="simple"' + attribute("xlink:href", mark.join(parts))
