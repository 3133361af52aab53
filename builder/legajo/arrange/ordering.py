"""Siblings keep the archivist's order; where there is none, they take natural order."""

from legajo.model.tree import Node, walk
from legajo.notation.numerals import code_keys
from legajo.text.comparing import NaturalKey, natural_key

_Position = tuple[str, int]


def sort_siblings(roots: list[Node]) -> None:
    """Sort the roots, and every node's children, in place."""
    positions: dict[Node, _Position] = {}
    # Children first: a grouping stands where its first child does.
    for node in reversed(list(walk(roots))):
        if len(node.children) > 1:
            _sort(node.children, positions)
        for record in node.records:
            if record.placement.order is not None:
                position = (record.origin.file, record.placement.order)
                positions[node] = min(position, positions[node]) if node in positions else position
        if not node.records and (below := [positions[n] for n in node.children if n in positions]):
            positions[node] = min(below)
    _sort(roots, positions)


def _sort(siblings: list[Node], positions: dict[Node, _Position]) -> None:
    """Sort siblings by their positions if one file gives them all; else by code and title."""
    files = {positions[node][0] if node in positions else "" for node in siblings}
    if len(files) == 1 and "" not in files:
        siblings.sort(key=positions.__getitem__)
        return
    keys = dict(zip(siblings, code_keys([_code(node) for node in siblings]), strict=True))
    siblings.sort(key=lambda node: _natural(node, keys[node]))
    references = {node.unit.reference for node in siblings}
    # Distinct codes order units across files. Without them, each file's run stays as it is.
    if "" in references or len(references) < len(siblings):
        ordered = sorted(
            (node for node in siblings if node in positions), key=positions.__getitem__
        )
        siblings[:] = ordered + [node for node in siblings if node not in positions]


def _code(node: Node) -> str:
    """Return the code that a unit sorts by: its own or, for a picture, its shelf mark."""
    unit = node.unit
    if not unit.reference and unit.shelf_marks and unit.is_picture:
        return str(min(unit.prints)) if unit.prints else unit.shelf_marks[0].text
    return unit.reference


def _natural(node: Node, by_code: NaturalKey) -> tuple[bool, NaturalKey, NaturalKey, str, str, str]:
    """Return a key that sorts by code, then by title and date."""
    unit, code = node.unit, _code(node)
    title = natural_key(unit.title[unit.non_filing :])
    return not code, by_code, title, code, unit.date.start, node.origin.control_number
