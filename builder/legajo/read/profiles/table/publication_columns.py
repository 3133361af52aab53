"""Doubts about the columns that say, or may say, which rows are published."""

from collections.abc import Sequence

from msgspec import structs

from legajo.archive.settings.answers import file_setting, settle, storing
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item, sample_of, table_of
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.read.columns.recognition import Column
from legajo.read.columns.secrecy import (
    OPPOSITE,
    closing_values,
    direction_of,
    says_yes_or_no,
    suspected_target,
)
from legajo.read.columns.status import is_tick, mark_for, says_closed
from legajo.read.source import Source

WITHHOLDING_UNMAPPED = ProblemKind(
    "column-guard-unmapped",
    Severity.WARNING,
    N_("This column seems to say which rows are closed. Those rows are withheld."),
    N_("To say what the column means, run: legajo review"),
)
MAY_WITHHOLD = ProblemKind(
    "column-may-withhold",
    Severity.WARNING,
    N_("These values look like a publication status. The rows that they close are withheld."),
    N_("To say what the column means, run: legajo review"),
)
INVERTED = ProblemKind(
    "column-inverted",
    Severity.WARNING,
    N_(
        "legajo.toml reads this column the other way from its header. Both yes and no are withheld."
    ),
    N_("To say what the column means, run: legajo review"),
)
NOT_A_STATUS = ProblemKind(
    "column-not-a-status",
    Severity.WARNING,
    N_("By its header this column says which rows are closed, but no value in it is understood."),
    N_("To say what the column means, run: legajo review"),
)
BLANKS = ProblemKind(
    "status-blank",
    Severity.WARNING,
    N_("In this column some rows say yes and none says no, so the blank rows are withheld."),
    N_("Write yes or no in each row, or run: legajo review"),
)
TICKS = ProblemKind(
    "status-tick",
    Severity.WARNING,
    N_(
        "A tick here means yes, but the last build published none of these rows. They are withheld."
    ),
    N_("To confirm it, or to publish it all the same, run: legajo review"),
)

Cells = Sequence[tuple[Origin, str]]  # one column, with the origin of each row

_MEANINGS = {
    "status": N_("“Yes” or “published” means that the row is published"),
    "restricted": N_("“Yes” means that the row is closed"),
    "closed_until": N_("Each row is closed until its date"),
}


def doubt_column(column: Column, cells: Cells, source: Source) -> bool:
    """Raise the doubts about one column, and tell whether it seems to be about publication."""
    values = [cell for _, cell in cells if cell]
    if not values:
        return False
    if column.target in OPPOSITE:
        _doubt_known(column, cells, source)
        return True
    is_flag_of_access = column.target == "access" and all(map(says_yes_or_no, values))
    if column.setting or (column.target and not is_flag_of_access):
        return False
    if not (target := suspected_target(column.name, values)):
        return False
    closing = closing_values(column.name, target, values)
    has_only_yeses = target == "status" and not closing
    held = [
        (origin, cell) for origin, cell in cells if cell in closing or (has_only_yeses and not cell)
    ]
    if not held:
        return False
    has_direction = bool(direction_of(column.name)) or target == "closed_until"
    readings = [
        target,
        *([OPPOSITE[target]] if any(map(says_yes_or_no, values)) and target in OPPOSITE else []),
    ]
    answers = [_reading_as(each, column, cells) for each in readings]
    answers.append(_reading_as("private", column, cells))
    kind = WITHHOLDING_UNMAPPED if has_direction else MAY_WITHHOLD
    holding = Holding.LEAVES if has_only_yeses else Holding.UNITS
    _ask(kind, holding, column, held, source, answers if column.header else ())
    return True


