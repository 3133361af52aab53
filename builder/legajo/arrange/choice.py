"""Settles on a parent among the units that a name could mean."""

from legajo.arrange.register import Register, in_file
from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Record
from legajo.model.tree import Node

AMBIGUOUS = ProblemKind(
    "parent-ambiguous",
    Severity.WARNING,
    N_("Several units answer to this parent's name, among them {first} and {second}."),
    N_("Name the parent by a full reference code that no other unit has."),
)


def choose(
    node: Node, record: Record, candidates: list[Node], name: str, register: Register
) -> Node | None:
    """Of several in its own file, the nearest above it; of several elsewhere, none.

    The node is withheld if any candidate is, whichever was chosen.
    """
    node.depends_on += candidates
    near = in_file(candidates, record.origin.file) or candidates
    if len(near) <= 1:
        return next(iter(near), None)
    problem = AMBIGUOUS.at(record.origin, value=name, first=near[0].origin, second=near[1].origin)
    register.problems.append(problem)
    if not in_file(near, record.origin.file):
        return None
    here = (record.origin.row, record.origin.record)
    above = [each for each in near if (each.origin.row, each.origin.record) < here]
    return above[-1] if above else near[0]
