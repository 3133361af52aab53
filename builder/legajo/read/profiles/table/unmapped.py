"""Reports the columns that nothing maps, and asks what to do with them."""

from collections.abc import Sequence

from legajo.archive.settings.answers import KEEP_BACK, PUBLISH, file_setting
from legajo.archive.settings.writing import columns_to_paste
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item, sample_of, table_of
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.columns.recognition import Column, is_for_staff
from legajo.read.profiles.table.body import Line, column_cells
from legajo.read.source import Source

UNMAPPED = ProblemKind(
    "column-unmapped",
    Severity.WARNING,
    N_("This column is not recognised, so it is not published."),
    N_("To publish it, run: legajo review. To keep it out, add this to legajo.toml: {setting}"),
)
NO_HEADER = ProblemKind(
    "column-without-header",
    Severity.WARNING,
    N_("Column {number} has no header, so it is not published."),
    N_("Give it a header. In a CSV file, check for a separator inside a cell without quotes."),
)


def report_unmapped(
    columns: dict[int, Column], lines: Sequence[Line], at: Origin, source: Source
) -> None:
    """Report each unmapped column that has values, and raise one doubt about them all."""
    values: dict[str, list[str]] = {}
    for index, column in columns.items():
        cells = column_cells(lines, index)
        filled = [str(cell) for cell in cells if cell and cell != "NULL"]
        if filled and column.header:
            values[column.header] = filled
            setting = columns_to_paste(at.file, {column.header: "private"})
            source.report(UNMAPPED.at(at, column.header, setting=setting))
        elif filled:
            first = lines[cells.index(filled[0])].origin
            source.report(NO_HEADER.at(first, value=filled[0], number=index + 1))
    if values:
        targets = {header: "private" if is_for_staff(header) else "note" for header in values}
        source.ask(unmapped_doubt(UNMAPPED, at, values, targets))


def unmapped_doubt(
    kind: ProblemKind, at: Origin, values: dict[str, list[str]], targets: dict[str, str]
) -> Doubt:
    """Return the doubt about some columns or fields: all private, or each as `targets` has it."""
    private = dict.fromkeys(values, "private")

    def answer(name: str, label: str, chosen: dict[str, str]) -> Answer:
        changes = (file_setting(at.file, "columns", key, value=chosen[key]) for key in values)
        public = tuple(key for key in values if chosen[key] != "private")
        kept_out = tuple(key for key in values if chosen[key] == "private")
        return Answer(name, label, tuple(changes), publishes=public, withholds=kept_out)

    answers = [answer("withhold", KEEP_BACK, private)]
    if targets != private:
        answers.append(answer("publish", PUBLISH, targets))
    items = tuple(Item(at, sample_of(cells), key) for key, cells in values.items())
    return Doubt(
        kind=kind,
        holding=Holding.PARTS,
        origin=table_of(at),
        items=items,
        details=(("setting", columns_to_paste(at.file, private)),),
        answers=tuple(answers),
        exhaustive=True,
        is_reported=True,
    )
