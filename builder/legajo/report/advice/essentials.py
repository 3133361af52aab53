"""ISAD(G)'s six essential elements."""

from collections.abc import Iterator, Sequence

from legajo.i18n.languages import N_
from legajo.model.elements import Element, name_of
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.model.unit import Material

MISSING = ProblemKind(
    "essential-missing",
    Severity.ADVICE,
    N_("An element that ISAD(G) holds essential is missing."),
    N_("Add it. A creator need only be stated once, at the highest level that it holds for."),
)

ESSENTIALS = (
    Element.REFERENCE,
    Element.TITLE,
    Element.DATE,
    Element.LEVEL,
    Element.EXTENT,
    Element.CREATOR,
)
_PUBLISHED_MATERIAL = (Material.BOOK, Material.SERIAL, Material.ARTICLE)


def lacking(node: Node) -> list[Element]:
    """Return the essential elements that a unit lacks.

    A location code or a control number identifies a unit as a reference code does.
    """
    unit = node.unit
    stated = (
        unit.reference
        or unit.shelf_marks
        or any(r.control and r.is_from_catalogue for r in node.records),
        unit.title,
        unit.date.text,
        unit.level,
        any(note.element is Element.EXTENT for note in unit.notes),
        unit.creators or Element.CREATOR in node.inherited,
    )
    return [element for element, value in zip(ESSENTIALS, stated, strict=True) if not value]


def missing_essentials(nodes: Sequence[Node]) -> Iterator[Problem]:
    """Yield advice for each essential element missing, first where it holds for most units.

    A publication needs only its title.
    """
    for node in sorted(nodes, key=lambda each: -len(each.children)):
        for element in lacking(node):
            if element is Element.TITLE or node.unit.material not in _PUBLISHED_MATERIAL:
                yield MISSING.at(
                    node.origin, name_of(element), node.unit.title or node.full_reference
                )
