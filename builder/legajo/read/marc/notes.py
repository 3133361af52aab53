"""Applies a profile's table of notes. A field that the table lacks is labelled with its tag."""

from collections.abc import Iterator, Mapping

from legajo.model.elements import Element
from legajo.model.unit import Note
from legajo.read.containers.raw import Field
from legajo.read.marc.fields import Slot
from legajo.read.marc.punctuation import statement

# Links between fields, sources of terms and authority numbers mean nothing to a reader.
CONTROL_SUBFIELDS = "012456789"


def notes_of(field: Field, table: Mapping[str, tuple[Slot, ...]]) -> Iterator[Note]:
    field = field.without(CONTROL_SUBFIELDS)
    for slot in table.get(field.tag) or (_unnamed(field.tag),):
        first, second = field.indicators[0], field.indicators[1]
        if first in (slot.first or first) and second in (slot.second or second):
            taken = [each for each in field.subfields if each[0] in (slot.subfields or each[0])]
            if text := statement(taken) or field.data.strip():
                yield Note(slot.element, text, slot.label)
            if not slot.subfields:
                return
            field = field.without(slot.subfields)


def _unnamed(tag: str) -> Slot:
    is_prose = "200" <= tag < "800"
    return Slot(Element.NOTES if is_prose else Element.CATALOGUE, f"MARC {tag}")
