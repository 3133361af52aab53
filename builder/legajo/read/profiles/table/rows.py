"""A row of a table: its cells by their meaning, and whatever in it withholds it."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.notation.dates import DateOrder, parse_deadline
from legajo.notation.locations import is_location_code
from legajo.read.columns.recognition import Column
from legajo.read.columns.status import mark_for
from legajo.read.columns.targets import CODE_PART, SPARE_TITLE
from legajo.read.source import Source
from legajo.text.cleaning import one_line

UNKNOWN_STATUS = ProblemKind(
    "status-unknown",
    Severity.WARNING,
    N_("It is not clear whether this value allows publishing, so the unit is withheld."),
    N_("Write yes or no; in a status column, published or draft. Blank is public."),
)
UNREADABLE_EMBARGO = ProblemKind(
    "embargo-unreadable",
    Severity.WARNING,
    N_("The end of the embargo cannot be read, so the unit is withheld."),
    N_("Write it like 2040 or 2040-06-30, or leave it blank."),
)


class Row:
    """The cells of a row that are mapped and not blank, each with its column."""

    def __init__(
        self,
        origin: Origin,
        columns: Sequence[Column],
        cells: Sequence[str],
        marks: Collection[Mark] = (),
    ) -> None:
        """Keep the cells that count. `marks` come from the sheet: the row is hidden, say."""
        self.origin = origin
        self.marks = marks
        self.cells = [
            (column, cell)
            for column, cell in zip(columns, cells, strict=False)
            if cell and column.target and cell != "NULL"
        ]
        self._by_target: dict[str, list[tuple[Column, str]]] = {}
        for column, cell in self.cells:
            self._by_target.setdefault(column.target, []).append((column, cell))

    def of(self, target: str) -> Sequence[tuple[Column, str]]:
        """Return all the cells that have this target, with their columns."""
        return self._by_target.get(target, ())

    def value(self, target: str) -> str:
        """Return the first cell that has this target, on one line; else nothing."""
        found = self._by_target.get(target)
        return one_line(found[0][1]) if found else ""

    def header(self, target: str) -> str:
        """Return the name of the column that `value` reads; else nothing."""
        found = self._by_target.get(target)
        return found[0][0].name if found else ""

    @cached_property
    def code(self) -> str:
        """The reference code, or else the identifier or the number; never a location code.

        A column headed "Código" may hold location codes, as ARNAD's worksheet does.
        """
        for target in ("reference", "identifier", "number"):
            if (code := self.value(target)) and not is_location_code(code):
                return code
        return ".".join(cell for _, cell in self.of(CODE_PART))

    @property
    def title(self) -> str:
        return self.value("title") or self.value(SPARE_TITLE)


def marks_of(row: Row, source: Source) -> Iterator[Mark]:
    """Yield the marks that withhold a row, and report any status that is not understood."""
    yield from row.marks
    for column, cell in (*row.of("status"), *row.of("restricted")):
        if mark := mark_for(column.target, cell):
            if mark is Mark.UNKNOWN_STATUS:
                source.report(UNKNOWN_STATUS.at(row.origin, column.name, cell))
            yield mark


def embargoes_of(row: Row, source: Source) -> Iterator[DateSpan]:
    """Yield the end of each embargo on a row, and report any that cannot be read."""
    for column, cell in row.of("closed_until"):
        # Where day and month could be swapped, the unit stays closed until both have passed.
        orders = (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
        spans = [parse_deadline(cell, tried) for tried in orders]
        yield from spans
        if not spans[-1].end:
            source.report(UNREADABLE_EMBARGO.at(row.origin, column.name, cell))
