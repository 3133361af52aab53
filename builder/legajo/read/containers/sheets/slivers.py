"""Hides the rows and columns that were squeezed until they show no text."""

from legajo.read.containers.sheets.sheet import Sheet

LEAST_POINTS = 3.5  # the height of a row or the width of a column
LEAST_CHARACTERS = 0.65  # the same width, as Excel measures columns


def hide_slivers(sheet: Sheet, rows: set[int], columns: set[int]) -> None:
    """Add these rows and columns to the hidden ones.

    Forms have thin margins in which merged cells begin. One whose text all shows is not hidden.
    """
    if not rows and not columns:
        return
    tall = {a for a, z in sheet.merged if a[0] in rows and z[0] not in rows}
    wide = {a for a, z in sheet.merged if a[1] in columns and z[1] not in columns}
    margin_rows, margin_columns = {row for row, _ in tall}, {column for _, column in wide}
    if tall or wide:
        for row, cells in enumerate(sheet.rows):
            for column in (column for column, text in enumerate(cells) if text):
                if (row, column) not in tall:
                    margin_rows.discard(row)
                if (row, column) not in wide:
                    margin_columns.discard(column)
    sheet.hidden_rows.update(rows - margin_rows)
    sheet.hidden_columns.update(columns - margin_columns)
