"""Reference codes that extend one another: `clan; mint. v.1530` lies under `clan; mint.`."""

from functools import partial

from legajo.arrange.candidates import choice_of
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
        find = partial(_coded, prefix, record, register)
        choice = choice_of((prefix, record.placement.names_parent), find, node, record, register)
        if choice.candidates and node.parent:
            node.depends_on += choice.ties
            return
        if choice.candidates:
            node.parent = choice.settle(node, record, prefix)
            return


def _coded(prefix: str, record: Record, register: Register, node: Node | None) -> list[Node]:
    described = [each for each in register.with_code(prefix) if not each.is_grouping]
    found = [each for each in described if not _is_local(each)]
    if codes.is_bare_number(prefix):  # 1.2 means nothing in another file
        found = in_file(found, record.origin.file)
    elif not found and not record.placement.names_parent:
        # `S1-4` lies under its own file's `S1`; `PQ-1-4` under the part `1` of the fonds `PQ`.
        found = in_file(described, record.origin.file) or register.with_full_reference(prefix)
    return [each for each in found if node not in (each, *register.ancestors(each))]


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
