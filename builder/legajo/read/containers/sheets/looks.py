"""Decides, from how a cell's text looks, which of it is struck through or invisible."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from legajo.read.containers.sheets.colours import BLACK, WHITE, Colour, are_alike, parse_colour
from legajo.read.raw import tidy

_SMALLEST_FONT = 2  # points
_POINTS = {"pt": 1, "px": 0.75, "": 0.75, "pc": 12, "in": 72, "cm": 28.35, "mm": 2.835}
_FORMAT_TOKEN = re.compile(
    r"""
    "[^"]*" | \[[^\]]*\]  # `"folio"`, `[Red]`
    | [\\_*].             # `\-`, or padding such as `_)`
    | .
    """,
    re.VERBOSE | re.DOTALL,
)


class Look(NamedTuple):
    """How some text is shown. A colour that cannot be known is None."""

    is_struck: bool = False
    ink: Colour | None = BLACK
    paper: Colour | None = WHITE
    size: float = 11  # points
    is_undisplayed: bool = False
    number_format: str = ""

    @property
    def cancels(self) -> bool:
        """Whether text that looks like this is struck through or invisible."""
        is_lost = self.size < _SMALLEST_FONT or are_alike(self.ink, self.paper)
        return self.is_struck or self.is_undisplayed or is_lost

    @property
    def may_cancel(self) -> bool:
        """Whether it cancels some kind of value, once the number format is applied."""
        return any(self.showing(value).cancels for value in ("text", 1, -1))

    def in_font(self, font: "Look") -> "Look":
        """Return this look with another's font."""
        return self._replace(is_struck=font.is_struck, ink=font.ink, size=font.size)

    def showing(self, value: object) -> "Look":
        """Return the look of a value under the number format, which may blank or colour it."""
        tokens = _section(self.number_format, value)
        if tokens is None:
            return self
        if isinstance(value, str):
            is_blank = "@" not in tokens and "general" not in "".join(tokens).lower()
        else:
            is_blank = not any(token[0] not in "[_*" and token.strip('"\\ ') for token in tokens)
        inks = (parse_colour(token[1:-1]) for token in tokens if token[0] == "[")
        return self._replace(
            ink=next(filter(None, inks), self.ink), is_undisplayed=self.is_undisplayed or is_blank
        )


Run = tuple[str, Look]  # a stretch of a cell's text


def _section(number_format: str, value: object) -> list[str] | None:
    """Return the tokens of the part of `positive;negative;zero;text` that shows a value, if any.

    Zero counts as positive: a format that blanks only zeros is for neatness.
    """
    if not number_format or re.search(r"\[[<>=]", number_format):  # it has conditions of its own
        return None
    sections: list[list[str]] = [[]]
    for token in _FORMAT_TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if isinstance(value, str):
        return sections[-1] if len(sections) > 3 or "@" in sections[-1] else None
    is_negative = isinstance(value, int | float) and value < 0
    return sections[1] if is_negative and len(sections) > 1 else sections[0]


def remaining_text(runs: Sequence[Run]) -> str:
    """Return the tidy text of the runs that are not cancelled. Spaces between words stay."""
    kept = (re.sub(r"\S+", "", text) if look.cancels else text for text, look in runs)
    return tidy("".join(kept))


def points(length: str, whole: float | None = None) -> float | None:
    """Return a length such as `0.5cm` in points. `50%` and `0.5em` are shares of `whole`."""
    found = re.fullmatch(r"(\d+\.?\d*|\.\d+) *([a-z%]*)", length.strip().lower())
    units = _POINTS if whole is None else _POINTS | {"%": whole / 100, "em": whole}
    return float(found[1]) * units[found[2]] if found and found[2] in units else None
