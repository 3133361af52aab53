"""The table of where each field of Mincultura's worksheets goes."""

from collections.abc import Iterator

from legajo.model.elements import Element
from legajo.read.profiles.marc.fields import LINKING_FIELDS, NoteSlot
from legajo.read.profiles.mincultura.worksheet_fields import (
    ALLOWED,
    ONLY_SUBFIELDS,
    PROFILE,
    RETAGGED,
)
from tools.docs.marc_fields import field_rows


def rows() -> Iterator[tuple[str, ...]]:
    slots = {**PROFILE.notes, "773": (NoteSlot(Element.RELATED, LINKING_FIELDS["773"]),)}
    yield "Field", "Goes to", "Label", "Only subfields"
    for number in sorted(ALLOWED):
        tag = f"{number:03}"
        standard = RETAGGED.get(number, tag)
        allowed = ONLY_SUBFIELDS.get(number, "")
        notes = {tag: tuple(s for s in slots.get(standard, ()) if _is_reached(s, allowed))}
        headings = {tag: PROFILE.headings[tag]} if tag in PROFILE.headings else {}
        only = " ".join(f"`^{code}`" for code in allowed)
        _, *found = field_rows(notes, headings)
        for field, *rest in found or [(tag, "Shelf mark", "")]:
            yield field.replace("$", "^"), *rest, only


def _is_reached(slot: NoteSlot, allowed: str) -> bool:
    return not (allowed and slot.subfields) or bool(set(slot.subfields) & set(allowed))
