"""CSV and TSV, whatever the delimiter and the encoding."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.containers.container import Container
from legajo.read.containers.sheets.cells import tidy_cell
from legajo.read.containers.sheets.sheet import check_size
from legajo.read.raw import Table, Tables
from legajo.read.source import Source

UNCLOSED_QUOTE = ProblemKind(
    "csv-unclosed-quote",
    Severity.ERROR,
    N_("A quotation mark opens a cell here and does not close it, so later rows would be lost."),
    N_("Close or remove the quotation mark, or save the table again from a spreadsheet."),
)

ROWS_IN_A_CELL = ProblemKind(
    "csv-rows-in-a-cell",
    Severity.ERROR,
    N_("A cell in quotation marks holds what look like whole rows of the table."),
    N_("Close or remove the quotation mark, or save the table again from a spreadsheet."),
)

_DELIMITERS = "\t;,|"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])')  # a first line such as sep=;
# How exports keep a spreadsheet from taking a cell for a formula or a number: '=1 and ="007".
_SHIELDED = re.compile(r"""^'('*[=+@-])|^="([^"]*)"$""")
_ROWS_SAMPLED = 40


def recognises(source: Source) -> bool:
    """Tell whether the file is text, and not JSON."""
    head = source.decoded.text[:4000]
    is_text = len(re.findall(r"[\x00-\x08\x0e-\x19\x1c-\x1f]", head)) <= len(head) // 200
    return is_text and not re.match(r'\s*(\{|\[\s*\{)\s*["\\]', head)


def table(source: Source) -> Table:
    """Read the file as a table, with the delimiter that it states or that fits it best."""
    text = source.text()
    csv.field_size_limit(2**31 - 1)
    if hint := _EXCEL_HINT.match(text):
        delimiter, text = hint[1], text[hint.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _regularity(text, candidate))
    rows = _rows(text, delimiter, source.origin.file)
    _refuse_swallowed_rows(rows, delimiter, source.origin.file)
    cells = [[tidy_cell(cell) for cell in row] for row in rows]
    if re.search(r"'[=+@-]|=\"", text):  # the file has shielded cells
        cells = [[_SHIELDED.sub(r"\1\2", cell) for cell in row] for row in cells]
    return Table(source.origin, cells)


def _regularity(text: str, delimiter: str) -> tuple[float, int]:
    """Score a delimiter: the share of the first rows that it cuts alike, then into how many."""
    reader = csv.reader(io.StringIO(text[:200_000], newline=""), delimiter=delimiter)
    rows = list(islice(filter(None, reader), _ROWS_SAMPLED))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    width, agreeing = max(widths.items(), key=lambda tally: (tally[1], tally[0]), default=(0, 0))
    # The wrong delimiter leaves quotation marks at the ends of cells.
    torn = sum(any(cell.count('"') == 1 and cell.endswith('"') for cell in row) for row in rows)
    return (agreeing + widths.total() - torn / 2) / (len(rows) or 1), width


def _rows(text: str, delimiter: str, file: str) -> list[list[str]]:
    """Split the text into rows of cells.

    Stray quotes within a line are text. One that swallows whole lines is an error.
    """
    lines = io.StringIO(text, newline="").readlines()
    rows: list[list[str]] = []
    start, file_origin = 0, Origin(file)
    while start < len(lines):
        remaining = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(remaining, delimiter=delimiter, skipinitialspace=True, strict=True)
        done = start
        try:
            for row in reader:
                rows.append(row)
                check_size(file_origin, len(rows), len(row))
                done = start + reader.line_num
            break
        except csv.Error:
            end = start + reader.line_num
            block = "".join(lines[done:end])
            if end - done > 1 and not _has_only_spaces_after_quotes(block, delimiter):
                origin = Origin(file, row=len(rows) + 1)
                raise BuildError(UNCLOSED_QUOTE.at(origin, value=lines[done].strip())) from None
            rows.append(_lenient_row(block, delimiter))
            start = end
    return rows


def _refuse_swallowed_rows(rows: list[list[str]], delimiter: str, file: str) -> None:
    """Stop if a quoted cell holds what look like rows of the table.

    Two stray quotes can make valid CSV. Prose has a space after its commas; rows do not.
    """
    between_cells = re.compile(rf"{re.escape(delimiter)}(?! )")
    for number, row in enumerate(rows, 1):
        if len(row) <= 2:
            continue
        for cell in row:
            inner_lines = cell.split("\n")[1:-1]
            if inner_lines and all(
                len(between_cells.findall(line)) == len(row) - 1 for line in inner_lines
            ):
                raise BuildError(ROWS_IN_A_CELL.at(Origin(file, row=number), value=inner_lines[0]))


def _quoted_cell(delimiter: str) -> str:
    """Return a pattern for a whole cell in quotation marks, with any spaces around it."""
    return rf' *"(?:[^"]|"")*+" *(?=[{re.escape(delimiter)}\r\n]|$)'


def _has_only_spaces_after_quotes(block: str, delimiter: str) -> bool:
    """Tell whether the lines are one valid row, but for spaces after closing quotes."""
    cell = rf'(?:{_quoted_cell(delimiter)}|(?! *")[^{re.escape(delimiter)}\r\n]*+)'
    return bool(re.fullmatch(rf"{cell}(?:{re.escape(delimiter)}{cell})*+[\r\n]*", block))


def _lenient_row(block: str, delimiter: str) -> list[str]:
    """Split a row that is not valid CSV.

    `"El Faro", diario` keeps its quotes: they do not enclose the cell.
    """
    escaped = re.escape(delimiter)
    cell = re.compile(rf"(?:^|{escaped})(?:({_quoted_cell(delimiter)})|([^{escaped}]*))")
    return [
        quoted.strip()[1:-1].replace('""', '"') if quoted else plain
        for quoted, plain in cell.findall(" " + block.rstrip("\r\n"))
    ]


CONTAINER = Container("CSV", recognises, lambda source: Tables([table(source)]))
