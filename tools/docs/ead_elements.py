"""The table of where each EAD element goes in a description."""

from collections.abc import Iterator

from legajo.model.elements import ELEMENTS
from legajo.read.profiles.xml.crosswalk import ACCESS_POINTS, HEADER, NOTES


def rows() -> Iterator[tuple[str, ...]]:
    yield "Element", "Goes to", "Label"
    for where, slots in (("", NOTES), (" (header or front matter)", HEADER)):
        for name, slot in slots.items():
            yield f"`{name}`{where}", " ".join(ELEMENTS[slot.element]), slot.label
    for name, kind in ACCESS_POINTS.items():
        yield f"`{name}`", f"Access point: {kind}", ""
