"""The text of a cell that may hold markup: as rich text for a note, or as plain text."""

from itertools import groupby

from legajo.model.rich_text import RichText, Span, Tag, plain_text
from legajo.notation.markup.html import has_html, is_block, read_html
from legajo.notation.markup.markdown import SIGNS, markdown_as_html


def marked_up(cell: str, *, markdown: bool = False) -> RichText | None:
    """Return a cell as rich text, or `None` if it has no markup, which is quick to find."""
    if markdown and SIGNS.search(cell):
        cell = markdown_as_html(cell)
    return read_html(cell) if has_html(cell) else None


def without_markup(cell: str, *, markdown: bool = False) -> str:
    """Return a cell as plain text, with a line for each paragraph or item."""
    rich = marked_up(cell, markdown=markdown)
    return cell if rich is None else plain_text(rich)


def note_text(cell: str, *, markdown: bool = False) -> tuple[str, RichText]:
    """Return a cell as a note's plain text and rich text. The second is empty if it is plain."""
    if (pieces := marked_up(cell, markdown=markdown)) is None:
        return cell, ()
    blocks: list[Span] = []
    for are_blocks, run in groupby(pieces, key=is_block):
        if are_blocks:
            blocks += [piece for piece in run if isinstance(piece, Span)]
        else:
            blocks.append(Span(Tag.PARAGRAPH, tuple(run)))
    text = "\n\n".join(filter(None, (plain_text((block,)) for block in blocks)))
    return text, () if all(map(_is_plain, blocks)) else tuple(blocks)


def _is_plain(block: Span) -> bool:
    return block.tag is Tag.PARAGRAPH and all(
        isinstance(piece, str) or piece.tag is Tag.BREAK for piece in block.content
    )
