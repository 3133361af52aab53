"""Writes a document's table into a sheet, with its columns as a reader sees them."""

from itertools import accumulate

from legajo.read.containers.documents.content import (
    TICKED,
    UNTICKED,
    Cell,
    Grid,
    Row,
    everything_in,
    paragraphs_in,
)
from legajo.read.containers.sheets.looks import Look, Run
from legajo.read.containers.sheets.sheet import CellPosition, Sheet, check_size
from legajo.read.raw import tidy

_BOXES = {TICKED: "true", UNTICKED: "false"}  # as a spreadsheet gives them


def width_of(grid: Grid) -> int:
    """Return the number of cells in the table's fullest row."""
    return max((len(row.cells) for row in grid.rows), default=0)


def text_of(cell: Cell) -> str:
    """Return a cell's text, with a line for each paragraph."""
    return tidy("".join(text for text, _ in _runs(cell)))


def append_grid(sheet: Sheet, grid: Grid) -> None:
    """Add a table's rows at the foot of a sheet, with their merges, comments and cancelled text."""
    top = len(sheet.rows)
    check_size(sheet.origin, top + len(grid.rows), width_of(grid))
    sheet.rows.extend([] for _ in grid.rows)
    columns = _Columns(grid)
    areas: dict[CellPosition, CellPosition] = {}  # the last position of each cell, by its first
    above: dict[int, CellPosition] = {}  # the cells that reach the row above, by their column
    for number, row in enumerate(grid.rows, top):
        if row.is_hidden:
            sheet.hidden_rows.add(number)
        reaching = {}
        for cell, (left, right) in zip(row.cells, columns.covered_by(row), strict=True):
            start = above.get(left) if cell.continues_above else None
            reaching[left] = start or (number, left)
            areas[reaching[left]] = (number, right)
            _put(sheet, (number, left), cell, is_covered=start is not None)
        above = reaching
    sheet.merged.extend((first, last) for first, last in areas.items() if first != last)


def _put(sheet: Sheet, at: CellPosition, cell: Cell, *, is_covered: bool) -> None:
    """Write one cell. Text that a merged cell covers is kept in the file, but never shown."""
    runs, text = _runs(cell), text_of(cell)
    sheet.put(*at, _BOXES.get(text, text))
    sheet.cancel(at, [(text, Look(is_undisplayed=True))] if is_covered else runs)
    paragraphs = list(paragraphs_in(cell.blocks))
    notes = [n for each in paragraphs for n in (*each.comments, *everything_in(each.asides))]
    if notes:
        sheet.comments[at] = "\n".join(notes)


def _runs(cell: Cell) -> list[Run]:
    written = (each for each in paragraphs_in(cell.blocks) if each.text)
    return [run for each in written for run in (*each.runs, ("\n", Look()))]


class _Columns:
    """A table's columns, which are the cells of its fullest row.

    The grid in the file will not do: it gains a column wherever a border is a little out of line.
    """

    def __init__(self, grid: Grid) -> None:
        self._edges = list(accumulate(grid.widths if all(grid.widths) else (), initial=0.0))
        fullest = max((row.cells for row in grid.rows), key=len, default=[])
        self._lefts = [self._edge(cell.start) for cell in fullest]
        self._rights = [self._edge(cell.start + cell.span) for cell in fullest]

    def _edge(self, index: int) -> float:
        """Return how far across a line of the grid is. Columns of unknown width are average."""
        known = len(self._edges) - 1
        if index <= known:
            return self._edges[index]
        return self._edges[-1] / known * index if known else index

    def covered_by(self, row: Row) -> list[tuple[int, int]]:
        """Return the first and the last column of each of a row's cells."""
        if len(row.cells) == len(self._lefts):
            return [(n, n) for n in range(len(row.cells))]
        covered, free = [], 0
        for number, cell in enumerate(row.cells):
            last = len(self._lefts) - len(row.cells) + number  # leaves room for the other cells
            left = _nearest(self._lefts, self._edge(cell.start), range(free, last + 1))
            end = self._edge(cell.start + cell.span)
            right = _nearest(self._rights, end, range(left, last + 1))
            covered.append((left, right))
            free = right + 1
        return covered


def _nearest(edges: list[float], edge: float, among: range) -> int:
    return min(among, key=lambda n: abs(edges[n] - edge))
