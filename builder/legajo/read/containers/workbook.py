"""XLSX, XLS and ODS workbooks: one table for each sheet."""

import datetime
import io
from collections.abc import Iterator

from python_calamine import CalamineError, CalamineWorkbook

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity, Stop
from legajo.read.containers.raw import Table, tidy
from legajo.read.source import Source

UNREADABLE = ProblemKind(
    "workbook-unreadable",
    Severity.ERROR,
    N_("This is not a spreadsheet that can be opened: {reason}"),
    N_("Save it again as XLSX, without a password. Unpack a ZIP file into records/."),
)

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def recognises(source: Source) -> bool:
    return source.data.startswith((_ZIP, _OLE))


def tables(source: Source) -> Iterator[Table]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(source.data))
        for name in book.sheet_names:
            rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            origin = Origin(source.origin.file, sheet=name)
            yield Table(origin, [[_as_text(cell) for cell in row] for row in rows])
    except CalamineError as error:
        raise Stop(UNREADABLE.at(source.origin, reason=str(error))) from error


def _as_text(cell: object) -> str:
    """Undo the spreadsheet's typing: 1600.0 was typed as 1600."""
    match cell:
        case str():
            return tidy(cell) if cell else ""
        case bool():
            return str(cell).lower()
        case float():
            return str(int(cell)) if cell.is_integer() else f"{cell:.15g}"
        case datetime.datetime():
            return cell.isoformat(" ", "seconds").removesuffix(" 00:00:00")
        case _:
            return str(cell)
