"""Decides which sheets of a file hold records, and hands their tables to a profile."""

from collections.abc import Iterable, Sequence

from legajo.model.doubt import Doubt, Holding, Item
from legajo.read.columns.recognition import header_key
from legajo.read.columns.schemes.scheme import Scheme
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Sheet, check_table
from legajo.read.profiles.table.instructions import heed_sheet_of_notes
from legajo.read.profiles.table.layout import find_blocks
from legajo.read.profiles.table.meanings import Weighed, settle_meanings, weigh
from legajo.read.profiles.table.named_headers import named_blocks
from legajo.read.profiles.table.numbering import number_within_sheets
from legajo.read.profiles.table.profile import Block, HeaderReader, TableProfile
from legajo.read.profiles.table.unread_sheets import SCRATCH, is_named_as_help, pass_over
from legajo.read.raw import Table
from legajo.read.source import Source

# What drop-down lists are made for.
_LISTED = {"level_column", "level", "form", "material", "language", "status", "access", "place", ""}


_NAMING = ("title", "scope", "reference", "identifier", "number", "path", "location")
# A row that has only these is like every other.
_SHARED = ("level_column", "level", "order", *WITHHOLDING_TARGETS)
# A sheet that has most of these describes units, whatever the other sheets are like.
_OF_AN_INVENTORY = (
    ("title",), ("scope",), ("reference", "identifier", "number"), ("date", "start"),
    ("creator",), ("location", "container"),
)  # fmt: skip


def read_tables(
    tables: Iterable[Table],
    profiles: Sequence[TableProfile],
    schemes: Sequence[Scheme],
    source: Source,
) -> None:
    """Read the sheets that hold records, and account for the rows of the others."""
    reader = HeaderReader(source.settings, profiles, schemes)
    sheets = [
        table if isinstance(table, Sheet) else Sheet(table.origin, table.rows) for table in tables
    ]
    for sheet in sheets:
        check_table(sheet)
    found = _tables_of([sheet for sheet in sheets if any(map(any, sheet.rows))], reader)
    readable = [table for _, own in found if any(map(_names_units, own)) for table in own]
    for table in readable:
        _read_table(table, readable, source)
    unread = [(sheet, own) for sheet, own in found if not any(map(_names_units, own))]
    for sheet, own in unread:
        pass_over(sheet, own, source, is_alone=not readable)
    for sheet, _ in unread:
        heed_sheet_of_notes(sheet, source)
    number_within_sheets(source.reading)


def _tables_of(sheets: Sequence[Sheet], reader: HeaderReader) -> list[tuple[Sheet, list[Weighed]]]:
    """Return each sheet with its tables. One that is for help, by its name, has none."""
    is_open = [not sheet.origin.sheet.startswith("_") for sheet in sheets]
    named = [named_blocks(s, reader) if o else [] for s, o in zip(sheets, is_open, strict=True)]
    has_titles = any(block.has("title") for blocks in named for block in blocks)
    has_main_sheet = has_titles or not all(map(is_named_as_help, sheets))
    found = []
    for sheet, blocks in zip(sheets, named, strict=True):
        first_release = [] if has_titles and _only_helps(sheet, blocks) else blocks
        is_aside = is_named_as_help(sheet) and (
            has_main_sheet or sheet.origin.sheet.startswith("_")
        )
        final = [] if is_aside and not first_release else find_blocks(sheet, blocks, reader)
        for block in final:
            above = [each for each in first_release if each.header.start < block.body.stop]
            block.first_release = list(above[-1].columns) if above else []
        found.append((sheet, [weigh(block, reader) for block in final]))
    return found


def _only_helps(sheet: Sheet, blocks: list[Block]) -> bool:
    """Tell whether, by its listed headers, a sheet holds only instructions or drop-down lists.

    A series may be called "Instrucciones" too; its sheet has a title and other columns.
    """
    targets = {column.target for block in blocks for column in block.columns}
    is_described = "title" in targets and len(targets - {""}) > 1
    return targets <= _LISTED or (is_named_as_help(sheet) and not is_described)


def _names_units(table: Weighed) -> bool:
    """Tell whether a table's rows would be more than empty pages, or it is a blank form."""
    block = table.block
    if block.kind or not any(column.values.filled for column in table.columns):
        return bool(block.kind or block.first_release or table.scheme)
    if not (block.first_release or table.scheme):
        return bool(table.filled(*_NAMING)) and len(table.filled()) > 1
    places = list(zip(*(each.values.cells for each in table.filled("level_column")), strict=True))
    return (
        len(table.filled()) > len(table.filled(*_SHARED)) or len(set(places)) * 2 > len(places) > 0
    )


def _read_table(table: Weighed, readable: Sequence[Weighed], source: Source) -> None:
    block, reading = table.block, source.reading
    reading.columns_mapped.update(column.setting for column in block.columns if column.setting)
    settle_meanings(table, source)
    earlier = len(reading.records)
    block.profile.read(block, source)
    if reading.records[earlier:] and _is_scratch(table, readable):
        items = tuple(Item(record.origin) for record in reading.records[earlier:])
        source.ask(
            Doubt(kind=SCRATCH, holding=Holding.TABLE, origin=block.sheet.origin, items=items)
        )


def _is_scratch(table: Weighed, readable: Sequence[Weighed]) -> bool:
    """Tell whether a table that only inference reads is unlike an inventory, and the main one."""

    def traits(each: Weighed) -> int:
        return sum(bool(each.filled(*targets)) for targets in _OF_AN_INVENTORY)

    main = max(readable, key=lambda t: (bool(t.block.first_release), traits(t), len(t.block.body)))
    if table.block.first_release or main.block.sheet.origin == table.block.sheet.origin:
        return False
    own, theirs = (
        {header_key(column.header) for column in each.filled()} for each in (table, main)
    )
    return traits(table) < 3 and len(own & theirs) * 2 <= len(own)
