"""Finds each unit's parent, by the first rule that gives one.

The order of the rules: nesting or a parent column, 773, a path or level columns, a code that is a
prefix, a series, the `under` setting. A parent named by a later rule can still withhold the unit.
"""

import re

from legajo.archive.folders import SETTINGS_FILE
from legajo.arrange.paths import PathFinder
from legajo.arrange.pointers import named_by
from legajo.arrange.prefixes import place_by_prefix
from legajo.arrange.register import Register, in_file
from legajo.arrange.series import place_in_series
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import ControlNumber, Pointer, Record
from legajo.model.tree import Node
from legajo.model.unit import Unit
from legajo.notation import codes
from legajo.text.comparing import fold

ORPHAN = ProblemKind(
    "parent-missing",
    Severity.WARNING,
    N_("No record describes this parent. The unit is published without the parent's description."),
    N_("Correct the parent's code, or add its record."),
)
NO_SUCH_UNIT = ProblemKind(
    "setting-under",
    Severity.ERROR,
    N_("The setting must name exactly one unit; it names {count}."),
    N_("Write the unit's full reference code, as it stands in its record."),
)

_CONSTITUENT_UNIT = "774"
_BETWEEN_PARENTS = re.compile(r"[|;]")
_MAYBE_BETWEEN = (re.compile(r",| [/+&ye] | and "), re.compile(r"[,/+&\s]"))

Described = tuple[Node, Record]  # a node, and one of its records
Pointing = tuple[Node, Record, Pointer]  # and one of that record's parents


def find_parents(register: Register) -> None:
    """Set each node's parent, and the units that withhold it, by the rules above."""
    described = [(node, record) for node in register.nodes for record in node.records]
    for node, record in described:
        if record.placement.nested_in is not None:
            parent = register.current(
                register.by_file[record.origin.file][record.placement.nested_in]
            )
            _adopt(node, parent)
    pointers = [
        (node, record, pointer)
        for node, record in described
        for pointer in record.placement.parents
    ]
    unresolved = [
        pointing for pointing in _follow_all(pointers, register) if not _says_no_parent(pointing[2])
    ]
    waiting = {node for node, record, _ in unresolved if record.placement.creates_groupings}
    waiting |= {node for node, record in described if record.placement.path}
    for node in register.nodes:
        if node not in waiting:
            place_by_prefix(node, register)

    paths = PathFinder(register)
    paths.place([(node, record) for node, record in described if not record.placement.under], {})
    # A code spelt from ancestors' identifiers can be looked up only now that those are known.
    for node, record, pointer in _follow_all(unresolved, register):
        if not (
            _follow(node, record, pointer, register)
            or _follow_each(node, record, pointer, register)
        ):
            _stand_in(node, record, pointer, register)
    targets = _under_targets(described, register)
    paths.place([(node, record) for node, record in described if record.placement.under], targets)

    register.forget()
    for node in register.nodes:
        if node in waiting or node.is_grouping:
            place_by_prefix(node, register)
    for node, record in described:
        place_in_series(node, record, targets.get(record.origin.file), register)
    for node, record in described:
        if record.placement.under:
            _put_under(node, targets.get(record.origin.file), register)


def link_relations(register: Register) -> None:
    """Find the units that each relation names. A constituent unit is withheld with its host."""
    register.forget()
    for node in register.nodes:
        relations = []
        for record in node.records:
            for relation in record.relations:
                found = named_by(relation.target, node, record, register).nodes
                relations.append((relation, found))
                if relation.target.field == _CONSTITUENT_UNIT and len(found) == 1:
                    found[0].depends_on.append(node)
        node.relations = tuple(relations)


def _adopt(node: Node, parent: Node | None) -> None:
    """Withhold a node with a parent that it names, and put it there unless it is placed."""
    if parent:
        node.depends_on.append(parent)
        node.parent = node.parent or parent


