"""Word's DOCX (ECMA-376), in its transitional and its strict namespaces."""

import zipfile
from collections.abc import Iterator

from lxml import etree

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
from legajo.read.containers.documents.docx_styles import Styles, formatted, is_on, shaded, value_at
from legajo.read.containers.sheets.looks import Look
from legajo.read.containers.sheets.xlsx_package import Package
from legajo.read.containers.xml.parsing import XmlElement, attribute, name
from legajo.read.raw import tidy

_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "nobreakhyphen": "-"}
_DELETIONS = ("del", "movefrom")
# Properties; and the second copy of a drawing, which is for older programs.
_NOT_CONTENT = ("ppr", "rpr", "sdtpr", "sectpr", "fallback")
_WINGDINGS = {
    **dict.fromkeys(("F0FC", "F0FE"), TICKED),
    **dict.fromkeys(("F0FB", "F0FD", "F078"), "☒"),
    **dict.fromkeys(("F0A8", "F06F", "F071"), UNTICKED),
}


def read(archive: zipfile.ZipFile) -> Document:
    """Return the content of a DOCX package."""
    package = Package(archive)
    links = package.tree("/_rels/.rels").iter("{*}Relationship")
    targets = (k.get("Target", "") for k in links if k.get("Type", "").endswith("/officeDocument"))
    main = "/" + next(targets, "word/document.xml").lstrip("/")
    if main not in package:
        raise ValueError(main)
    reader, body = _Reader(package, main), package.tree(main)
    margins: list[str] = []
    for part in (*package.related_trees(main, "header"), *package.related_trees(main, "footer")):
        margins += everything_in(reader.blocks(part))
        margins += (tidy(each.get("string", "")) for each in part.iter("{*}textpath"))  # watermarks
    embedded = sum(1 for _ in body.iter("{*}OLEObject", "{*}objectEmbed", "{*}altChunk"))
    return Document(list(reader.blocks(body)), margins, embedded)


def _within(parent: XmlElement, *names: str) -> Iterator[XmlElement]:
    """Yield the nearest elements with these names, through any controls that wrap them."""
    for child in parent:
        if name(child) in names:
            yield child
        elif name(child) not in _NOT_CONTENT:
            yield from _within(child, *names)


class _Reader:
    """Reads the paragraphs and the tables of any part of one document."""

    def __init__(self, package: Package, main: str) -> None:
        parts = package.related_trees(main, "styles")
        self._styles = Styles(parts[0] if parts else etree.Element("styles"))
        self._notes = {
            (f"{kind}reference", attribute(note, "id")): note
            for kind in ("comment", "footnote", "endnote")
            for part in package.related_trees(main, f"{kind}s")
            for note in part.iter(f"{{*}}{kind}")
        }

    def blocks(self, parent: XmlElement, look: Look | None = None) -> Iterator[Block]:
        look = look or self._styles.plain
        for element in _within(parent, "p", "tbl"):
            if name(element) == "tbl":
                yield self._table(element, look)
            else:
                own_look, level = self._styles.of_paragraph(element, look)
                paragraph = Paragraph([], [], [], level)
                self._add(element, own_look, paragraph)
                yield paragraph

    def _table(self, table: XmlElement, look: Look) -> Grid:
        style, properties = value_at(table, "tblPr/tblStyle"), table.find("{*}tblPr")
        first, others = (
            shaded(self._styles.in_table(look, style, is_first_row=is_first), properties)
            for is_first in (True, False)
        )
        widths = (attribute(each, "w") for each in table.iterfind("{*}tblGrid/{*}gridCol"))
        return Grid(
            [self._row(row, others if n else first) for n, row in enumerate(_within(table, "tr"))],
            [int(width) if width.isdecimal() else 0 for width in widths],
        )

    def _row(self, row: XmlElement, look: Look) -> Row:
        cells: list[Cell] = []
        start = max(0, int(value_at(row, "trPr/gridBefore") or 0))
        for cell in _within(row, "tc"):
            own_look = shaded(look, cell.find("{*}tcPr"))
            blocks = list(self.blocks(cell, own_look))
            if is_on(row, "trPr/del") or is_on(cell, "tcPr/cellDel"):
                blocks = list(map(_struck, blocks))
            span = max(1, int(value_at(cell, "tcPr/gridSpan") or 1))
            if cells and _continues(cell, "hMerge") and not any(everything_in(blocks)):
                cells[-1] = cells[-1]._replace(span=cells[-1].span + span)
            else:
                cells.append(Cell(start, span, blocks, _continues(cell, "vMerge")))
            start += span
        return Row(cells, is_on(row, "trPr/hidden"))

    def _add(
        self, parent: XmlElement, look: Look, paragraph: Paragraph, *, is_deleted: bool = False
    ) -> None:
        """Add to a paragraph all that an element of it holds."""
        for child in parent:
            kind = name(child)
            if kind in _NOT_CONTENT or (kind == "sdt" and is_on(child, "sdtPr/showingPlcHdr")):
                continue
            if (text := _text(child)) is not None:
                paragraph.runs.append((text, look._replace(is_struck=True) if is_deleted else look))
            elif kind == "txbxcontent":
                paragraph.asides.extend(self.blocks(child))
            elif kind.endswith("reference"):
                self._add_note(child, paragraph)
            else:
                inner = look
                if kind == "r":
                    inner = self._styles.styled(look, value_at(child, "rPr/rStyle"))
                    inner = formatted(inner, child.find("{*}rPr"))
                self._add(child, inner, paragraph, is_deleted=is_deleted or kind in _DELETIONS)

    def _add_note(self, reference: XmlElement, paragraph: Paragraph) -> None:
        key = name(reference), attribute(reference, "id")
        note = self._notes.pop(key, None)  # out of reach while it is read: it may cite itself
        if note is None:
            return
        if name(note) == "comment":
            paragraph.comments.extend(everything_in(self.blocks(note)))
        else:
            paragraph.asides.extend(self.blocks(note))
        self._notes[key] = note


def _continues(cell: XmlElement, merge: str) -> bool:
    return is_on(cell, f"tcPr/{merge}") and value_at(cell, f"tcPr/{merge}") != "restart"


def _struck(block: Block) -> Block:
    if isinstance(block, Grid):
        return block
    return block._replace(runs=[(text, look._replace(is_struck=True)) for text, look in block.runs])


def _text(element: XmlElement) -> str | None:
    """Return the text that an element shows; `None` if it is not text, a sign or a form's field."""
    match name(element):
        case "t" | "deltext":
            return element.text or ""
        case "sym":
            return _WINGDINGS.get(attribute(element, "char").upper(), "\ufffd")
        case "checkbox":
            state = "default" if element.find("{*}checked") is None else "checked"
            return TICKED if is_on(element, state) else UNTICKED
        case "sdt" if is_on(element, "sdtPr/checkbox"):
            return TICKED if is_on(element, "sdtPr/checkbox/checked") else UNTICKED
        case "ddlist":
            entries = [attribute(entry, "val") for entry in element.iter("{*}listEntry")]
            chosen = int(value_at(element, "result") or value_at(element, "default") or 0)
            return "".join(entries[chosen : chosen + 1])
    return _SIGNS.get(name(element))
