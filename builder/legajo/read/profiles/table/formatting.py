"""What a sheet's formatting hides or cancels: hidden columns, and struck or invisible text."""

from collections import defaultdict
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item, item_name, sample_of, table_of
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.unit import Unit
from legajo.notation.instructions import Voice, instruction_in
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import HIDDEN_ACCESS, PUBLISHES_PREVIOUS, WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Cancelled, CellPosition
from legajo.read.profiles.table.profile import Block
from legajo.read.source import Source

HIDDEN_COLUMN = ProblemKind(
    "column-hidden",
    Severity.WARNING,
    N_("This column is hidden or crossed out, so it is not published."),
    N_("To publish it, show it again, or run: legajo review"),
)
HIDDEN_STRUCTURE = ProblemKind(
    "column-hidden-withholds",
    Severity.WARNING,
    N_("This column is hidden, but its rows cannot be published without it. They are withheld."),
    N_("To publish it, show it again, or run: legajo review"),
)
ROW_CANCELLED = ProblemKind(
    "row-cancelled",
    Severity.WARNING,
    N_("This row is struck through, or its text is invisible, so it is withheld."),
    N_("To confirm it, or to publish it all the same, run: legajo review"),
)
WORDS_CANCELLED = ProblemKind(
    "words-cancelled",
    Severity.WARNING,
    N_("Words in this cell are struck through or invisible. They are left out."),
    N_("Delete them, or clear their format. To publish them, run: legajo review"),
)

# Without one of these a row would be another unit, or lie elsewhere.
_STRUCTURE = ("title", "reference", "identifier", "path", "level_column", "level")
# These go on working when they are hidden: the site shows no word of them.
_UNSEEN = (
    "private",
    "order",
    "id",
    "parent",
    "parent_id",
    PUBLISHES_PREVIOUS,
    *WITHHOLDING_TARGETS,
)
# If any of such a cell is cancelled, leaving that out might open the row or its scans.
_DECISIVE = (*_STRUCTURE[1:], "parent", "parent_id", "access", *WITHHOLDING_TARGETS)


def leave_out_cancelled(block: Block, source: Source) -> None:
    """Take struck and invisible words out of the sheet, or put their whole row in doubt."""
    sheet = block.sheet
    by_row: dict[int, dict[int, Cancelled]] = defaultdict(dict)
    for (row, index), cancelled in sheet.cancelled.items():
        is_there = row in block.body and index < min(len(block.columns), len(sheet.rows[row]))
        if is_there and block.columns[index].target not in ("", "private"):
            by_row[row][index] = cancelled
    rows: list[Item] = []
    words: dict[CellPosition, Item] = {}
    for row, cells in sorted(by_row.items()):
        origin = block.origin(row)
        texts = {index: str(sheet.rows[row][index]) for index in cells}
        decisive = [i for i in cells if _cancels_row(block.columns[i], cells[i])]
        if decisive:
            rows.append(Item(origin, texts[decisive[0]]))
        else:
            unit = _named_unit(block, row)
            words |= {
                (row, i): Item(origin, text, item_name(unit, text)) for i, text in texts.items()
            }
    if rows:
        source.ask(
            Doubt(kind=ROW_CANCELLED, holding=Holding.UNITS, origin=sheet.origin, items=tuple(rows))
        )
    if words:
        items = tuple(dict.fromkeys(words.values()))
        allowed = source.ask(
            Doubt(kind=WORDS_CANCELLED, holding=Holding.PARTS, origin=sheet.origin, items=items)
        )
        for (row, index), item in words.items():
            if item not in allowed:
                sheet.rows[row][index] = sheet.cancelled[row, index].remaining


def _named_unit(block: Block, row: int) -> Unit:
    """Return a unit with a row's code and title, by which an answer knows the row again."""
    cells = dict(
        zip((column.target for column in block.columns), block.sheet.rows[row], strict=False)
    )
    code = cells.get("reference") or cells.get("identifier", "")
    return Unit(reference=str(code), title=str(cells.get("title", "")))


def _cancels_row(column: Column, cell: Cancelled) -> bool:
    return column.target in _DECISIVE or (column.target == "title" and not cell.remaining)


def is_concealed(block: Block, index: int) -> bool:
    """Tell whether a column is hidden, or its header struck out or told in a comment to be kept."""
    sheet = block.sheet
    cells = [(row, index) for row in block.header]
    return (
        index in sheet.hidden_columns
        or any(cell in sheet.cancelled and not sheet.cancelled[cell].remaining for cell in cells)
        or any(instruction_in(sheet.comments.get(cell, ""), Voice.BANNER) for cell in cells)
    )


def when_concealed(
    column: Column, cells: Sequence[tuple[Origin, str]], at: Origin, source: Source
) -> Column:
    """Raise the doubt about a concealed column, and return what it means meanwhile."""
    filled = [(origin, str(cell)) for origin, cell in cells if cell]
    if column.target == "number" and not column.setting:
        return structs.replace(column, target="id")
    if column.setting or column.target in _UNSEEN or not filled:
        return column
    table = table_of(at)
    if column.target in _STRUCTURE:
        rows = tuple(Item(origin, cell) for origin, cell in filled)
        source.ask(
            Doubt(
                kind=HIDDEN_STRUCTURE,
                holding=Holding.UNITS,
                origin=table,
                about=column.header,
                items=rows,
            )
        )
        return column
    items = (Item(at, f"{column.header}: {sample_of(cell for _, cell in filled)}", column.header),)
    if source.ask(Doubt(kind=HIDDEN_COLUMN, holding=Holding.PARTS, origin=table, items=items)):
        return column
    return Column(column.header, HIDDEN_ACCESS if column.target == "access" else "private")
