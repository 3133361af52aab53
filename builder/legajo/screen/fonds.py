"""Says which units are fonds, counting only what is public."""

from collections.abc import Sequence

from legajo.screen.public import PublicNode


def mark_fonds(nodes: Sequence[PublicNode]) -> None:
    """Set each node's `fonds` and `size`.

    A fonds is a unit of level fonds or collection, else a root with children; a root above fonds is
    not one.
    """
    above_fonds = set()
    for node in reversed(nodes):
        if node.parent:
            node.parent.size += node.size + 1
            if node.unit.level.is_fonds or node in above_fonds:
                above_fonds.add(node.parent)
    for node in nodes:
        within = node.parent.fonds if node.parent else None
        is_top = within is None and bool(node.children) and node not in above_fonds
        node.fonds = node if node.unit.level.is_fonds or is_top else within
