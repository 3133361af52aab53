"""The table of where each term of Dublin Core goes."""

from collections.abc import Iterator, Mapping

from legajo.model.elements import name_of
from legajo.read.profiles.dublin_core.terms import TERMS
from legajo.read.profiles.xml.slots import AsHeading, AsNote, AsRelation, Slot


def rows() -> Iterator[tuple[str, ...]]:
    yield "Term", "Goes to"
    yield from by_destination(TERMS)


def by_destination(slots: Mapping[str, Slot]) -> Iterator[tuple[str, str]]:
    """Yield the names that share each destination, with that destination in words."""
    names: dict[str, list[str]] = {}
    for name, slot in slots.items():
        names.setdefault(_in_words(slot), []).append(f"`{name}`")
    return ((", ".join(each), destination) for destination, each in names.items())


def _in_words(slot: Slot) -> str:
    match slot:
        case AsNote():
            return name_of(slot.element) + (f': "{slot.label}"' if slot.label else "")
        case AsHeading():
            return f"An access point: {slot.kind}, {slot.role}"
        case AsRelation():
            return f'A relation: "{slot.label}"'
        case _:
            return slot.value
