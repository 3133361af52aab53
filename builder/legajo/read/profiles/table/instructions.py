"""Heeds the instructions not to publish that a sheet holds: in cells, comments and banners."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.problem import Origin
from legajo.notation.instructions import Voice, instruction_in
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.recognition import Column
from legajo.read.columns.secrecy import is_about_something_else
from legajo.read.columns.targets import TEXTS
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.orders import IN_BANNER, told_not_to, voice_of
from legajo.read.profiles.table.body import Line
from legajo.read.profiles.table.profile import Block
from legajo.read.source import Source
from legajo.text.comparing import fold

_COLOUR = re.compile(rf"\b{any_of('sheets', 'legends', 'colours')}\b")
_ROWS_OF_NOTES = 200
_MOST_CELLS_IN_BANNER = 5
_MOST_WORDS_BESIDE = 4  # a row with more than these, besides an instruction, is a record


def heed_cells(column: Column, cells: Sequence[tuple[Origin, str]], source: Source) -> None:
    """Put in doubt each row whose cell in this column says not to publish."""
    voice = _voice_of(column)
    texts = {cell for _, cell in cells if not cell.isdecimal()}
    orders = {text for text in texts if instruction_in(text, voice)}
    for origin, cell in cells if orders else ():
        if cell in orders:
            source.heed(str(cell), origin, column.name, voice)


def _voice_of(column: Column) -> Voice:
    if column.target == "private":
        return Voice.DATA if column.setting else Voice.STAFF
    if column.target in ("", "note"):
        return Voice.DESCRIPTION if is_about_something_else(column.name) else Voice.NOTE
    return voice_of(TEXTS.get(column.target, Element.TITLE))


def heed_around(block: Block, lines: Sequence[Line], source: Source) -> None:
    """Heed what stands outside a row's own cells: its comments, and the banners over it."""
    sheet, origins = block.sheet, [line.origin for line in lines]
    for (row, _), text in sorted(sheet.comments.items()):
        begun = bisect_right(origins, row + 1, key=lambda origin: origin.row)
        if row in block.body and begun:
            source.heed(text, origins[begun - 1], N_("comment"), Voice.COMMENT)
    for text, rows in _banners(block, origins):
        if clause := instruction_in(text, Voice.BANNER):
            source.ask(told_not_to(sheet.origin, IN_BANNER, clause, rows))


def _banners(block: Block, origins: list[Origin]) -> Iterator[tuple[str, list[Origin]]]:
    """Yield each text that stands over several rows, with those rows.

    One within the table reaches down to the next. One at its foot speaks of all of it.
    """
    sheet = block.sheet
    filled = (list(filter(None, sheet.rows[row])) for row in block.above)
    # A row with a text over most columns explains them, one by one.
    widest = max(_MOST_CELLS_IN_BANNER, len(block.columns) // 2)
    above = [cell for cells in filled if len(cells) <= widest for cell in cells]
    comments = [text for (row, _), text in sheet.comments.items() if row in block.above]
    for text in (*sheet.banners, *above, *comments):
        yield text, origins
    alone = [row for row in block.body if sum(map(bool, sheet.rows[row])) == 1]
    if len(alone) * 2 > len(origins) + 1:  # a list of titles, and no banners
        return
    recorded = {origin.row - 1 for origin in origins}
    for row, end in zip(alone, [*alone[1:], block.body.stop], strict=False):
        text = next(filter(None, sheet.rows[row]))
        if clause := instruction_in(text, Voice.BANNER):
            is_record = row in recorded and _words(text) - _words(clause) > _MOST_WORDS_BESIDE
            below = [origin for origin in origins if row < origin.row <= end]
            if is_legend(text):
                yield text, origins
            elif not is_record:
                yield text, below or origins


def is_legend(text: str) -> bool:
    """Tell whether a text speaks of rows by their colour. Which rows those are is not known."""
    return bool(_COLOUR.search(fold(text)))


def heed_sheet_of_notes(sheet: Sheet, source: Source) -> None:
    """Heed a sheet that holds no records. It may list closed codes, or explain a colour."""
    for number, cells in enumerate(sheet.rows[:_ROWS_OF_NOTES], 1):
        text = " ".join(filter(None, cells))
        if is_legend(text) and instruction_in(text, Voice.BANNER):
            rows = [record.origin for record in source.reading.records]
            source.ask(told_not_to(sheet.origin, IN_BANNER, text, rows))
        else:
            source.heed(text, structs.replace(sheet.origin, row=number), "", Voice.BANNER)


def _words(text: str) -> int:
    return len(fold(text).split())
