"""Level columns, such as Fondo and Serie: the ancestors that they name, and which row is one."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from legajo.model.level import Level, Rank
from legajo.model.record import Step
from legajo.notation import codes
from legajo.notation.dates import parse_date
from legajo.notation.levels import parse_level
from legajo.read.profiles.table.rows import Row
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

_RANKS = list(Rank)
_ONLY_PLACE_AND_NAME = {"level_column", "title", "private", "order", "status", "restricted"}

Steps = tuple[Step, ...]


class Levels(NamedTuple):
    """What a row's level columns say of it."""

    steps: Steps = ()
    is_last_step: bool = False  # it describes the last step, and does not lie in it
    namesake: int = 0  # a row beside it that bears the last step's name, but is not that step


def read_levels(rows: Sequence[Row]) -> list[Levels]:
    """Return the steps of each row, and tell the rows that describe a step from those in it.

    A row's title is never enough: a cutting called "Hamlet" lies in the dossier Hamlet.
    """
    if not any(row.of("level_column") for row in rows):
        return [Levels()] * len(rows)
    groups: dict[Steps, list[Row]] = defaultdict(list)
    known: dict[tuple[str, ...], Steps] = {}  # thousands of rows have the same cells
    paths = []
    for row in rows:
        key = tuple(
            text for column, cell in row.of("level_column") for text in (column.header, cell)
        )
        paths.append(known[key] if key in known else known.setdefault(key, _steps(row)))
        groups[paths[-1]].append(row)
    groups.pop((), None)
    named = {steps: [r for r in own if _may_be(r, steps[-1])] for steps, own in groups.items()}
    above_others = {steps[:depth] for steps in groups for depth in range(1, len(steps))}
    shared = [steps for steps, own in groups.items() if len(own) > 1]
    is_habit = len(shared) > 1 and all(named[steps] == groups[steps][:1] for steps in shared)
    heads: set[Row] = set()
    namesakes = {}
    for steps, own in groups.items():
        heads.update(row for row in own if _has_level_of(row, steps[-1]))
        for row in _rivals(named[steps]):
            others = [other for other in own if other is not row]
            is_alone = not others and (not row.title or steps in above_others)
            if is_alone or is_habit or row.of("level") or _stands_over(row, others):
                heads.add(row)
            else:
                namesakes[steps] = row.origin.row
    return [
        Levels(
            steps,
            row in heads,
            0 if namesakes.get(steps) == row.origin.row else namesakes.get(steps, 0),
        )
        for row, steps in zip(rows, paths, strict=True)
    ]


def _steps(row: Row) -> Steps:
    """Return the names in a row's level columns, from the highest level down."""
    steps = []
    for column, cell in row.of("level_column"):
        if not codes.is_placeholder(cell):
            name = f"{column.name} {cell}" if codes.is_bare_number(cell) else one_line(cell)
            steps.append(Step(name, parse_level(column.label or column.name)))
    if all(step.level.rank is not Rank.OTHER for step in steps):
        steps.sort(key=lambda step: _RANKS.index(step.level.rank))
    return tuple(steps)


def _level_of(row: Row) -> Level:
    return parse_level(row.value("level")) if row.of("level") else Level()


def _has_level_of(row: Row, step: Step) -> bool:
    level = _level_of(row)
    return level == step.level or (level.is_fonds and step.level.is_fonds)


def _may_be(row: Row, step: Step) -> bool:
    """Tell whether a row has the step's name or none, and no level that is another."""
    title, level = row.title, _level_of(row)
    if title and (len(title) > 2 * len(step.name) or fold(title) != fold(step.name)):
        return False
    return not level or (level.rank is Rank.OTHER and bool(title))


def _rivals(named: list[Row]) -> list[Row]:
    """Return those that may describe their step. Several untitled rows are only its files."""
    untitled = [row for row in named if not row.title]
    return named if len(untitled) < 2 else [row for row in named if row.title]


def _stands_over(row: Row, others: Sequence[Row]) -> bool:
    """Tell whether more than its name shows a row to describe the group that the others are in."""
    if not others:
        return False
    if all(column.target in _ONLY_PLACE_AND_NAME for column, _ in row.cells):
        return True
    if row.code and all(codes.extends(other.code, row.code) for other in others):
        return True
    if not row.code and all(other.code for other in others):
        return True
    span = parse_date(row.value("date") or f"{row.value('start')}-{row.value('end')}")[0]
    dates = (parse_date(other.value("date") or other.value("start"))[0] for other in others)
    return span.start[:4] != span.end[:4] and all(span.contains(d) for d in dates if d.is_known)
