"""Finds the tables on a sheet: one under another, or side by side."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from legajo.read.columns.recognition import Column, header_key
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.profiles.table.header_rows import Header, HeaderFinder
from legajo.read.profiles.table.profile import Block, HeaderReader
from legajo.read.profiles.table.side_by_side import split_side_by_side


def find_blocks(sheet: Sheet, named: Sequence[Block], reader: HeaderReader) -> list[Block]:
    """Return the tables on a sheet. `named` are those that listed headers alone would find."""
    if any(block.profile is not reader.profiles[-1] for block in named):
        return list(named)  # a profile is sure of its own headers
    finder = HeaderFinder(sheet, reader)
    first = finder.first()
    if named:
        listed = _main_row(named[0], reader)
        is_above = first is not None and first < named[0].header.start
        is_below = (
            first is not None and first >= named[0].header.stop and finder.replaces(first, listed)
        )
        first = first if is_above or is_below else listed
    if first is None:
        return []
    blocks = _blocks_from(finder.whole(first, 0), sheet, named, finder, reader)
    if _settings_in(named) - _settings_in(blocks):  # she has mapped the headers as they were found
        return list(named)
    return [side for block in blocks for side in split_side_by_side(block)]


def _main_row(block: Block, reader: HeaderReader) -> int:
    """Return the row of a named block's header that has most listed headers."""
    rows = block.sheet.rows
    return max(block.header, key=lambda n: sum(bool(c.target) for c in reader.row(rows[n]).columns))


def _settings_in(blocks: Sequence[Block]) -> set[str]:
    return {column.setting for block in blocks for column in block.columns} - {""}


def _blocks_from(
    first: Header, sheet: Sheet, named: Sequence[Block], finder: HeaderFinder, reader: HeaderReader
) -> list[Block]:
    def block_under(header: Header, above: range) -> Block:
        body = range(header.rows.stop, len(sheet.rows))
        return Block(
            sheet, above, header.rows, body, *reader.row(header.cells), groups=header.groups
        )

    blocks = [block_under(first, range(first.rows.start))]
    floor = first.rows.stop
    for index in _later_headers(first, sheet.rows, named, finder):
        if index < floor:
            continue
        last, header = blocks[-1], finder.whole(index, index)
        block = block_under(header, _captions_over(index, floor, sheet.rows))
        if _says_the_same(last, block):
            last.repeats.update(header.rows)
        else:
            last.body, last.captions = range(last.body.start, index), set(block.above)
            blocks.append(block)
        floor = header.rows.stop
    return blocks


def _later_headers(
    first: Header, rows: Sequence[list[str]], named: Sequence[Block], finder: HeaderFinder
) -> Iterator[int]:
    """Yield the rows that have listed headers, repeat the first ones, or plainly begin a table."""
    listed = {index for block in named[1:] for index in block.header}
    listed.update(*(block.repeats for block in named))
    top = rows[first.rows.start]
    for index in range(first.rows.stop, len(rows)):
        before = rows[index - 1]
        follows_a_gap = len(before) - before.count("") < 2
        if (
            index in listed
            or rows[index] == top
            or (follows_a_gap and finder.is_plainly_header(index))
        ):
            yield index


def _captions_over(index: int, floor: int, rows: Sequence[list[str]]) -> range:
    """Return the lone texts between a table's header and a blank row above it."""
    top = start = index
    while top > floor and sum(map(bool, rows[top - 1])) < 2:
        top -= 1
        start = start if any(rows[top]) else top
    return range(start, index)


def _says_the_same(last: Block, block: Block) -> bool:
    """Tell whether later headers only repeat a table's, as on each page of a printed form."""
    pairs = zip_longest(last.columns, block.columns, fillvalue=Column(""))
    return all(
        not later.header
        or header_key(later.header) == header_key(column.header)
        or (later.target and (later.target, later.label) == (column.target, column.label))
        for column, later in pairs
    )
