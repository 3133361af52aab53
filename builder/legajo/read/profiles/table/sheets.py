"""Decides which sheets of a file hold records, and hands their tables to a profile."""

import re
from collections.abc import Iterable, Sequence

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.read.containers.sheets.sheet import Sheet, check_table
from legajo.read.profiles.table.instructions import heed_sheet_of_notes
from legajo.read.profiles.table.layout import find_blocks
from legajo.read.profiles.table.numbering import number_within_sheets
from legajo.read.profiles.table.profile import Block, HeaderReader, TableProfile
from legajo.read.raw import Table
from legajo.read.source import Source
from legajo.text.cleaning import shorten
from legajo.text.comparing import fold

NO_HEADERS = ProblemKind(
    "table-no-headers",
    Severity.ERROR,
    N_("No row of headers was found: there is no column for the title or the reference code."),
    N_(
        "Head a column Title or Reference code, or map the columns in legajo.toml. "
        "If the file holds no records, move it out of records/."
    ),
)
SHEET_UNREAD = ProblemKind(
    "sheet-no-headers",
    Severity.ERROR,
    N_("This sheet seems to hold records, but has no column for the title or the reference code."),
    N_("Head a column Title, or map it in legajo.toml. To leave it out, begin its name with _."),
)
SHEET_SKIPPED = ProblemKind(
    "sheet-skipped",
    Severity.WARNING,
    N_("This sheet has no column for the title or the reference code, so it was left out."),
    N_("If it holds records, head a column Title, or map its columns in legajo.toml."),
)
SHEET_ASIDE = ProblemKind(
    "sheet-set-aside",
    Severity.ADVICE,
    N_("By its name this sheet holds instructions, lists or working notes, so it was left out."),
    N_("If it holds records, give it another name."),
)

_HELP_SHEET = re.compile(
    rf"""
    {any_of("sheets", "help", "names")}                             # listas
    (?: [ ] {any_word("sheets", "help", "of")} [ ] .* | [ ] \d+ )?  # de valores, 2
    """,
    re.VERBOSE,
)
# What drop-down lists are made for.
_LISTED = {"level_column", "level", "form", "material", "language", "status", "access", "place", ""}


def read_tables(tables: Iterable[Table], profiles: Sequence[TableProfile], source: Source) -> None:
    """Read the sheets that hold records, and account for the rows of the others."""
    reader = HeaderReader(source.settings, profiles)
    sheets = [
        table if isinstance(table, Sheet) else Sheet(table.origin, table.rows) for table in tables
    ]
    for sheet in sheets:
        check_table(sheet)
    headed = [
        (sheet, [] if sheet.origin.sheet.startswith("_") else find_blocks(sheet, reader))
        for sheet in sheets
        if any(map(any, sheet.rows))
    ]
    if any(block.has("title") for _, blocks in headed for block in blocks):
        headed = [(sheet, [] if _only_helps(sheet, found) else found) for sheet, found in headed]
    for sheet, blocks in headed:
        for block in blocks:
            _read_block(block, source)
        if not blocks:
            _pass_over(sheet, source, is_alone=not any(others for _, others in headed))
    for sheet in (sheet for sheet, blocks in headed if not blocks):
        heed_sheet_of_notes(sheet, source)
    number_within_sheets(source.reading)


def _read_block(block: Block, source: Source) -> None:
    source.reading.profile = source.reading.profile or block.profile.setting
    source.reading.columns_mapped.update(
        column.setting for column in block.columns if column.setting
    )
    block.profile.read(block, source)


def _only_helps(sheet: Sheet, blocks: list[Block]) -> bool:
    """Tell whether a sheet holds only instructions or drop-down lists.

    A series may be called "Instrucciones" too; its sheet has a title and other columns.
    """
    targets = {column.target for block in blocks for column in block.columns}
    is_described = "title" in targets and len(targets - {""}) > 1
    return targets <= _LISTED or (_is_named_as_help(sheet) and not is_described)


def _is_named_as_help(sheet: Sheet) -> bool:
    name = sheet.origin.sheet
    return name.startswith("_") or bool(_HELP_SHEET.fullmatch(fold(name)))


def _pass_over(sheet: Sheet, source: Source, *, is_alone: bool) -> None:
    """Count and report a sheet that is not read. `is_alone` means that no other is read either."""
    rows = [row for row in sheet.rows if any(row)]
    source.reading.skipped.append(Skipped(sheet.origin, N_("rows of other sheets"), len(rows)))
    if is_alone and not sheet.origin.sheet.startswith("_"):
        kind = NO_HEADERS
    elif _is_named_as_help(sheet):
        kind = SHEET_ASIDE
    else:
        kind = SHEET_UNREAD if _holds_records(rows) and not sheet.is_hidden else SHEET_SKIPPED
    source.report(kind.at(sheet.origin, value=shorten(" | ".join(filter(None, rows[0])), 120)))


def _holds_records(rows: list[list[str]]) -> bool:
    """Tell whether most rows fill several cells, one with a number; lists and prose do not."""
    filled = [list(filter(None, row)) for row in rows]
    alike = sum(
        bool(re.search(r"\d" if len(cells) > 2 else r"\d{4}", " ".join(cells)))
        for cells in filled
        if len(cells) > 1
    )
    return alike * 2 >= len(rows)
