"""`columns.tsv`: how the last build read each column. `docs/formats/columns.md` has the format."""

import csv
import io
from collections.abc import Iterable
from pathlib import Path

from legajo.archive.folders import Folders
from legajo.i18n.languages import N_
from legajo.model.columns import Basis, Meaning, TableReading
from legajo.model.doubt import table_of
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.notation.encodings import decode_text
from legajo.runtime.atomic import write_atomically

DAMAGED = ProblemKind(
    "columns-damaged",
    Severity.ERROR,
    N_("This line is not as Legajo wrote it, so it is not known which columns were left out."),
    N_("Restore the file from a copy, or delete it and answer the questions that follow."),
)

_HEADER = "# legajo columns, format 1"
_FIELDS = ["file", "sheet", "column", "meaning", "label"]
_LEFT_OUT = "-"

# For each file or sheet, the meaning of each of its columns, by name.
ColumnRecord = dict[Origin, dict[str, Meaning]]


def read_column_record(folders: Folders) -> ColumnRecord | None:
    """Return the record, which is empty for a new archive.

    `None` means that the archive was built by the first release, which kept none.
    """
    if not folders.column_record.exists():
        return None if folders.ledger.exists() else {}
    text = decode_text(folders.column_record.read_bytes()).text
    record: ColumnRecord = {}
    for number, line in enumerate(text.splitlines() or [""], 1):
        cells = _cells(line)
        if number > 2 and len(cells) in (4, 5) and cells[0] and cells[3]:
            file, sheet, name, target, *label = cells
            meaning = Meaning("" if target == _LEFT_OUT else target, *label)
            record.setdefault(Origin(file, sheet), {})[name] = meaning
        elif cells != {1: [_HEADER], 2: _FIELDS}.get(number, []):
            raise BuildError(
                DAMAGED.at(Origin(folders.column_record.name, line=number), value=line)
            )
    return record


def _cells(line: str) -> list[str]:
    try:
        return next(csv.reader([line.rstrip()], delimiter="\t"), [])
    except csv.Error:
        return [line]


def write_column_record(folders: Folders, tables: Iterable[TableReading]) -> None:
    """Add these tables' readings to the record. What is absent today keeps its lines."""
    record = read_column_record(folders) or {}
    for table in tables:
        recorded = record.setdefault(table_of(table.origin), {})
        for column in table.columns:
            if column.verdict.basis is Basis.SET:  # the setting is its record
                recorded.pop(column.name, None)
            else:
                recorded[column.name] = column.verdict.meaning
    _write(folders.column_record, record)


def _write(path: Path, record: ColumnRecord) -> None:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerows([[_HEADER], _FIELDS])
    for table in sorted(record, key=lambda table: (table.file, table.sheet)):
        for name, meaning in record[table].items():
            label = [meaning.label] if meaning.label else []
            writer.writerow([table.file, table.sheet, name, meaning.target or _LEFT_OUT, *label])
    content = text.getvalue().encode()
    if not (path.exists() and path.read_bytes() == content):
        write_atomically(path, [content])
