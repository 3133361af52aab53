"""Reference codes that extend one another: `clan; mint. v.1530` lies under `clan; mint.`."""

from functools import partial

from legajo.arrange.candidates import parent_candidates
from legajo.arrange.register import Register, in_file
from legajo.model.record import Record
from legajo.model.tree import Node
from legajo.notation import codes


def place_by_prefix(node: Node, register: Register) -> None:
    """Put a node under the unit whose code is the longest prefix of its own.

    A node that has a parent keeps it, but is withheld with that unit.
    """
    code = node.unit.reference
    if not code or (node.parent and _is_local(node)):
        return
    record = node.records[0] if node.records else Record(origin=node.origin, unit=node.unit)
    for prefix in codes.prefixes(code):
        find = partial(_coded, prefix, record, register)
        candidates = parent_candidates(
            (prefix, record.placement.names_parent), find, node, record, register
        )
        if candidates.nodes and node.parent:
            node.depends_on += candidates.withheld_with
            return
        if candidates.nodes:
            node.parent = candidates.choose(node, record, prefix)
            return


def _coded(prefix: str, record: Record, register: Register, node: Node | None) -> list[Node]:
    """Return the units that a prefix may mean, except `node` and those below it."""
    described = [other for other in register.with_code(prefix) if not other.is_grouping]
    found = [other for other in described if not _is_local(other)]
    if codes.is_bare_number(prefix):  # 1.2 means nothing in another file
        found = in_file(found, record.origin.file)
    elif not found and not record.placement.names_parent:
        # `S1-4` lies under its own file's `S1`; `PQ-1-4` under the part `1` of the fonds `PQ`.
        found = in_file(described, record.origin.file) or register.with_full_reference(prefix)
    return [other for other in found if node not in (other, *register.ancestors(other))]


def _is_local(node: Node) -> bool:
    """Tell whether a node is placed by something other than its code, and that code is local.

    A local code is one that the parts of other parents may have too.
    """
    if not codes.looks_local(node.unit.reference):
        return False
    return (
        bool(node.records)
        and all(
            record.placement.parents
            or record.placement.path
            or record.placement.nested_in is not None
            for record in node.records
        )
        and not (node.parent and codes.extends(node.unit.reference, node.parent.unit.reference))
    )
