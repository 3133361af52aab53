"""What a spreadsheet does to codes and dates: undone where that is certain, else reported."""

import datetime
import re
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Mark
from legajo.notation.vocabulary.lookup import any_word
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Day, Number
from legajo.read.profiles.table.body import Line
from legajo.read.source import Source

CODE_RETYPED = ProblemKind(
    "code-retyped",
    Severity.ERROR,
    N_("The spreadsheet has changed this code into a date or a number: 1-2 to 1 Feb, 1.10 to 1.1."),
    N_("Format the column as Text, and type the code again."),
)
NUMBER_RETYPED = structs.replace(CODE_RETYPED, code="number-retyped", severity=Severity.WARNING)
DATE_RETYPED = ProblemKind(
    "date-retyped",
    Severity.WARNING,
    N_("The spreadsheet seems to have changed this date. It was read as {date}."),
    N_("Format the column as Text, and type the date again."),
)
YEARS_AS_DAYS = ProblemKind(
    "years-as-days",
    Severity.WARNING,
    N_("These dates may be years that are formatted as dates: this one would be {year}."),
    N_("If so, format the column as General. If not, format it as Text and type the dates again."),
)
CELL_FAILED = ProblemKind(
    "cell-error",
    Severity.WARNING,
    N_("The cell holds an error, or a formula without its result. It was left out."),
    N_("Open the file in a spreadsheet, correct the formula and save it."),
)
PLACE_FAILED = ProblemKind(
    "cell-error-withholds",
    Severity.WARNING,
    N_("The cell holds an error, or a formula without its result, so the unit is withheld."),
    N_("Open the file in a spreadsheet, correct the formula and save it."),
)

_CODES = ("reference", "identifier", "id", "number", "parent", "parent_id")
_DATES = ("date", "start", "end", "closed_until")
# Without these it is not known whether the unit, or one above it, is closed.
_DECISIVE = (*WITHHOLDING_TARGETS, "reference", "parent", "parent_id", "path", "level_column")
_FAILED = re.compile(
    r"""
      \#N/[AD]                         # #N/A
    | \#[¡¿]? [A-ZÚÑ/_]{3,} 0? [!?]    # #REF!, #¡DIV/0!, #¿NOMBRE?
    | \#{4,}                           # #####
    | Err:5\d\d                        # Err:502
    """,
    re.VERBOSE,
)
_MANGLED = re.compile(
    rf"""
      \d ([.,]\d+)? E\+\d\d                                             # 1,2E+11
    | \d\d? [-/] (?i:{any_word("dates", "spreadsheet", "months")}) \.?  # 1-Feb
    """,
    re.VERBOSE,
)
_WHOLE = re.compile(r"(\d+)\.0")
_GROUPED_YEAR = re.compile(r"([12])[., ](\d{3})|(\d{4})[.,]0+")  # 1.950, 1950.0
_DAY_ZERO = datetime.date(1899, 12, 30)
_YEARS = range(1400, 2200)


def undo_retyping(lines: Sequence[Line], columns: Sequence[Column], source: Source) -> None:
    """Undo or report the spreadsheet's changes to the cells, column by column, in place.

    Afterwards the cells that are read are plain text.
    """
    for index, column in enumerate(columns):
        if column.target in ("", "private"):
            continue
        filled = [line for line in lines if index < len(line.cells) and line.cells[index]]
        for line in filled:
            cell = line.cells[index]
            if _FAILED.fullmatch(cell):
                is_decisive = column.target in _DECISIVE
                if is_decisive:
                    line.marks.add(Mark.UNKNOWN_STATUS)
                kind = PLACE_FAILED if is_decisive else CELL_FAILED
                source.report(kind.at(line.origin, column.name, cell))
                line.cells[index] = ""
        if column.target in _CODES:
            _restore_codes(filled, index, column, source)
        elif column.target in _DATES:
            _restore_dates(filled, index, column, source)
        for line in filled:
            line.cells[index] = str(line.cells[index])


def _restore_codes(lines: Sequence[Line], index: int, column: Column, source: Source) -> None:
    seen: set[str] = set()
    for line in lines:
        cell = line.cells[index]
        if isinstance(cell, Day) or _MANGLED.fullmatch(cell) or _lost_digits(cell, seen):
            # A guess that the column holds codes is no ground for stopping the build.
            kind = NUMBER_RETYPED if column.is_guessed else CODE_RETYPED
            source.report(kind.at(line.origin, column.name, str(cell)))
        elif column.target in ("id", "number", "parent_id") and (whole := _WHOLE.fullmatch(cell)):
            line.cells[index] = whole[1]
        seen.add(cell)


def _lost_digits(cell: str, seen: set[str]) -> bool:
    """Tell whether a number has lost digits: a 1.1 that comes after 1.9 was typed as 1.10."""
    if not isinstance(cell, Number):
        return False
    whole, _, part = cell.partition(".")
    if not part.isdigit():
        return "e" in cell
    before = (f"{int(part + zeros) - 1}".zfill(n) for zeros in ("0", "00") for n in (1, 2, 3))
    return any(f"{whole}.{digits}" in seen for digits in before)


def _restore_dates(lines: Sequence[Line], index: int, column: Column, source: Source) -> None:
    days = [line for line in lines if isinstance(line.cells[index], Day)]
    years = [_year_behind(line.cells[index]) for line in days]
    if column.target == "closed_until":
        # No embargo ends in 1905: that is 2040 in a cell formatted as a date.
        for line, year in zip(days, years, strict=True):
            line.cells[index] = year or line.cells[index]
    elif days and all(years):
        first = days[0]
        source.report(
            YEARS_AS_DAYS.at(first.origin, column.name, str(first.cells[index]), year=years[0])
        )
    for line in lines:
        cell = line.cells[index]
        if grouped := _GROUPED_YEAR.fullmatch(cell):
            line.cells[index] = "".join(filter(None, grouped.groups()))
        elif meant := _date_behind(cell):
            line.cells[index] = meant
            source.report(DATE_RETYPED.at(line.origin, column.name, str(cell), date=meant))


def _year_behind(day: str) -> str:
    """Return the year that shows as this day when its cell is formatted as a date, if any."""
    if not re.fullmatch(r"190[3-6]-\d\d-\d\d", day):
        return ""
    serial = (datetime.date.fromisoformat(day) - _DAY_ZERO).days
    return str(serial) if serial in _YEARS else ""


def _date_behind(cell: str) -> str:
    """Return the date that a number was typed as, if any.

    It may be a count of days from 1900, or a year whose point was taken for a decimal one.
    """
    if len(cell) == 5 and cell.isdecimal() and 10_000 <= int(cell) < 73_000:
        return str(_DAY_ZERO + datetime.timedelta(int(cell)))
    if isinstance(cell, Number) and re.fullmatch(r"1\.[4-9]\d?|2\.0\d", cell):
        return cell.replace(".", "").ljust(4, "0")
    return ""
