"""Reads what is written around an XLSX sheet's cells: comments, text boxes and page headers."""

from collections.abc import Iterator

from legajo.read.containers.sheets.page_headers import header_text
from legajo.read.containers.sheets.sheet import CellPosition
from legajo.read.containers.sheets.xlsx_package import Package, position, unescaped
from legajo.read.containers.xml.parsing import XmlElement
from legajo.read.raw import tidy


def comments(package: Package, part: str) -> dict[CellPosition, str]:
    """Return the comments of the sheet in `part`. A thread replaces the note that mirrors it."""
    notes: dict[CellPosition, list[str]] = {}
    for root in package.related_trees(part, "comments"):
        for note in root.iter("{*}comment"):
            text = "".join(unescaped(run.text) for run in note.iter("{*}t"))
            notes.setdefault(_cell(note), []).append(text)
    threads: dict[CellPosition, list[str]] = {}
    for root in package.related_trees(part, "threadedComment"):
        for reply in root.iter("{*}threadedComment"):
            threads.setdefault(_cell(reply), []).append(unescaped(reply.findtext("{*}text")))
    texts = {cell: tidy("\n".join(lines)) for cell, lines in (notes | threads).items()}
    return {cell: text for cell, text in texts.items() if text}


def _cell(comment: XmlElement) -> CellPosition:
    return position(comment.get("ref", "").partition(":")[0])


def banners(package: Package, part: str, outline: XmlElement) -> Iterator[str]:
    """Yield the text of each shape, then of each header and footer. Some may be empty."""
    for drawing in package.related_trees(part, "drawing"):
        for box in drawing.iter("{*}txBody"):
            # A fallback stands in for a slicer or the like, and holds Excel's words about that.
            if next(box.iterancestors("{*}Fallback"), None) is None:
                pieces = box.iter("{*}p", "{*}br", "{*}t")
                yield tidy("".join(_drawn(piece) for piece in pieces))
    for header in outline.iterfind("{*}headerFooter/*"):
        yield header_text(unescaped(header.text))


def _drawn(piece: XmlElement) -> str:
    return (piece.text or "") if str(piece.tag).endswith("}t") else "\n"