def _doubt_known(column: Column, cells: Cells, source: Source) -> None:
    """Raise the doubts about a column that already withholds, by its header or by a setting."""
    opposite = OPPOSITE[column.target]
    is_reversed = column.setting and direction_of(column.name) == opposite
    confirmation = _confirmation(column.target, column, cells)
    if is_reversed and not settle(confirmation, source.settings.privacy.answers).published:
        held = [
            (o, cell) for o, cell in cells if says_yes_or_no(cell) and says_closed(opposite, cell)
        ]
        opens = (
            o for o, cell in cells if says_yes_or_no(cell) and says_closed(column.target, cell)
        )
        answers = (
            structs.replace(_reading_as(opposite, column, cells), opens=tuple(opens)),
            _reading_as(column.target, column, cells),
        )
        _ask(INVERTED, Holding.UNITS, column, held, source, answers)
    elif not column.setting and _says_nothing_known(column.target, cells):
        source.ask(_not_a_status(column, cells))
    elif column.target == "status":
        _ask(TICKS, Holding.NEW_UNITS, column, [(o, c) for o, c in cells if is_tick(c)], source)
        if _has_only_yeses(cells):
            _ask(BLANKS, Holding.LEAVES, column, [(o, c) for o, c in cells if not c], source)


def _ask(
    kind: ProblemKind,
    holding: Holding,
    column: Column,
    held: Cells,
    source: Source,
    answers: Sequence[Answer] = (),
) -> None:
    if held:
        doubt = Doubt(
            kind=kind,
            holding=holding,
            origin=table_of(held[0][0]),
            about=column.header,
            items=tuple(Item(origin, str(cell)) for origin, cell in held),
            answers=tuple(answers),
            exhaustive=bool(answers),
        )
        source.ask(doubt)


def _confirmation(target: str, column: Column, cells: Cells) -> Doubt:
    """Return the doubt whose answer "publish" says that a column is meant against its header."""
    table = table_of(cells[0][0])
    items = (Item(table, name=target),)
    return Doubt(
        kind=INVERTED, holding=Holding.NOTHING, origin=table, about=column.header, items=items
    )


def _not_a_status(column: Column, cells: Cells) -> Doubt:
    """Return the doubt about such a column. Its values withhold their rows meanwhile."""
    table = table_of(cells[0][0])
    change = file_setting(table.file, "columns", column.header, value="note")
    answers = (
        _reading_as(column.target, column, cells),
        _reading_as("private", column, cells),
        Answer("note", N_("It describes the units: publish it as a note"), (change,)),
    )
    return Doubt(
        kind=NOT_A_STATUS,
        holding=Holding.PARTS,
        origin=table,
        about=column.header,
        items=(Item(table, sample_of(str(cell) for _, cell in cells if cell), column.header),),
        answers=answers,
        exhaustive=True,
    )


def _says_nothing_known(target: str, cells: Cells) -> bool:
    """Tell whether a column has several values, and none that plainly publishes or withholds."""
    values = {cell for _, cell in cells if cell}
    return len(values) > 2 and all(mark_for(target, v) is Mark.UNKNOWN_STATUS for v in values)


def _has_only_yeses(cells: Cells) -> bool:
    """Tell whether some cells of a status column publish, and none plainly withholds."""
    values = {cell for _, cell in cells if cell}
    has_yes = any(mark_for("status", value) is None for value in values)
    return has_yes and not any(says_closed("status", value) for value in values)


def _reading_as(target: str, column: Column, cells: Cells) -> Answer:
    """Return the answer that maps the column to a target, with the rows that it would close."""
    change = file_setting(
        cells[0][0].file, "columns", column.setting or column.header, value=target
    )
    if target == "private":
        return Answer("ignore", N_("It says nothing of publication: ignore the column"), (change,))
    if target == "closed_until":
        closes = [origin for origin, cell in cells if cell]
    else:
        closes = [origin for origin, cell in cells if cell and mark_for(target, cell)]
        if target == "status" and _has_only_yeses(cells):
            closes += [origin for origin, cell in cells if not cell]
    changes = [change]
    if direction_of(column.name) == OPPOSITE.get(target):
        confirmation = _confirmation(target, column, cells)
        changes.append(storing(confirmation, "publish", confirmation.items))
    return Answer(target, _MEANINGS[target], tuple(changes), tuple(closes))
