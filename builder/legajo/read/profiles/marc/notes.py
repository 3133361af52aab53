"""Applies a profile's table of notes. A field that the table lacks is labelled with its tag."""

import re
from collections.abc import Iterator, Mapping, Sequence

from legajo.model.elements import Element
from legajo.model.rich_text import Span, Tag
from legajo.model.unit import Coding, Note
from legajo.read.profiles.marc.fields import NoteSlot
from legajo.read.profiles.marc.kind import language_codes
from legajo.read.profiles.marc.punctuation import statement, trim
from legajo.read.profiles.marc.rewording import reworded
from legajo.read.raw import Field
from legajo.text.comparing import fold

# Links between fields, sources of terms and authority numbers mean nothing to a reader.
CONTROL_SUBFIELDS = "012456789"
_TITLES = ("130", "210", "222", "240", "242", "243", "246", "247", "730", "740")
# What parts the items of a 505: `One -- Two`, `One--Two`, but not the dashes of "19--".
_BETWEEN_CONTENTS = re.compile(r"\s*--+\s+|\s+--+|(?<!\d)--+|\s—\s|\n")


def notes_of(
    field: Field, table: Mapping[str, tuple[NoteSlot, ...]], *, is_archival: bool = False
) -> Iterator[Note]:
    """Yield the notes that a field makes, by its slots in `table`."""
    if field.tag == "583" and fold(field.first("a")) == "described" and field.first("c"):
        # The rest of the field names the cataloguer, who is never published.
        yield Note(Element.DESCRIPTION_DATE, trim(", ".join(reworded(field).all("c"))))
        return
    own_label = ""
    if field.tag in _TITLES and field.first("a"):
        own_label, field = trim(field.first("i")), field.without("i")
    field = reworded(field.without(CONTROL_SUBFIELDS))
    first, second = field.indicators[0], field.indicators[1]
    for slot in table.get(field.tag) or (_unnamed(field.tag),):
        applies = first in (slot.first or first) and second in (slot.second or second)
        if applies and (slot.in_archival or not is_archival):
            taken = [
                subfield
                for subfield in field.subfields
                if subfield[0] in (slot.subfields or subfield[0])
            ]
            yield from _notes(field, taken, slot, own_label or slot.label)
            if not slot.subfields:
                return
            field = field.without(slot.subfields)


def _notes(
    field: Field, taken: Sequence[tuple[str, str]], slot: NoteSlot, label: str
) -> Iterator[Note]:
    """Yield the notes for the subfields that one slot has taken."""
    if slot.coding is Coding.LANGUAGE:
        codes = (code for _, run in taken for code in language_codes(run) or [run] if code != "und")
        yield from (Note(slot.element, code, label, coding=slot.coding) for code in codes)
        return
    text = statement(taken, field.tag) or field.data.strip()
    if field.tag in _TITLES:
        text = trim(text)
    if field.tag == "505" and len(parts := _contents(text)) > 1:
        items = tuple(Span(Tag.ITEM, (part,)) for part in parts)
        yield Note(slot.element, "\n".join(parts), label, (Span(Tag.LIST, items),))
    elif text:
        yield from (Note(element, text, label) for element in (slot.element, slot.also) if element)


def _contents(text: str) -> list[str]:
    """Split a contents note into its items."""
    return list(filter(None, (trim(part.strip()) for part in _BETWEEN_CONTENTS.split(text))))


def _unnamed(tag: str) -> NoteSlot:
    """Return the slot for a field that the table lacks."""
    is_prose = "200" <= tag < "800"
    return NoteSlot(Element.NOTES if is_prose else Element.TECHNICAL_DATA, f"MARC {tag}")
