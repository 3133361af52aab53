"""The tables of a web page."""

from collections.abc import Iterator

from lxml import etree

from legajo.model.problem import Origin
from legajo.read.containers.sheets.css import StyleSheet
from legajo.read.containers.sheets.looks import points
from legajo.read.containers.sheets.sheet import MOST_COLUMNS, Sheet, check_size
from legajo.read.containers.sheets.slivers import LEAST_POINTS, hide_slivers
from legajo.read.containers.xml.parsing import XmlElement, text_of
from legajo.read.raw import tidy


def sheets(text: str, file: str) -> Iterator[Sheet]:
    """Yield a sheet for each table of a web page."""
    page = _parsed(" ".join(text.split()), remove_comments=True)
    styles = StyleSheet(page)
    # Comments are read from the page as it was written, with its line breaks.
    written = _parsed(text, remove_comments=False).iter("td", "th")
    cells = zip(page.iter("td", "th"), map(_comment, written), strict=True)
    comments = {cell: comment for cell, comment in cells if comment}
    etree.strip_elements(page, "script", "style", with_tail=False)
    for block in page.iter("br", "p", "div", "li"):
        block.tail = "\n" + (block.tail or "")
    # A table with another inside it only lays the page out.
    found = [table for table in page.iter("table") if table.find(".//table") is None]
    for number, table in enumerate(found, 1):
        origin = Origin(file, str(number) if len(found) > 1 else "")
        sheet = Sheet(origin, [], is_hidden=_is_unseen(table, styles))
        _read_rows(table, sheet, styles, comments)
        _read_measures(table, sheet, styles)
        yield sheet


def _parsed(text: str, remove_comments: bool) -> XmlElement:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=remove_comments, huge_tree=True)
    return etree.fromstring(text.encode(), parser)


def _comment(cell: XmlElement) -> str:
    """Return the titles and comments in a cell. `<comment>` is LibreOffice's; `[if` is Excel's."""
    lines = []
    for part in cell.iter():
        if isinstance(part, etree._Comment):
            if not (part.text or "").lstrip().startswith(("[if", "[endif")):
                lines.append(part.text or "")
        else:
            lines.append(text_of(part) if part.tag == "comment" else part.get("title") or "")
    return tidy("\n".join(filter(None, lines))) if any(lines) else ""


def _read_rows(
    table: XmlElement, sheet: Sheet, styles: StyleSheet, comments: dict[XmlElement, str]
) -> None:
    taken_until: dict[int, int] = {}  # the last row that a cell above covers, by column
    for row, line in enumerate(table.iter("tr")):
        groups = line.iterancestors("thead", "tbody", "tfoot")
        if any(_is_unseen(each, styles) for each in (line, *groups)):
            sheet.hidden_rows.add(row)
        column = 0
        for cell in line.iter("td", "th"):
            while taken_until.get(column, -1) >= row:
                column += 1
            down, across = (_span(cell, name) for name in ("rowspan", "colspan"))
            sheet.put(row, column, tidy(text_of(cell)))
            sheet.cancel((row, column), list(styles.runs(cell)))
            if cell in comments:
                sheet.comments[row, column] = comments[cell]
            if _is_unseen(cell, styles):
                sheet.hidden_columns.add(column)
            if down * across > 1:
                check_size(sheet.origin, row + 1, column + across)
                sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
                taken_until |= dict.fromkeys(range(column, column + across), row + down - 1)
            column += across


def _read_measures(table: XmlElement, sheet: Sheet, styles: StyleSheet) -> None:
    """Hide the rows and columns that a spreadsheet would open with no height or width."""

    def is_sliver(element: XmlElement, measure: str) -> bool:
        size = points(styles.declared(element).get(measure, ""))
        return size is not None and size < LEAST_POINTS

    columns: set[int] = set()
    end = 0
    for definition in table.iter("col"):
        start, end = end, min(end + _span(definition, "span"), MOST_COLUMNS)
        if _is_unseen(definition, styles) or styles.look(definition).is_undisplayed:
            sheet.hidden_columns.update(range(start, end))
        elif is_sliver(definition, "width"):
            columns.update(range(start, end))
    rows = {row for row, line in enumerate(table.iter("tr")) if is_sliver(line, "height")}
    hide_slivers(sheet, rows, columns)


def _span(cell: XmlElement, name: str) -> int:
    text = cell.get(name, "").strip()
    return max(1, int(text)) if text.isdecimal() else 1


def _is_unseen(element: XmlElement, styles: StyleSheet) -> bool:
    is_marked = element.get("hidden") is not None
    return is_marked or styles.declared(element).get("display", "").startswith("none")
