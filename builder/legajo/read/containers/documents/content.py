"""What a text document holds, in the same terms whichever program saved it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from legajo.read.containers.sheets.looks import Run
from legajo.read.raw import tidy

TICKED, UNTICKED = "☑", "☐"  # what a form's check box is read as


class Paragraph(NamedTuple):
    """A paragraph, with what is anchored in it."""

    runs: list[Run]
    comments: list[str]
    asides: "list[Block]"  # its footnotes and text boxes
    level: int = 0  # of a heading, from 1

    @property
    def text(self) -> str:
        """All its text, struck and hidden words included."""
        return tidy("".join(text for text, _ in self.runs))


class Cell(NamedTuple):
    """A cell, which covers `span` columns of its table's grid from `start` on."""

    start: int
    span: int
    blocks: "list[Block]"
    continues_above: bool = False  # it is a lower part of a cell that is merged downwards


class Row(NamedTuple):
    cells: list[Cell]
    is_hidden: bool = False


class Grid(NamedTuple):
    """A table as it is drawn. `widths` has the columns of its grid, in any one unit."""

    rows: list[Row]
    widths: list[float]


Block = Paragraph | Grid


class Document(NamedTuple):
    """The body of a document, and what stands around it."""

    blocks: list[Block]
    margins: list[str]  # the lines of its page headers, footers and watermarks
    embedded: int  # how many other files it holds as objects


def paragraphs_in(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """Yield the paragraphs, those within tables too, but not those of footnotes or text boxes."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            yield from paragraphs_in(b for row in block.rows for c in row.cells for b in c.blocks)


def everything_in(blocks: Iterable[Block]) -> Iterator[str]:
    """Yield the text of every paragraph, comment, footnote and text box that has any."""
    for paragraph in paragraphs_in(blocks):
        yield from filter(None, (paragraph.text, *paragraph.comments))
        yield from everything_in(paragraph.asides)
