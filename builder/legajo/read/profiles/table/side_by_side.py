"""Splits a table whose headers start again further right into the tables that it is."""

from collections.abc import Sequence

from msgspec import structs

from legajo.read.columns.inference.header_words import words_in
from legajo.read.columns.recognition import Column, header_key
from legajo.read.profiles.table.profile import Block


def split_side_by_side(block: Block) -> list[Block]:
    """Return the tables that stand side by side in a block; itself, if it is one."""
    spans = _between_blank_columns(block) or _repetitions(block)
    return [_side(block, span, n) for n, span in enumerate(spans, 1)] if spans else [block]


def _keys(block: Block, span: range) -> list[str]:
    return [header_key(block.columns[index].header) for index in span]


def _names_units(columns: Sequence[Column]) -> bool:
    return sum(bool(column.header) for column in columns) > 1 and any(
        column.target == "title"
        or words_in(column.header).has("title", "name", "description", "matter")
        for column in columns
    )


def _between_blank_columns(block: Block) -> list[range]:
    """Return the parts that blank columns divide, if each is a table of its own.

    One record may have two parts too, in two languages say. Those fill the same rows.
    """
    rows, width = block.sheet.rows, len(block.columns)
    blanks = [
        index
        for index, column in enumerate(block.columns)
        if not column.header and not any(any(rows[n][index : index + 1]) for n in block.body)
    ]
    edges = zip([-1, *blanks], [*blanks, width], strict=True)
    spans = [range(left + 1, right) for left, right in edges if right > left + 1]
    if len(spans) < 2:
        return []
    first, *others = (set(_keys(block, span)) for span in spans)
    if len(first) > 1 and all(keys == first for keys in others):
        return spans
    if not all(_names_units(block.columns[span.start : span.stop]) for span in spans):
        return []
    heights = {
        max((n for n in block.body if any(rows[n][span.start : span.stop])), default=0)
        for span in spans
    }
    is_repeated = all(len(first & keys) > 1 for keys in others)
    is_half_repeated = len(heights) > 1 and all(first & keys for keys in others)
    return spans if is_repeated or is_half_repeated else []


def _repetitions(block: Block) -> list[range]:
    """Return the parts of a row of headers that is one run of them, said several times over."""
    headed = [index for index, column in enumerate(block.columns) if column.header]
    whole = range(headed[0], headed[-1] + 1) if headed else range(0)
    keys = _keys(block, whole)
    for size in range(2, len(keys) // 2 + 1):
        if keys == keys[:size] * (len(keys) // size) and _names_units(
            block.columns[whole.start :][:size]
        ):
            return [range(start, start + size) for start in whole[::size]]
    return []


def _speaks_to_each(row: Sequence[str], span: range) -> bool:
    """Tell whether a row above the tables has one caption for this side, and more for others."""
    own = row[span.start : span.stop]
    return sum(map(bool, own)) == 1 < sum(map(bool, row)) and not any(c.endswith(":") for c in row)


def _side(block: Block, span: range, number: int) -> Block:
    """Return the block with the other sides blanked, so that its columns keep their place."""
    sheet = block.sheet
    rows = [
        row
        if n in block.above and not _speaks_to_each(row, span)
        else [""] * span.start + row[span.start : span.stop]
        for n, row in enumerate(sheet.rows)
    ]
    own = structs.replace(
        sheet,
        rows=rows,
        merged=[area for area in sheet.merged if area[0][1] in span],
        comments={
            at: text for at, text in sheet.comments.items() if at[1] in span or at[0] in block.above
        },
    )
    columns = [Column("")] * span.start + block.columns[span.start : span.stop]
    return structs.replace(block, sheet=own, columns=columns, side=number, facts=[])
