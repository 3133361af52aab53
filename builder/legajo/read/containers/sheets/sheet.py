"""A sheet: a table, with what a spreadsheet knows of its cells, and the limits on its size."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import field

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.read.containers.sheets.looks import Look, Run, remaining_text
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

CellPosition = tuple[int, int]  # row and column, from 0


class Number(str):
    """A cell that the spreadsheet stored as a number, so that zeros may have been dropped."""


class Day(str):
    """A cell that the spreadsheet stored as a date."""


class Cancelled(NamedTuple):
    """A cell with text that is struck through or made invisible. The sheet's rows still hold it."""

    remaining: str  # the cell without that text; empty if that is all of it
    is_struck: bool  # or else invisible


class Sheet(Table, frozen=True):
    """A table with its merged and hidden cells.

    Rows and columns count from 0. A merged area is its first cell and its last.
    """

    merged: list[tuple[CellPosition, CellPosition]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_hidden: bool = False
    cancelled: dict[CellPosition, Cancelled] = field(default_factory=dict)
    comments: dict[CellPosition, str] = field(default_factory=dict)
    banners: list[str] = field(default_factory=list)  # text over the sheet: boxes, page headers
    marks: dict[int, Mark] = field(default_factory=dict)  # rows that the file calls not public

    def put(self, row: int, column: int, text: str) -> None:
        """Set a cell, growing the sheet to reach it. Empty text changes nothing."""
        if not text:
            return
        check_size(self.origin, max(row + 1, len(self.rows)), column + 1)
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        cells.extend([""] * (column + 1 - len(cells)))
        cells[column] = text

    def cancel(self, at: CellPosition, runs: Sequence[Run]) -> None:
        """Note a cell as cancelled, if any of its runs is and has more than spaces."""
        if lost := [look for text, look in runs if look.cancels and tidy(text)]:
            is_struck = any(look.is_struck for look in lost)
            self.cancelled[at] = Cancelled(remaining_text(runs), is_struck)


class Survey:
    """What calamine does not tell about a sheet, found before it is allowed to load it."""

    def __init__(self) -> None:
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.failed: dict[CellPosition, str] = {}  # the error that a cell shows, such as #REF!
        self.formats: dict[CellPosition, str] = {}  # only those that `telling_formats` keeps
        self.thin_rows: set[int] = set()
        self.thin_columns: set[int] = set()
        self.looks: dict[CellPosition, Look] = {}  # only of cells that may be cancelled
        self.runs: dict[CellPosition, list[Run]] = {}  # of those among them that have rich text
        self.comments: dict[CellPosition, str] = {}
        self.banners: list[str] = []


def check_size(origin: Origin, rows: int, columns: int) -> None:
    """Stop if a table of this many rows and columns is past the limits."""
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        # As text, since a damaged file may state a number that no worker could send back.
        raise BuildError(TOO_LARGE.at(origin, rows=str(rows), columns=str(columns)))


def check_table(table: Table) -> None:
    """Stop if the table is too large, or one of its cells too long."""
    check_size(table.origin, len(table.rows), max(map(len, table.rows), default=0))
    for number, cells in enumerate(table.rows, 1):
        if cells and max(map(len, cells)) > LONGEST_CELL:
            origin = Origin(table.origin.file, table.origin.sheet, number)
            raise BuildError(CELL_TOO_LONG.at(origin, limit=LONGEST_CELL))
