"""OpenDocument text, packed (ODT) or flat (FODT)."""

from collections.abc import Iterator
from itertools import islice, repeat

from legajo.model.problem import Origin
from legajo.read.containers.documents.content import (
    TICKED,
    UNTICKED,
    Block,
    Cell,
    Document,
    Grid,
    Paragraph,
    Row,
    everything_in,
)
from legajo.read.containers.documents.odt_changes import TrackedChanges
from legajo.read.containers.sheets import ods_notes
from legajo.read.containers.sheets.looks import Look, points
from legajo.read.containers.sheets.ods_styles import (
    DRAW,
    OFFICE,
    STYLE,
    STYLE_SECTIONS,
    TABLE,
    TEXT,
    Styles,
)
from legajo.read.containers.sheets.sheet import MOST_COLUMNS, check_size
from legajo.read.containers.xml.parsing import XmlElement, attribute, name

_PARAGRAPHS = (TEXT + "p", TEXT + "h")
_CELL, _COVERED = TABLE + "table-cell", TABLE + "covered-table-cell"
# Of what a paragraph holds, these are no text of its own.
_SILENT = (OFFICE + "annotation-end", TEXT + "number", TEXT + "hidden-paragraph")
_PLAIN = Look(ink=None)


def read(content: XmlElement, shared_styles: XmlElement | None, origin: Origin) -> Document:
    """Return what a package's content.xml and styles.xml hold, or a flat file."""
    styles = Styles()
    for root in (content,) if shared_styles is None else (shared_styles, content):
        for section in root.iterchildren(*STYLE_SECTIONS):
            styles.add(section)
    body = content.find(f"{OFFICE}body/{OFFICE}text")
    if body is None:
        raise ValueError("office:text")
    margins = [
        line
        for page in styles.master_pages.values()
        for text in ods_notes.page_headers(page)
        for line in text.splitlines()
    ]
    embedded = sum(1 for _ in body.iter(DRAW + "object", DRAW + "object-ole"))
    return Document(list(_Reader(body, styles, origin).blocks(body, _PLAIN)), margins, embedded)


def _count(element: XmlElement, key: str) -> int:
    return max(1, int(element.get(TABLE + key, 1)))


def _within(parent: XmlElement, tag: str) -> Iterator[XmlElement]:
    """Yield a table's rows or columns, through the groups that hold them."""
    for child in parent.iterchildren(TABLE + "*", TEXT + "section"):
        if child.tag == tag:
            yield child
        elif child.tag != TABLE + "table-row":
            yield from _within(child, tag)


