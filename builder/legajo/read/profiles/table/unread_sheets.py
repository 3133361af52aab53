"""Accounts for the sheets that are not read, and asks about those that may hold records."""

import re
from collections.abc import Sequence

from msgspec import structs

from legajo.archive.settings.answers import KEEP_BACK, file_setting, settle, storing
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.read.columns.inference import values as signs
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.profiles.table.meanings import Weighed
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
    N_("If it holds records, head a column Title. To say what it is, run: legajo review"),
)
ROWS_EMPTY = ProblemKind(
    "rows-empty",
    Severity.ERROR,
    N_("No column was understood that tells one row from another, so every page would be empty."),
    N_("Head a column Title or Description, or run: legajo review"),
)
SCRATCH = ProblemKind(
    "sheet-scratch",
    Severity.WARNING,
    N_("This sheet is unlike the workbook's main one, and may be working notes. It is withheld."),
    N_("To confirm it, or to publish it all the same, run: legajo review"),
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


def is_named_as_help(sheet: Sheet) -> bool:
    name = sheet.origin.sheet
    return name.startswith("_") or bool(_HELP_SHEET.fullmatch(fold(name)))


def pass_over(sheet: Sheet, tables: Sequence[Weighed], source: Source, *, is_alone: bool) -> None:
    """Count and report a sheet that is not read. `is_alone` means that no other is read either.

    `tables` are those that were found on it, though none of their columns names a unit.
    """
    rows = [row for row in sheet.rows if any(row)]
    source.reading.skipped.append(Skipped(sheet.origin, N_("rows of other sheets"), len(rows)))
    first_row = shorten(" | ".join(filter(None, rows[0])), 120)
    if sheet.origin.sheet.startswith("_") or (is_named_as_help(sheet) and not is_alone):
        source.report(SHEET_ASIDE.at(sheet.origin, value=first_row))
        return
    kind = SHEET_SKIPPED if not is_alone else ROWS_EMPTY if tables else NO_HEADERS
    items = (Item(sheet.origin, first_row, sheet.origin.sheet or sheet.origin.file),)
    doubt = Doubt(
        kind=kind, holding=Holding.PARTS, origin=sheet.origin, items=items, is_reported=is_alone
    )
    if is_alone:
        source.report(doubt.problem)
    elif settle(doubt, source.settings.privacy.answers).published:
        source.report(SHEET_UNREAD.at(sheet.origin, value=first_row))
        return
    if header := _likeliest_title(tables):
        change = file_setting(sheet.origin.file, "columns", header, value="title")
        read = Answer("title", N_("It holds records: “{header}” is their title"), (change,))
    elif is_alone:
        return
    else:
        change = storing(doubt, "publish", items)
        read = Answer("stop", N_("It holds records: build nothing until it has headers"), (change,))
    skip = file_setting(sheet.origin.file, "skip", value=True)
    leave = Answer("withhold", KEEP_BACK, (skip if is_alone else storing(doubt, "withhold"),))
    details = (("header", header),)
    source.ask(structs.replace(doubt, details=details, answers=(leave, read), exhaustive=True))


def _likeliest_title(tables: Sequence[Weighed]) -> str:
    """Return the header of the unknown column that has most distinct texts, if there is one."""
    columns = [
        c for table in tables for c in table.filled("") if c.header and c.values.are(signs.WORDS)
    ]
    return (
        str(max(columns, key=lambda column: len(column.values.distinct)).header) if columns else ""
    )
