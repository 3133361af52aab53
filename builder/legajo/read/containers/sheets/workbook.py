"""Workbooks of every kind, told apart by their content: one table for each sheet."""

import io
from collections.abc import Iterator, Sequence

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.containers.container import Container
from legajo.read.containers.sheets import ods, xls, xlsx
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.sheet import Sheet, Survey
from legajo.read.containers.sheets.slivers import hide_slivers
from legajo.read.containers.zip_package import DAMAGE, ZIP, open_package
from legajo.read.raw import Tables
from legajo.read.source import Source

UNREADABLE = ProblemKind(
    "workbook-unreadable",
    Severity.ERROR,
    N_("This is not a spreadsheet that can be opened: {reason}"),
    N_("Save it again as XLSX, without a password."),
)

_OLE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (CalamineError, *DAMAGE)


def recognises(source: Source) -> bool:
    return source.data.startswith((ZIP, _OLE))


def tables(source: Source) -> list[Sheet]:
    """Return the sheets of an XLS, XLSX or ODS file."""
    try:
        if source.data.startswith(_OLE):
            return list(_load(source, xls.survey(source.data, source.origin.file)))
        with open_package(source) as package:
            if "content.xml" in package.namelist():
                styles = package.read("styles.xml") if "styles.xml" in package.namelist() else b""
                return list(ods.sheets(package.read("content.xml"), source.origin.file, styles))
            return list(_load(source, xlsx.survey(package, source.origin.file)))
    except _DAMAGE as error:
        raise BuildError(UNREADABLE.at(source.origin, reason=str(error))) from error


def _load(source: Source, surveys: list[Survey]) -> Iterator[Sheet]:
    """Yield the worksheets as calamine reads them, with what each one's survey adds."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(source.data))
    for about, survey in zip(book.sheets_metadata, surveys, strict=True):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        loaded = book.get_sheet_by_name(about.name)
        values = loaded.to_python(skip_empty_area=False)
        sheet = Sheet(
            Origin(source.origin.file, sheet=about.name),
            [[as_typed(cell) for cell in row] for row in values],
            loaded.merged_cell_ranges or [],
            survey.hidden_rows,
            survey.hidden_columns,
            is_hidden=about.visible != SheetVisibleEnum.Visible,
            comments=survey.comments,
            banners=list(filter(None, survey.banners)),
        )
        for (row, column), number_format in survey.formats.items():
            if row < len(values) and column < len(values[row]):
                sheet.put(row, column, as_typed(values[row][column], number_format))
        for position, text in survey.failed.items():
            sheet.put(*position, text)
        hide_slivers(sheet, survey.thin_rows, survey.thin_columns)
        _cancel_cells(sheet, survey, values)
        yield sheet


def _cancel_cells(sheet: Sheet, survey: Survey, values: Sequence[Sequence[object]]) -> None:
    for (row, column), look in survey.looks.items():
        if row < len(values) and column < len(values[row]):
            runs = survey.runs.get((row, column)) or [(sheet.rows[row][column], look)]
            value = values[row][column]
            sheet.cancel((row, column), [(text, each.showing(value)) for text, each in runs])


CONTAINER = Container(N_("spreadsheet"), recognises, lambda source: Tables(tables(source)))
