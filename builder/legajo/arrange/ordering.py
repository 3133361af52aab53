"""Siblings keep the archivist's order; where there is none, they take natural order."""

from legajo.model.tree import Node, walk
from legajo.text import NaturalKey, natural_key

_Position = tuple[str, int]


def sort_siblings(roots: list[Node]) -> None:
    positions: dict[Node, _Position] = {}
    # Children first: a grouping stands where its first child does.
    for node in reversed(list(walk(roots))):
        if len(node.children) > 1:
            _sort(node.children, positions)
        own = [
            (r.origin.file, r.placement.order)
            for r in node.records
            if r.placement.order is not None
        ]
        below = [
            positions[each] for each in node.children if each in positions and node.is_grouping
        ]
        if own or below:
            positions[node] = min(own or below)
    _sort(roots, positions)


def _sort(siblings: list[Node], positions: dict[Node, _Position]) -> None:
    files = {positions[node][0] if node in positions else "" for node in siblings}
    if len(files) == 1 and "" not in files:
        siblings.sort(key=positions.__getitem__)
        return
    siblings.sort(key=_natural)
    references = {node.unit.reference for node in siblings}
    # Distinct codes order units across files. Without them, each file's run stays as it is.
    if "" in references or len(references) < len(siblings):
        ordered = sorted(
            (node for node in siblings if node in positions), key=positions.__getitem__
        )
        siblings[:] = ordered + [node for node in siblings if node not in positions]


def _natural(node: Node) -> tuple[bool, NaturalKey, NaturalKey, str, str, str]:
    unit = node.unit
    code = unit.reference
    if not code and unit.shelf_marks and unit.is_picture:
        code = str(min(unit.prints)) if unit.prints else unit.shelf_marks[0].text
    title = natural_key(unit.title[unit.non_filing :])
    return not code, natural_key(code), title, code, unit.date.start, node.origin.control_number
