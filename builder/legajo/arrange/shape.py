"""Turns parent links into a tree: no cycles, and no deeper than pages can show."""

from legajo.arrange.register import DEEPEST, Register
from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.tree import Node
from legajo.text.comparing import natural_key

CYCLE = ProblemKind(
    "parent-cycle",
    Severity.WARNING,
    N_("This unit is its own ancestor. It was placed at the top, with the others below it."),
    N_("Correct the parent of this unit or of one above it."),
)
TOO_DEEP = ProblemKind(
    "tree-too-deep",
    Severity.WARNING,
    N_("This unit lies more than 200 levels down. It was placed beside its parent."),
    N_("Check that each row does not name the row before it as its parent."),
)


def make_tree(register: Register) -> list[Node]:
    """Fill in each node's children and return the roots, after breaking any cycles."""
    nodes = register.nodes
    for node in (*nodes, *register.proxies):
        node.parent = node.parent and register.current(node.parent)
        node.depends_on = register.distinct([*node.depends_on, *filter(None, [node.parent])])
    depths: dict[Node | None, int] = {None: 0}
    for node in nodes:
        if depths.get(node.parent, DEEPEST) < DEEPEST:  # usually the parent has come first
            depths[node] = depths[node.parent] + 1
            continue
        for link in reversed(_line_to_a_known_depth(node, depths, register)):
            if link.parent and depths[link.parent] >= DEEPEST:
                register.problems.append(TOO_DEEP.at(link.origin, value=link.unit.title))
                link.parent = link.parent.parent
            depths[link] = depths[link.parent] + 1
    for node in nodes:
        if node.parent:
            node.parent.children.append(node)
    return [node for node in nodes if node.parent is None]


def _line_to_a_known_depth(
    node: Node, depths: dict[Node | None, int], register: Register
) -> list[Node]:
    """Return the node and its ancestors whose depths are not known yet, breaking any cycle."""
    line: dict[Node, None] = {}
    here: Node | None = node
    while here is not None and here not in depths:
        if here in line:
            ring = list(line)[list(line).index(here) :]
            # Chosen by code and title, so that the order of the rows does not matter.
            top = min(
                ring, key=lambda member: (natural_key(member.unit.reference), member.unit.title)
            )
            register.problems.append(
                CYCLE.at(top.origin, value=top.unit.reference or top.unit.title)
            )
            top.parent = None
            return _line_to_a_known_depth(node, depths, register)
        line[here] = None
        here = here.parent
    return list(line)
