"""What identifies a unit, and so its URL. Changing a rule here moves pages that are public."""

from pathlib import PurePosixPath

from legajo.model.record import Record
from legajo.model.tree import Identity, Node
from legajo.notation import codes
from legajo.text.comparing import fold
from legajo.text.naming import digest

# Every catalogue has a record number 12; a longer number is taken to be the only one.
_SHORT_NUMBER = 6


def identify(node: Node) -> None:
    """Set the node's full reference code and its identity. Its parent must have its own already."""
    code = node.unit.reference
    if code and not has_local_code(node):
        node.full_reference, node.identity = code, Identity("code", code)
        return
    above = _reference_above(node) if code else ""
    node.full_reference = f"{codes.stem(above)}-{code}" if above else code
    node.identity = _without_full_code(node)


def has_local_code(node: Node) -> bool:
    """Tell whether the node's code is unique only within its parent or its file."""
    code = node.unit.reference
    if node.parent and codes.extends(code, node.parent.unit.reference):
        return False

    def is_local(record: Record) -> bool:
        if not record.placement.names_parent:
            return record.is_local and codes.is_bare_number(code)
        return record.is_local or (not record.is_from_catalogue and codes.looks_local(code))

    return bool(node.records) and all(map(is_local, node.records))


def _reference_above(node: Node) -> str:
    """Return the full reference code of the nearest ancestor that has one."""
    parent = node.parent
    while parent and not parent.full_reference:
        parent = parent.parent
    return parent.full_reference if parent else ""


def _without_full_code(node: Node) -> Identity:
    """Return an identity from a catalogue's number, local code, row's id, print or title."""
    unit = node.unit
    numbered = None
    for record in node.records:
        if not (control := record.control):
            continue
        numbered = numbered or (record, control)
        if record.is_from_catalogue:
            is_short = control.number.isdigit() and len(control.number) <= _SHORT_NUMBER
            scope = control.agency or (_file_stem(node) if is_short else "")
            return Identity(f"number {scope}", control.number)
    if unit.reference:
        return Identity(_ancestry(node) or f"file {_file_stem(node)}", unit.reference)
    if numbered:
        record, control = numbered
        sheet = record.origin.sheet if control.agency else ""  # set when several sheets have ids
        return Identity(f"number {_file_stem(node)}{sheet}", control.number)
    if unit.prints:
        return Identity("print", str(min(unit.prints)))
    # Interned, so that siblings share one copy of their scope.
    return Identity(f"title {_ancestry(node)}", fold(unit.title))


def _ancestry(node: Node) -> str:
    """Return a token for the node's place in the tree; nothing at the top.

    A path counts as the row writes it, whether or not other rows describe its steps.
    """
    for record in node.records:
        if record.placement.path and not record.placement.parents:
            steps = (fold(step.name) for step in record.placement.path)
            return digest("path", record.placement.under, *steps)
    return digest(*node.parent.identity) if node.parent else ""


def _file_stem(node: Node) -> str:
    return PurePosixPath(node.origin.file).stem.lower()
