"""Reads the markup in the title and the notes that a row of a table gave its unit."""

from msgspec import structs

from legajo.model.elements import Element
from legajo.model.rich_text import INLINE, RichText, Span, Tag, plain_text
from legajo.model.unit import Note, Unit
from legajo.notation.access import reads_as_open
from legajo.notation.markup.cells import marked_up, note_text


def with_rich_text(unit: Unit, *, markdown: bool) -> Unit:
    """Return the unit with rich text for its markup.

    Its `title` stays as written until `arrange` has finished: other rows may name it so, and
    its URL may come from it.
    """
    notes = [_read(note, markdown) for note in unit.notes]
    title = marked_up(unit.title, markdown=markdown)
    if title is None and all(new is old for new, old in zip(notes, unit.notes, strict=True)):
        return unit
    return structs.replace(
        unit,
        rich_title=() if title is None else _on_one_line(title),
        notes=tuple(note for note in notes if note.text),
    )


def _read(note: Note, markdown: bool) -> Note:
    text, rich = note_text(note.text, markdown=markdown)
    if text is note.text:
        return note
    if note.element is Element.ACCESS and _would_open(note.text, text):
        # Scans that "<p>Libre</p>" has kept back come out only when a setting declares it open.
        return structs.replace(note, rich=rich or (Span(Tag.PARAGRAPH, (text,)),))
    return structs.replace(note, text=text, rich=rich)


def _would_open(written: str, plain: str) -> bool:
    return (not plain or reads_as_open(plain)) and not reads_as_open(written)


def _on_one_line(title: RichText) -> RichText:
    """Return a title with its emphasis, or as plain text if it has more markup than that."""
    if title and all(isinstance(piece, str) or piece.tag in INLINE for piece in title):
        return title
    return (plain_text(title).replace("\n", " "),)
