from collections.abc import Iterator, Mapping

from legajo.model.elements import ELEMENTS, Element
from legajo.read.marc.fields import LINKING_FIELDS, Slot
from legajo.read.marc.headings import HeadingSlot
from legajo.read.marc.profile import MARC21


def rows() -> Iterator[tuple[str, ...]]:
    linking = {tag: (Slot(Element.RELATED, label),) for tag, label in LINKING_FIELDS.items()}
    return field_rows({**MARC21.notes, **linking}, MARC21.headings)


def field_rows(
    notes: Mapping[str, tuple[Slot, ...]], headings: Mapping[str, HeadingSlot]
) -> Iterator[tuple[str, ...]]:
    yield "Field", "Goes to", "Label"
    for tag in sorted({*notes, *headings}):
        if tag in headings:
            yield tag, f"Access point: {headings[tag].kind}, as {headings[tag].role}", ""
        for slot in notes.get(tag, ()):
            conditions = (
                "".join(f"`${code}` " for code in slot.subfields),
                slot.first and f"(first indicator {slot.first})",
                slot.second and f"(second indicator {slot.second})",
            )
            yield " ".join((tag, *conditions)), " ".join(ELEMENTS[slot.element]), slot.label
