"""Knows a table of donors, readers or loans, which is not one of units."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.inference.header_words import words_in
from legajo.read.columns.recognition import Column, is_last_resort_title
from legajo.read.profiles.table.profile import Block
from legajo.read.profiles.table.rows import Row
from legajo.read.source import Source
from legajo.text.comparing import fold

NOT_UNITS = ProblemKind(
    "sheet-of-people",
    Severity.WARNING,
    N_("This seems to be a list of donors, readers or loans, so its rows are withheld."),
    N_("Move it out of records/, or begin the sheet's name with _. Or run: legajo review"),
)

_NAME, _MAYBE_NAME = (
    re.compile(rf"(?:\w+ (?:de|of) )?{any_of('sheets', 'people', key)}(?: \w+)?")
    for key in ("names", "maybe")
)
_CONTACT, _LOAN = (re.compile(any_of("sheets", "people", key)) for key in ("contact", "loan"))
_DESCRIPTIVE = {"scope", "extent", "level", "level_column", "path", "parent"}
_OF_UNITS = {*_DESCRIPTIVE, "creator", "location", "container", "file", "link", "form", "subject"}


def doubt_people(block: Block, rows: Sequence[Row], source: Source) -> None:
    """Put a whole table in doubt if its name and its headers are those of such a list."""
    table = block.sheet.origin
    headers = [fold(column.name) for column in block.columns if not column.setting]
    names = (table.sheet, PurePosixPath(table.file).stem)
    is_named_so, may_be_named_so = (
        any(sign.fullmatch(fold(name)) for name in names) for sign in (_NAME, _MAYBE_NAME)
    )
    has_contacts = any(map(_CONTACT.match, headers))
    has_loans = any(_is_of_loans(block, index) for index in range(len(block.columns)))
    has_title = any(map(_is_plainly_title, block.columns))
    is_of_names = not any(column.target in _OF_UNITS for column in block.columns) and any(
        column.target == "title" and _is_a_name(column) for column in block.columns
    )
    if has_title and any(column.target in _DESCRIPTIVE for column in block.columns):
        is_such_a_list = is_named_so and (has_contacts or has_loans)
    else:
        lesser_signs = may_be_named_so + has_contacts + (not has_title) + is_of_names
        is_such_a_list = is_named_so or has_loans or lesser_signs > 1
    if rows and is_such_a_list:
        items = tuple(Item(row.origin, row.cells[-1][1]) for row in rows)
        source.ask(Doubt(kind=NOT_UNITS, holding=Holding.TABLE, origin=table, items=items))


def _is_plainly_title(column: Column) -> bool:
    if column.target != "title":
        return False
    if column.is_guessed:
        return not _is_a_name(column)
    return bool(column.setting) or not is_last_resort_title(column)


def _is_a_name(column: Column) -> bool:
    """Tell whether a header, such as "Nombre completo", may head people as well as things."""
    words = words_in(column.header)
    return words.has("name", "person") and words.senses.keys() <= {"name", "person", "filler"}


def _is_of_loans(block: Block, index: int) -> bool:
    """Tell whether a column is about loans in most rows. In a catalogue, few things are out."""
    column = block.columns[index]
    if column.setting or not _LOAN.match(fold(column.name)):
        return False
    rows = [block.sheet.rows[n] for n in block.body if any(block.sheet.rows[n])]
    return sum(any(row[index : index + 1]) for row in rows) * 2 > len(rows)
