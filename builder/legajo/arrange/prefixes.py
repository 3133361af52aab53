"""Reference codes that extend one another: `clan; mint. v.1530` lies under `clan; mint.`."""

from legajo.arrange.choice import choose
from legajo.arrange.register import Register, in_file
from legajo.model.record import Record
from legajo.model.tree import Node
from legajo.notation import codes


def place_by_prefix(node: Node, register: Register) -> None:
    code = node.unit.reference
    if not code or (node.parent and _is_local(node)):
        return
    record = node.records[0] if node.records else Record(origin=node.origin, unit=node.unit)
    for prefix in codes.prefixes(code):
        found = [
            each
            for each in register.with_code(prefix)
            if each is not node and not _is_local(each) and not each.is_grouping
        ]
        found = [each for each in found if node not in register.ancestors(each)]
        if codes.is_bare_number(prefix):  # 1.2 means nothing in another file
            found = in_file(found, record.origin.file)
        if found and node.parent:
            node.depends_on += found
            return
        if found:
            node.parent = choose(node, record, found, prefix, register)
            return


def _is_local(node: Node) -> bool:
    """Not placed by its code, which is one that the parts of other parents may have too."""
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
