"""Makes one record from one row of a table."""

import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.heading import Heading
from legajo.model.labels import FORMER_CODE
from legajo.model.location import ShelfMark
from legajo.model.record import ControlNumber, Placement, Pointer, Record, Step
from legajo.model.unit import DigitalObject, Link, Material, Note, Unit
from legajo.notation.access import reads_as_open
from legajo.notation.addresses import link_or_file
from legajo.notation.codes import is_placeholder
from legajo.notation.dates import DateOrder
from legajo.notation.levels import parse_level
from legajo.notation.locations import is_location_code
from legajo.notation.markup.cells import without_markup
from legajo.notation.materials import parse_material
from legajo.read.columns.recognition import Column
from legajo.read.columns.status import is_tick
from legajo.read.columns.targets import (
    HEADINGS,
    HIDDEN_ACCESS,
    NAMED_CONTAINER,
    SPARE_DATE,
    SPARE_TITLE,
    TEXTS,
    TICK,
)
from legajo.read.profiles.table.dates import date_of
from legajo.read.profiles.table.level_columns import Levels
from legajo.read.profiles.table.markup import with_rich_text
from legajo.read.profiles.table.paths import Located
from legajo.read.profiles.table.rows import Row, embargoes_of, marks_of
from legajo.read.source import Source
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

_PIPE = re.compile(r"\|")
_BETWEEN_SUBDIVISIONS = re.compile("--|—")
_BETWEEN_SHELF_MARKS = re.compile(r"[|\n]")
_BETWEEN_TERMS = re.compile(r"[|;\n]")
_BETWEEN_KEYWORDS = re.compile(r"[|;,\n]")
_BETWEEN_FILES = re.compile(
    r"""
      [|\n]                # a.jpg|b.jpg
    | ;\s                  # a; b
    | (?<=\.\w{3}) [;,]    # a.jpg,b.jpg
    | (?<=\.\w{4}) [;,]    # a.tiff;b.tiff
    """,
    re.VERBOSE,
)
_ANCHOR = re.compile(r"""<a\s[^>]*?(https?://[^\s"'<>]+)""", re.IGNORECASE)
_LANGUAGE_CODES = re.compile(r"[a-z]{2,3}(?:\s*[|;,]\s*[a-z]{2,3})*")  # es|pt, spa; por
_RESOURCES = ("link", "file", "file_back")
_NO_STEP = Step("")
_ELEMENT_ORDER = {element: index for index, element in enumerate(Element)}


class Position(NamedTuple):
    """What only the whole table can tell about a row."""

    located: Located
    order: int
    levels: Levels = Levels()
    date_order: DateOrder | None = None  # if its columns' values show one
    nested_in: int | None = None
    below_row: int = 0


def read_row(row: Row, position: Position, source: Source) -> Record:
    """Return the record that a row describes, and report its doubtful values."""
    level = parse_level(row.value("level"))
    path, own = _steps(position)
    shelf_marks = _shelf_marks(row, source)
    material = parse_material(row.value("material")) or parse_material(row.value("form"))
    if not material and any(mark.prints for mark in shelf_marks):
        material = Material.PHOTOGRAPH
    number = row.value("id") or row.value("number")
    resources = list(_resources(row))
    unit = Unit(
        title=row.title or own.name,
        reference=row.code,
        date=date_of(row, position.date_order, source),
        level=level or own.level,
        material=material,
        languages=tuple(
            code
            for _, cell in row.of("language")
            if _LANGUAGE_CODES.fullmatch(cell)
            for code in re.findall("[a-z]+", cell)
        ),
        notes=tuple(sorted(_notes(row), key=lambda note: _ELEMENT_ORDER[note.element])),
        headings=tuple(dict.fromkeys(_headings(row, source))),
        shelf_marks=tuple(shelf_marks),
        links=tuple(resource for resource in resources if isinstance(resource, Link)),
        digital_objects=tuple(
            resource for resource in resources if isinstance(resource, DigitalObject)
        ),
    )
    return Record(
        origin=row.origin,
        unit=with_rich_text(unit, markdown=source.has_markdown),
        placement=Placement(
            parents=tuple(_parents(row)),
            path=path,
            own_step=own.name,
            under=source.settings.under,
            order=position.order,
            nested_in=position.nested_in,
            below_row=position.below_row,
        ),
        is_local=row.code != row.value("reference"),
        control=ControlNumber(number) if number else None,
        former_codes=_former_codes(row),
        marks=frozenset(marks_of(row, source)),
        closed_until=tuple(embargoes_of(row, source)),
        not_open=not all(
            reads_as_open(cell, source.settings.privacy.open_access)
            for _, cell in row.of(HIDDEN_ACCESS)
        ),
    )


def _split(cell: str, separator: re.Pattern[str]) -> list[str]:
    return [part for part in map(str.strip, separator.split(cell)) if part and part != "NULL"]


