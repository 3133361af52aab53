"""The table of where each element of MODS goes."""

from collections.abc import Iterator

from legajo.read.profiles.mods.elements import ELEMENTS, RELATED_ITEMS
from tools.docs.dublin_core_terms import by_destination


def rows() -> Iterator[tuple[str, ...]]:
    yield "Element", "Goes to"
    related = {f"relatedItem[{k}]".removesuffix("[]"): slot for k, slot in RELATED_ITEMS.items()}
    yield from by_destination({**ELEMENTS, **related})
