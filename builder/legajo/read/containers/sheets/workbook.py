"""Workbooks of every kind, told apart by their content: one table for each sheet."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator, Sequence

from lxml import etree
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.containers.container import Container
from legajo.read.containers.sheets import ods, xls, xlsx
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.sheet import (
    MOST_UNPACKED,
    UNPACKS_TOO_LARGE,
    Sheet,
    Survey,
)
from legajo.read.containers.sheets.slivers import hide_slivers
from legajo.read.raw import Tables
from legajo.read.source import Source

UNREADABLE = ProblemKind(
    "workbook-unreadable",
    Severity.ERROR,
    N_("This is not a spreadsheet that can be opened: {reason}"),
    N_("Save it again as XLSX, without a password. Unpack a ZIP file into records/."),
)

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Real sheets shrink some tens of times; only a bomb is both large and packed this tightly.
_TIGHTEST_PACKING = 200
_HARMLESS_SIZE = 50_000_000
_DAMAGE = (
    CalamineError, zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, struct.error,
    LookupError, ValueError, EOFError, RuntimeError, OSError,
)  # fmt: skip


def recognises(source: Source) -> bool:
    return source.data.startswith((_ZIP, _OLE))


def tables(source: Source) -> list[Sheet]:
    """Return the sheets of an XLS, XLSX or ODS file."""
    try:
        if source.data.startswith(_OLE):
            return list(_load(source, xls.survey(source.data, source.origin.file)))
        with zipfile.ZipFile(io.BytesIO(source.data)) as package:
            _check_packing(package, source)
            if "content.xml" in package.namelist():
                styles = package.read("styles.xml") if "styles.xml" in package.namelist() else b""
                return list(ods.sheets(package.read("content.xml"), source.origin.file, styles))
            return list(_load(source, xlsx.survey(package, source.origin.file)))
    except _DAMAGE as error:
        raise BuildError(UNREADABLE.at(source.origin, reason=str(error))) from error


def _check_packing(package: zipfile.ZipFile, source: Source) -> None:
    """Stop if the package unpacks to too much, or to more than it declares."""
    size = sum(member.file_size for member in package.infolist())
    if size > min(MOST_UNPACKED, max(_HARMLESS_SIZE, len(source.data) * _TIGHTEST_PACKING)):
        raise BuildError(UNPACKS_TOO_LARGE.at(source.origin, size=size // 1_000_000))
    # Python stops at the size that a member declares, and calamine would not.
    if damaged := package.testzip():
        raise zipfile.BadZipFile(damaged)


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