def _resources(row: Row) -> Iterator[Link | DigitalObject]:
    """Yield the row's links and files. A back follows the front at its place in the other list."""
    if not any(map(row.of, _RESOURCES)):
        return
    links, fronts, backs = (
        [
            link_or_file(address, column.label)
            for column, cell in row.of(target)
            for address in _ANCHOR.findall(cell) or _split(cell, _BETWEEN_FILES)
        ]
        for target in _RESOURCES
    )
    yield from links
    for front, back in zip_longest(fronts, backs):
        if front:
            yield front
        if back:
            yield (
                DigitalObject(back.path, is_back=True) if isinstance(back, DigitalObject) else back
            )


def _values(column: Column, cell: str, separator: re.Pattern[str]) -> list[str]:
    return [cell] if column.is_whole else _split(cell, separator)


def _steps(position: Position) -> tuple[tuple[Step, ...], Step]:
    """Return the ancestors that the row names, and the step that is the row itself, if any."""
    located, (steps, is_last_step, _) = position.located, position.levels
    if located.ancestors or located.own_step:
        return tuple(map(Step, located.ancestors)), Step(located.own_step)
    return (steps[:-1], steps[-1]) if is_last_step else (steps, _NO_STEP)


def _parents(row: Row) -> Iterator[Pointer]:
    for column, cell in row.of("parent_id"):
        yield Pointer(column.name, (ControlNumber(cell),), cell)
    for column, cell in row.of("parent"):
        name = one_line(cell)
        yield Pointer(column.name, (), name, name)


def _former_codes(row: Row) -> tuple[str, ...]:
    codes = [code for _, cell in row.of("former_code") for code in _split(cell, _BETWEEN_TERMS)]
    return tuple(code for code in codes if not is_placeholder(code))


def _notes(row: Row) -> Iterator[Note]:
    for code in _former_codes(row):
        yield Note(Element.OTHER_DETAILS, code, FORMER_CODE)
    for column, cell in row.cells:
        if column.target == "note":
            yield Note(Element.NOTES, cell, column.name)
        elif column.target in TEXTS:
            if column.target != "language" or not _LANGUAGE_CODES.fullmatch(cell):
                for text in _values(column, cell, _PIPE):
                    yield Note(TEXTS[column.target], text, column.label)
        elif column.target == "material" and not parse_material(cell):
            yield Note(Element.EXTENT, cell, column.name)
        elif column.target == TICK:
            yield Note(
                Element.EXTENT,
                column.name if is_tick(cell) else f"{column.name}: {cell}",
                column.label,
            )
        elif column.target in (SPARE_TITLE, SPARE_DATE) and not _stands_in(column, cell, row):
            yield Note(Element.OTHER_DETAILS, cell, column.label)
    # A second column of a kind that holds one value is shown, not dropped.
    for target in ("title", "reference", "identifier", "level"):
        for column, cell in row.of(target)[1:]:
            yield Note(Element.OTHER_DETAILS, cell, column.name)
    for target in ("identifier", "number"):
        if row.of(target) and row.code and row.value(target) != row.code:
            yield Note(Element.OTHER_DETAILS, row.value(target), N_("Other identifier"))


def _stands_in(column: Column, cell: str, row: Row) -> bool:
    """Tell whether a spare title or date says no more than the row's own, which it may be."""
    if column.target == SPARE_TITLE:
        return one_line(cell) == row.title
    return one_line(cell) == (row.value("date") or row.value("start") or row.value(SPARE_DATE))


def _headings(row: Row, source: Source) -> Iterator[Heading]:
    for column, cell in row.cells:
        if column.target in HEADINGS:
            separator = _BETWEEN_KEYWORDS if column.target == "keywords" else _BETWEEN_TERMS
            terms = without_markup(cell, markdown=source.has_markdown)
            for term in filter(None, _values(column, terms, separator)):
                name, *subdivisions = _split(term, _BETWEEN_SUBDIVISIONS) or [term]
                yield Heading(*HEADINGS[column.target], name, tuple(subdivisions), column.label)


def _shelf_marks(row: Row, source: Source) -> list[ShelfMark]:
    """Return the row's locations and location codes, then its containers as one shelf mark."""
    marks = []
    for column, cell in row.cells:
        is_coded = column.target in ("reference", "identifier", "number") and is_location_code(cell)
        if is_coded or column.target == "location":
            marks += source.shelf_marks(_split(cell, _BETWEEN_SHELF_MARKS), row.origin, column.name)
    containers = [
        cell if fold(cell).startswith(fold(name)) else f"{name} {cell}"
        for column, cell in row.of("container")
        if (name := column.label or column.name)
    ]
    containers += [cell for _, cell in row.of(NAMED_CONTAINER)]
    return [*marks, ShelfMark(one_line(", ".join(containers)))] if containers else marks