def _follow_all(pointers: list[Pointing], register: Register) -> list[Pointing]:
    """Follow the pointers until no more can be followed, and return those that name no unit.

    Each unit placed may complete the code that another one names.
    """
    while True:
        register.forget()
        left = [pointing for pointing in pointers if not _follow(*pointing, register)]
        if len(left) == len(pointers):
            return left
        pointers = left


def _follow(node: Node, record: Record, pointer: Pointer, register: Register) -> bool:
    """Put a node under the parent that a pointer names, and tell whether any unit answered."""
    candidates = named_by(pointer, node, record, register)
    if candidates.nodes:
        node.lacks_parent |= candidates.are_groupings
        _adopt(node, candidates.choose(node, record, pointer.text))
    return bool(candidates.nodes)


def _follow_each(node: Node, record: Record, pointer: Pointer, register: Register) -> bool:
    """Follow a cell that names several parents, and tell whether it does.

    After `|` or `;`, one known parent shows that. After a comma or a space, all must be known.
    """
    for separator, is_enough in (
        (_BETWEEN_PARENTS, any),
        *((each, all) for each in _MAYBE_BETWEEN),
    ):
        names = list(filter(None, map(str.strip, separator.split(pointer.text))))
        parts = [
            Pointer(
                pointer.field,
                (ControlNumber(name),) if pointer.numbers else (),
                name,
                name if pointer.title else "",
            )
            for name in names
        ]
        is_list = len(parts) > 1 and not record.is_from_catalogue
        if is_list and is_enough(named_by(part, node, record, register).nodes for part in parts):
            for part in parts:
                if not _follow(node, record, part, register):
                    node.lacks_parent = True
                    register.problems.append(ORPHAN.at(record.origin, part.field, part.text))
            return True
    return False


def _says_no_parent(pointer: Pointer) -> bool:
    return pointer.text == "0" or codes.is_placeholder(pointer.text)


def _stand_in(node: Node, record: Record, pointer: Pointer, register: Register) -> None:
    """Put a node under a grouping that stands for a parent which no record describes.

    A bare control number names nothing to show, so it gets none.
    """
    node.lacks_parent = True
    if not record.placement.creates_groupings:
        return
    if pointer.code or (pointer.numbers and not pointer.title):
        register.problems.append(ORPHAN.at(record.origin, pointer.field, pointer.text))
    if node.parent or not pointer.title:
        return
    name = pointer.code
    is_code = (" " not in name and not name.istitle()) or any(map(str.isdigit, name))
    reference = name if is_code or codes.extends(node.unit.reference, name) else ""
    scope = record.origin.file if codes.looks_local(pointer.title) else ""
    unit = Unit(title=pointer.title, reference=reference)
    _adopt(node, register.grouping(("named", scope, reference or fold(pointer.title)), unit))


def _under_targets(described: list[Described], register: Register) -> dict[str, Node]:
    """Return the unit that each file's `under` setting names, and report those that name none."""
    names = {
        record.origin.file: record.placement.under
        for _, record in described
        if record.placement.under
    }
    targets = {}
    for file, name in names.items():
        found = (
            register.with_code(name)
            or register.with_full_reference(name)
            or register.with_title(name)
        )
        if len(found) == 1:
            targets[file] = found[0]
        else:
            key = f'files."{file.partition("/")[2]}".under'
            register.problems.append(
                NO_SUCH_UNIT.at(Origin(SETTINGS_FILE), key, name, count=len(found))
            )
    return targets


def _put_under(node: Node, target: Node | None, register: Register) -> None:
    """Put the top of a node's branch under the unit that its file's `under` setting names."""
    if target is None:
        node.lacks_parent = True
        return
    above_target = [target, *register.ancestors(target)]
    if node in above_target:
        return
    node.depends_on.append(target)
    top = [node, *register.ancestors(node)][-1]
    is_from_this_file = top.is_grouping or in_file([top], node.origin.file)
    if top.parent is None and top not in above_target and is_from_this_file:
        _adopt(top, target)
