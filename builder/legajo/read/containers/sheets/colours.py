"""Resolves the colours of text and fills, and tells when two cannot be told apart."""

import colorsys
import re

Colour = tuple[int, ...]  # red, green and blue, from 0 to 255

BLACK: Colour = (0, 0, 0)
WHITE: Colour = (255, 255, 255)
# Excel's palest grey, F2F2F2, is lost on white; the next, E7E6E6, can just be read.
_LEAST_DIFFERENCE = 20
_BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF "
_INDEXED = (
    _BASIC * 2
    + """
    800000 008000 000080 808000 800080 008080 C0C0C0 808080
    9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
    000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
    00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
    3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
    003366 339966 003300 333300 993300 993366 333399 333333
    """
)
_NAMED = {
    "black": "000000", "white": "ffffff", "red": "ff0000", "lime": "00ff00", "blue": "0000ff",
    "yellow": "ffff00", "fuchsia": "ff00ff", "magenta": "ff00ff", "aqua": "00ffff",
    "cyan": "00ffff", "maroon": "800000", "green": "008000", "navy": "000080", "olive": "808000",
    "purple": "800080", "teal": "008080", "silver": "c0c0c0", "gray": "808080", "grey": "808080",
    "whitesmoke": "f5f5f5", "snow": "fffafa", "windowtext": "000000", "window": "ffffff",
}  # fmt: skip


def parse_colour(text: str) -> Colour | None:
    """Read `white`, `#fff`, `#ffffff`, `rgb(255, 255, 255)` or Excel's `FFFFFFFF`, if it is one."""
    text = text.strip().lower()
    text = _NAMED.get(text, text)
    if found := re.fullmatch(r"(?:#|[0-9a-f]{2})?([0-9a-f]{6})", text):
        return tuple(bytes.fromhex(found[1]))
    if re.fullmatch(r"#[0-9a-f]{3}", text):
        return tuple(int(digit * 2, 16) for digit in text[1:])
    if found := re.fullmatch(r"rgb\((\d{1,3}),(\d{1,3}),(\d{1,3})\)", text.replace(" ", "")):
        return tuple(map(int, found.groups()))
    return None


def default_palette() -> dict[int, Colour | None]:
    """Return Excel's indexed colours. The last two are the system's text and background."""
    return dict(enumerate(map(parse_colour, _INDEXED.split()))) | {64: BLACK, 65: WHITE}


def tinted(colour: Colour, tint: float) -> Colour:
    """Darken or lighten a colour as Excel does: -1 gives black, and 1 gives white."""
    hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in colour))
    tint = max(-1, min(1, tint))
    light += tint * (light if tint < 0 else 1 - light)
    return tuple(round(part * 255) for part in colorsys.hls_to_rgb(hue, light, saturation))


def are_alike(one: Colour | None, other: Colour | None) -> bool:
    """Tell whether text in one colour is lost on the other. An unknown colour is like no other."""
    if one is None or other is None:
        return False
    return all(abs(a - b) <= _LEAST_DIFFERENCE for a, b in zip(one, other, strict=True))
