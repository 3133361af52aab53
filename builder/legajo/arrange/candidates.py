"""Settles on a parent among the units that a name could mean."""

from bisect import bisect_left
from collections.abc import Callable, Hashable

from legajo.arrange.register import Register, in_file
from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Record
from legajo.model.tree import Node
from legajo.model.unit import Unit

AMBIGUOUS = ProblemKind(
    "parent-ambiguous",
    Severity.WARNING,
    N_("Several units answer to this parent's name, among them {first} and {second}."),
    N_("Name the parent by a full reference code that no other unit has."),
)


# With more namesakes than this, they are sought once for all the records that name them.
MANY_CANDIDATES = 20


class ParentCandidates:
    """The units that a name could mean, as seen from one file."""

    def __init__(self, nodes: list[Node], file: str, register: Register) -> None:
        self.nodes = nodes
        self.are_groupings = all(node.is_grouping for node in nodes)
        self._register = register
        self._in_file = sorted(in_file(nodes, file), key=_position)
        self.preferred = self._in_file or nodes
        # A unit that names any of them is withheld if any is, whichever is chosen.
        self.withheld_with = nodes
        if len(nodes) > MANY_CANDIDATES:
            # One proxy depends on them all, so that each unit needs only one link.
            self.withheld_with = [Node(Unit(), depends_on=list(nodes))]
            register.proxies += self.withheld_with

    def choose(self, node: Node, record: Record, name: str) -> Node | None:
        """Return the parent to use, and withhold the node with every candidate.

        Of several in its own file, that is the nearest above it; of several elsewhere, none.
        """
        node.depends_on += self.withheld_with
        # Three are enough to tell whether two remain without the node itself.
        near = [other for other in self.preferred[:3] if other is not node]
        if len(near) <= 1:
            return next(iter(near), None)
        self._register.problems.append(
            AMBIGUOUS.at(record.origin, value=name, first=near[0].origin, second=near[1].origin)
        )
        if not self._in_file:
            return None
        above = bisect_left(self._in_file, (record.origin.row, record.origin.record), key=_position)
        return self._in_file[above - 1] if above else near[0]


def parent_candidates(
    name: Hashable,
    find: Callable[[Node | None], list[Node]],
    node: Node,
    record: Record,
    register: Register,
) -> ParentCandidates:
    """Return the units that a name in the node's record could mean.

    `find(exclude)` returns the units that match the name, without `exclude`.
    """
    file = record.origin.file
    key = ("candidates", name, file)
    if key not in register.remembered and len(found := find(node)) <= MANY_CANDIDATES:
        return ParentCandidates(found, file, register)
    return register.remember(key, lambda: ParentCandidates(find(None), file, register))


def _position(node: Node) -> tuple[int, int]:
    return node.origin.row, node.origin.record
