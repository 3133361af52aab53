"""Creator, conditions and the form of citation pass down from the nearest unit that states them."""

from legajo.model.elements import INHERITED, Element
from legajo.model.tree import Node
from legajo.model.unit import Unit


def pass_down(parent: Node) -> None:
    """Set what each child inherits from this node, which must itself have inherited first.

    Most children share one mapping.
    """
    if not parent.children:
        return
    own = _stated(parent.unit)
    offered = {
        element: source
        for element in INHERITED
        if (source := parent if element in own else parent.inherited.get(element))
    }
    for child in parent.children:
        stated = _stated(child.unit)
        if stated.isdisjoint(offered):
            child.inherited = offered
        else:
            child.inherited = {
                element: source for element, source in offered.items() if element not in stated
            }


def _stated(unit: Unit) -> set[Element]:
    """Return the elements that a unit states for itself."""
    elements = {note.element for note in unit.notes}
    return elements | {Element.CREATOR} if unit.creators else elements - {Element.CREATOR}
