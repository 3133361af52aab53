"""A sheet: a table, with what a spreadsheet knows of its cells, and the limits on its size."""

import datetime
import re

from msgspec import field

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.raw import Table, tidy

TOO_LARGE = ProblemKind(
    "table-too-large",
    Severity.ERROR,
    N_("The table reaches row {rows} and column {columns}, which is more than can be read."),
    N_("Press Ctrl+End in the sheet and delete any stray cells, or split it into several files."),
)
CELL_TOO_LONG = ProblemKind(
    "cell-too-long",
    Severity.ERROR,
    N_("A cell holds more than {limit} characters."),
    N_("Shorten it. In a CSV file, check for a quotation mark that is out of place."),
)
UNPACKS_TOO_LARGE = ProblemKind(
    "workbook-too-large",
    Severity.ERROR,
    N_("Unpacked, the workbook would take {size} MB, far more than its records can need."),
    N_("Copy the records into a new workbook, or save each sheet as CSV."),
)

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CELLS = 20_000_000  # rows times columns, blank cells included
LONGEST_CELL = 1_000_000
MOST_UNPACKED = 500_000_000

NO_VALUE = "#FORMULA!"  # a formula that was saved without its result

Place = tuple[int, int]  # row and column, from 0

_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|\\.')
_NOT_PLAIN = re.compile("[^ -~¡-¬®-ÁÄ-ÿ]")  # Â and Ã may be signs of double encoding
_FIXED_DIGITS = re.compile(r"(0+)(?:\.(0+))?")


class Number(str):
    """A cell that the spreadsheet stored as a number, so that zeros may have been dropped."""


class Day(str):
    """A cell that the spreadsheet stored as a date."""


class Sheet(Table, frozen=True):
    """Rows and columns count from 0. A merged area is its first cell and its last."""

    merged: list[tuple[Place, Place]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_hidden: bool = False

    def put(self, row: int, column: int, text: str) -> None:
        if not text:
            return
        check_size(self.origin, max(row + 1, len(self.rows)), column + 1)
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        cells.extend([""] * (column + 1 - len(cells)))
        cells[column] = text


class Survey:
    """What calamine does not tell about a sheet, found before it is allowed to load it."""

    def __init__(self) -> None:
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.failed: dict[Place, str] = {}
        self.formats: dict[Place, str] = {}


def check_size(origin: Origin, rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise BuildError(TOO_LARGE.at(origin, rows=rows, columns=columns))


def check_table(table: Table) -> None:
    check_size(table.origin, len(table.rows), max(map(len, table.rows), default=0))
    for number, cells in enumerate(table.rows, 1):
        if cells and max(map(len, cells)) > LONGEST_CELL:
            origin = Origin(table.origin.file, table.origin.sheet, number)
            raise BuildError(CELL_TOO_LONG.at(origin, limit=LONGEST_CELL))


def telling_formats(custom: dict[int, str]) -> dict[int, str]:
    """By number, the formats that show more or less than the value: 007, 1.10, March 1950."""
    codes = {2: "0.00", 17: "mmm-yy"} | custom
    plain = {n: _LITERAL.sub("", code).partition(";")[0].lower() for n, code in codes.items()}
    return {
        number: code
        for number, code in plain.items()
        if (_FIXED_DIGITS.fullmatch(code) and code != "0") or ("y" in code and "d" not in code)
    }


def tidy_cell(text: str) -> str:
    """Most cells are plain Latin letters, which need only their spaces trimmed."""
    return tidy(text) if _NOT_PLAIN.search(text) else " ".join(text.split())


def as_typed(cell: object, number_format: str = "") -> str:
    """Undo the spreadsheet's typing: 1600.0 was typed as 1600."""
    match cell:
        case str():
            return tidy_cell(cell)
        case bool():
            return str(cell).lower()
        case float() | int():
            if (fixed := _FIXED_DIGITS.fullmatch(number_format)) and abs(cell) < 1e15:
                decimals = len(fixed[2] or "")
                if round(cell, decimals) == cell:
                    return f"{cell:0{len(number_format)}.{decimals}f}"
            return Number(f"{cell:.15g}")
        case datetime.date():
            length = 19 if "y" not in number_format else 7 if "m" in number_format else 4
            return Day(str(cell)[:length].removesuffix(" 00:00:00"))
        case _:
            return str(cell)
