"""Creator, access and reproduction conditions pass down from the nearest unit that states them."""

from legajo.model.elements import INHERITED, Element
from legajo.model.tree import Node
from legajo.model.unit import Unit


def inherit(node: Node) -> None:
    """Its parent must have inherited first."""
    if parent := node.parent:
        node.inherited = {
            element: source
            for element in INHERITED
            if not _states(node.unit, element)
            and (
                source := parent if _states(parent.unit, element) else parent.inherited.get(element)
            )
        }


def _states(unit: Unit, element: Element) -> bool:
    if element is Element.CREATOR:
        return bool(unit.creators)
    return any(note.element is element for note in unit.notes)
