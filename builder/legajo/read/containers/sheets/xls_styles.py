"""Reads how an XLS workbook's styles and rich texts look."""

from collections.abc import Sequence
from struct import unpack_from

from legajo.read.containers.sheets.cells import telling_formats
from legajo.read.containers.sheets.colours import BLACK, WHITE, default_palette
from legajo.read.containers.sheets.looks import Look
from legajo.read.containers.sheets.sheet import CellPosition, Survey
from legajo.read.containers.sheets.xls_texts import FontRuns, Record, rich_texts

_FONT, _PALETTE, _STYLE, _SHARED_TEXTS, _FORMAT = 0x31, 0x92, 0xE0, 0xFC, 0x41E
_AUTOMATIC = 0x7FFF


class Styles:
    """A workbook's formatting, from the records that come before its sheets."""

    def __init__(self, records: Sequence[Record], is_unicode: bool) -> None:
        def bodies(wanted: int) -> list[bytes]:
            return [each[0] for kind, each in records if kind == wanted]

        self._palette = default_palette() | {_AUTOMATIC: BLACK}
        for body in bodies(_PALETTE):
            for index, start in enumerate(range(2, len(body) - 3, 4), 8):
                self._palette[index] = tuple(body[start : start + 3])
        self._fonts = [self._font(body) for body in bodies(_FONT)]
        self._fonts.insert(4, Look())  # no font has the number 4
        codes = {unpack_from("<H", body)[0]: _code(body, is_unicode) for body in bodies(_FORMAT)}
        telling = telling_formats(codes if is_unicode else {})
        self._looks: list[Look] = []
        self._formats: dict[int, str] = {}
        for style, body in enumerate(bodies(_STYLE)):
            font, number = unpack_from("<HH", body)
            pattern, fill = (body[17] >> 2, body[18]) if is_unicode else (body[10] & 0x3F, body[8])
            paper = {0: WHITE, 1: self._palette.get(fill & 0x7F)}.get(pattern)  # none, or solid
            look = Look(paper=paper, number_format=codes.get(number, ""))
            self._looks.append(look.in_font(self._fonts[font]))
            if number in telling:
                self._formats[style] = telling[number]
        self._suspect = [look.may_cancel for look in self._looks]
        self._shared: dict[int, FontRuns] = {}
        for kind, each in records:
            if kind == _SHARED_TEXTS:
                self._shared = rich_texts(each)

    def _font(self, body: bytes) -> Look:
        twips, flags, colour = unpack_from("<3H", body)
        return Look(is_struck=bool(flags & 8), ink=self._palette.get(colour), size=twips / 20)

    def note_cell(self, found: Survey, at: CellPosition, style: int, shared_text: int) -> None:
        """Note what a cell's style tells, and its runs if it cites a rich shared text."""
        if not self._looks:
            return
        if number_format := self._formats.get(style):
            found.formats[at] = number_format
        look, runs = self._looks[style], self._shared.get(shared_text)
        if runs or self._suspect[style]:
            found.looks[at] = look
        if runs:
            found.runs[at] = [
                (text, look if font is None else look.in_font(self._fonts[font]))
                for text, font in runs
            ]


def _code(body: bytes, is_unicode: bool) -> str:
    """Return the code of a number format."""
    if not is_unicode:
        return body[3:].decode("latin-1")
    return body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1", "replace")