class _Reader:
    """Reads the paragraphs and the tables of one document, in their order."""

    def __init__(self, body: XmlElement, styles: Styles, origin: Origin) -> None:
        self._styles, self._origin = styles, origin
        self._changes = TrackedChanges(body)
        self._boxes = {attribute(box, "id"): box for box in body.iter("{*}checkbox")}

    def blocks(self, parent: XmlElement, look: Look) -> Iterator[Block]:
        for child in parent.iterchildren("*"):
            if child.tag in _PARAGRAPHS:
                yield self._paragraph(child, look)
            elif child.tag == TABLE + "table":
                yield self._table(child, look)
            elif child.tag == OFFICE + "annotation":
                yield Paragraph([], [ods_notes.comment(child)], [])
            elif deleted := self._changes.passing(child):
                yield from (b for each in deleted for b in self.blocks(each, _struck(look)))
            elif child.tag not in (TEXT + "tracked-changes", DRAW + "object"):
                is_hidden = child.get(TEXT + "display", "true") != "true"  # a section may be
                yield from self.blocks(child, _hidden(look) if is_hidden else look)

    def _table(self, table: XmlElement, look: Look) -> Grid:
        is_hidden = self._styles.stated("table", table, TABLE + "display") == "false"
        look = self._styles.on_background(look, "table", table)
        widths = (
            width
            for column in _within(table, TABLE + "table-column")
            for width in repeat(self._width(column), _count(column, "number-columns-repeated"))
        )
        rows: list[Row] = []
        for line in _within(table, TABLE + "table-row"):
            spans_above = {cell.start: cell.span for row in rows[-1:] for cell in row.cells}
            own_look = self._styles.on_background(look, "table-row", line)
            cells = self._cells(line, own_look, spans_above)
            times = _count(line, "number-rows-repeated")
            check_size(self._origin, len(rows) + times, len(cells))
            is_collapsed = line.get(TABLE + "visibility", "visible") != "visible"
            rows += [Row(cells, is_hidden or is_collapsed)] * times
        return Grid(rows, list(islice(widths, MOST_COLUMNS)))

    def _width(self, column: XmlElement) -> float:
        return points(self._styles.stated("table-column", column, STYLE + "column-width")) or 0

    def _cells(self, line: XmlElement, look: Look, spans_above: dict[int, int]) -> list[Cell]:
        """Return a row's cells. Those that a cell on their left covers become part of it."""
        cells: list[Cell] = []
        start = 0
        for cell in line.iterchildren(_CELL, _COVERED):
            times = _count(cell, "number-columns-repeated")
            check_size(self._origin, 1, start + times)
            own_look = self._styles.on_background(look, "table-cell", cell)
            is_covered = cell.tag == _COVERED
            blocks = list(self.blocks(cell, _hidden(own_look) if is_covered else own_look))
            for column in range(start, start + times):
                if is_covered and cells and column < cells[-1].start + cells[-1].span:
                    cells[-1].blocks.extend(blocks)
                else:
                    span = _count(cell, "number-columns-spanned")
                    span = spans_above.get(column, 1) if is_covered else span
                    check_size(self._origin, 1, column + span)
                    cells.append(Cell(column, span, list(blocks), is_covered))
            start += times
        return cells

    def _paragraph(self, element: XmlElement, look: Look) -> Paragraph:
        level = int(element.get(TEXT + "outline-level", 1)) if element.tag == TEXT + "h" else 0
        if element.find(f".//{TEXT}hidden-paragraph") is not None:
            look = _hidden(look)
        paragraph = Paragraph([], [], [], level)
        self._add(element, look, paragraph)
        return paragraph

    def _add(self, element: XmlElement, outer: Look, paragraph: Paragraph) -> None:
        """Add to a paragraph all that it, or a span of it, holds."""
        look = self._styles.text_look(element, outer)
        if outer.is_undisplayed or element.tag == TEXT + "hidden-text":
            look = _hidden(look)

        def write(text: str | None) -> None:
            if text:
                paragraph.runs.append((text, _struck(look) if self._changes.are_open else look))

        write(_collapsed(element.text))
        for child in element:
            if not isinstance(child.tag, str) or child.tag in _SILENT:
                pass
            elif (sign := self._sign(child)) is not None:
                write(sign)
            elif child.tag == OFFICE + "annotation":
                paragraph.comments.append(ods_notes.comment(child))
            elif child.tag == TEXT + "note" or child.tag.startswith(DRAW):
                paragraph.asides.extend(
                    self.blocks(child, _hidden(_PLAIN) if look.cancels else _PLAIN)
                )
            elif deleted := self._changes.passing(child):
                texts = everything_in(b for each in deleted for b in self.blocks(each, look))
                paragraph.runs.append((" ".join(texts), _struck(look)))
            else:
                self._add(child, look, paragraph)
            write(_collapsed(child.tail))

    def _sign(self, element: XmlElement) -> str | None:
        """Return the space, the line break or the check box that an element stands for."""
        if (box := self._boxes.get(element.get(DRAW + "control", "-"))) is not None:
            is_ticked = attribute(box, "current-state", "state") == "checked"
            return TICKED if is_ticked else UNTICKED
        if name(element) == "fieldmark":
            given = [(attribute(each, "name"), attribute(each, "value")) for each in element]
            if attribute(element, "type").endswith("FORMCHECKBOX"):
                return TICKED if ("Checkbox_Checked", "true") in given else UNTICKED
            entries = [value for key, value in given if key == "Dropdown_ListEntry"]
            chosen = int(dict(given).get("Dropdown_Selected") or 0)
            return "".join(entries[chosen : chosen + 1])
        return ods_notes.SPACES.get(str(element.tag))


def _collapsed(text: str | None) -> str:
    """Return a text without the line breaks that only lay out the XML."""
    return (text or "").replace("\n", " ")


def _struck(look: Look) -> Look:
    return look._replace(is_struck=True)


def _hidden(look: Look) -> Look:
    return look._replace(is_undisplayed=True)
