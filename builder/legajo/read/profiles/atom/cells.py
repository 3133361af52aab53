"""Rewrites AtoM's parallel lists (events, boxes, identifiers) as the cells of an ordinary row."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from legajo.i18n.languages import N_
from legajo.model.record import Mark
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.recognition import Column
from legajo.read.profiles.atom.recognition import is_list
from legajo.read.profiles.table.rows import Row, marks_of
from legajo.read.source import Source
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

Cell = tuple[Column, str]

# The events whose actors made or gathered the records. An event with no type is a creation.
_CREATION = re.compile(any_of("description", "events", "creation") + "?")


def split_list(cell: str) -> list[str]:
    """Split a cell at "|". A blank or NULL keeps its place, so that the lists stay parallel."""
    return ["" if value == "NULL" else value for value in map(str.strip, cell.split("|"))]


def _parallel_values(row: Row, *names: str) -> Iterator[tuple[str, ...]]:
    """Yield the first values of the named columns' lists together, then the second, and so on."""
    lists = [split_list(next((cell for _, cell in row.of(f"atom:{name}")), "")) for name in names]
    return filter(any, zip_longest(*lists, fillvalue=""))


def as_ordinary_row(row: Row, *, without: str = "") -> Row:
    """Return the row with AtoM's lists as separate cells, less those of the target `without`."""
    cells: list[Cell] = []
    for column, cell in row.cells:
        if column.target != without:
            cells += [
                (column, value) for value in (split_list(cell) if is_list(column) else (cell,))
            ]
    cells += [*_events(row), *_boxes(row), *_other_identifiers(row)]
    return Row(row.origin, [column for column, _ in cells], [text for _, text in cells], row.marks)


def closing_marks(row: Row, source: Source) -> frozenset[Mark]:
    """Return the marks of a row that is not a unit.

    Only a unit can wait for a date, so an embargo on anything else withholds it outright.
    """
    embargo = [Mark.RESTRICTED] if row.of("closed_until") else []
    return frozenset((*marks_of(row, source), *embargo))


def _events(row: Row) -> Iterator[Cell]:
    """Yield a creation as the unit's creator and dates, and any other event as notes."""

    def cell(name: str, target: str, text: str, label: str = "") -> Cell:
        return Column(row.header(f"atom:{name}"), target, label, is_whole=True), text

    names = ("type", "actor", "dates", "starts", "ends", "history", "remark", "where")
    for kind, actor, dates, start, end, history, remark, place in _parallel_values(row, *names):
        if _CREATION.fullmatch(fold(kind)):
            yield cell("actor", "creator", actor)
            yield cell("dates", "date", dates)
            yield cell("starts", "start", start)
            yield cell("ends", "end", end)
            yield cell("history", "history", history)
            yield cell("remark", "notes", remark, N_("Note on the date"))
        else:
            span = dict.fromkeys(re.sub("(-00)+$", "", day) for day in (start, end) if day)
            told = ", ".join(filter(None, (actor, place, dates or " – ".join(span), remark)))
            yield cell("actor", "associated_name", actor, kind.lower())
            yield cell("type", "imprint", told, kind)
            yield cell("history", "notes", history, actor or kind)
        yield cell("where", "associated_place", place)


def _boxes(row: Row) -> Iterator[Cell]:
    """Yield each physical object as a location, with its type unless its name says that."""
    kind = ""
    for name, stated in _parallel_values(row, "box", "box_type"):
        kind = stated or kind
        is_said = not kind or fold(kind) in fold(name)
        text = name if is_said else f"{kind} {name}"
        yield Column(row.header("atom:box"), "location"), one_line(text) if name else ""


def _other_identifiers(row: Row) -> Iterator[Cell]:
    for number, label in _parallel_values(row, "other_id", "other_id_label"):
        yield Column("", "imprint", label or N_("Other identifier"), is_whole=True), number
