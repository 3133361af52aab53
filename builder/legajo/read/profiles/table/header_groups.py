"""Finds the text that spans a header and its neighbours: "Datos del donante" over "Nombre"."""

from legajo.read.columns.inference.unpublished import heads_private_columns
from legajo.read.containers.sheets.sheet import Sheet

_LONGEST = 60


def groups_over(sheet: Sheet, header: range, width: int, *, has_row_above: bool) -> list[str]:
    """Return, for each column, the nearest text above its header; or any that makes it private."""
    rows = list(header)
    above = sheet.rows[header.start - 1] if has_row_above else []
    # A title stands alone at the left, and a letterhead has labels.
    if any(above[1:]) and not any(cell.endswith(":") or ": " in cell for cell in above):
        rows.insert(0, header.start - 1)
    groups, edges = [""] * width, {width}
    for index in rows[:-1]:
        texts = {n: str(cell) for n, cell in enumerate(sheet.rows[index][:width]) if cell}
        ends = {left: right + 1 for (row, left), (_, right) in sheet.merged if row == index}
        edges.update(texts)
        for start, text in texts.items():
            end = ends.get(start) or min(edge for edge in edges if edge > start)
            for column in range(start, min(end, width)) if len(text) <= _LONGEST else ():
                lower = (sheet.rows[n][column : column + 1] for n in range(index + 1, header.stop))
                if any(map(any, lower)) and not heads_private_columns(groups[column]):
                    groups[column] = text
    return groups
