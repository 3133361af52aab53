"""What a form says above its rows, or in a caption among them: "Fondo: Cabildo", "CAJA 2"."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from legajo.model.level import Rank
from legajo.notation.levels import parse_level
from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.recognition import Column, header_key, identify
from legajo.read.profiles.table.profile import Block, Fact
from legajo.text.cleaning import one_line

_PRODUCERS = frozenset(map(header_key, words("sheets", "letterhead", "producer")))
_OFFICES = frozenset(map(header_key, words("sheets", "letterhead", "office")))
# "Serie: Actas", "CAJA Nº 2"
_STATEMENT = re.compile(
    r"([^:\d]{3,40}):\s*(\S.*)|([^\W\d]+)[ .]+(?:n[.º°o]+ ?)?(\d{1,5})", re.IGNORECASE
)
_WIDEST_LABEL = 4  # columns
_WORD = re.compile(r"[^\W_]")


def facts_of(block: Block, lone_rows: Sequence[int]) -> list[Fact]:
    """Return the facts stated above a table and in its `lone_rows`, each of which has one cell."""
    own = {header_key(column.name) for column in block.columns}
    facts: dict[str, Fact] = {}
    for index in (*block.above, *lone_rows):
        for label, value in _statements(block.sheet.rows[index]):
            column, key = _column_for(label), header_key(label)
            if column.target and key not in own and _WORD.search(value):
                if key in facts and column.target == "level_column":
                    _end_lower_levels(key, facts, index)
                facts.setdefault(key, Fact(column, {})).values[index] = one_line(value)
    return list(facts.values())


def value_at(fact: Fact, index: int) -> str:
    """Return what a fact says of the row that has this index."""
    starts = list(fact.values)
    stated = bisect_right(starts, index)
    return fact.values[starts[stated - 1]] if stated else ""


def _statements(row: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield each label of a row with its value, which is in the same cell or in the next."""
    cells = list(filter(None, row))
    for cell, following in zip(cells, [*cells[1:], ""], strict=False):
        if stated := _STATEMENT.fullmatch(cell):
            yield stated[1] or stated[3], stated[2] or stated[4]
            continue
        is_label = cell.endswith(":") or len(cells) == 2
        # If the label's own box is blank, the next cell is that of another, further off.
        is_near = following and row.index(following) - row.index(cell) <= _WIDEST_LABEL
        if is_label and is_near and ":" not in following:
            yield cell, following


def _column_for(label: str) -> Column:
    """Return the column that a label stands for, if it is one that describes rows."""
    name, key = one_line(label).strip(" :").capitalize(), header_key(label)
    if key in _PRODUCERS or key in _OFFICES:
        return Column(name, "creator" if key in _PRODUCERS else "creator_organisation")
    target = identify(name, {}).target
    is_level = target == "level_column" and parse_level(name).rank is not Rank.FILE
    return Column(name, target if is_level or target == "container" else "")


def _end_lower_levels(key: str, facts: dict[str, Fact], index: int) -> None:
    """End the levels that were first stated after this one: a new series has no sub-series yet."""
    for later in list(facts.values())[list(facts).index(key) + 1 :]:
        if later.column.target == "level_column":
            later.values[index] = ""
