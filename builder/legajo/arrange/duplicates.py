"""Units that seem to be one but were not merged. All are kept; closing one closes the others."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import TypeVar

from legajo.arrange.identity import has_local_code
from legajo.arrange.register import is_live
from legajo.i18n.languages import N_
from legajo.model.doubt import table_of
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.record import ControlNumber
from legajo.model.tree import Node
from legajo.notation import codes
from legajo.text.comparing import fold

K = TypeVar("K")

DUPLICATE_CODE = ProblemKind(
    "duplicate-code",
    Severity.WARNING,
    N_("{other} has the same code. Both are kept, each with its own page."),
    N_("Give each unit its own code, or remove the repeated record."),
)
DUPLICATE_NUMBER = ProblemKind(
    "duplicate-number",
    Severity.WARNING,
    N_("{other} has the same control number. Both are kept, each with its own page."),
    N_("Give each record its own number, or remove the repeated record."),
)


def tie_duplicates(nodes: Sequence[Node]) -> Iterator[Problem]:
    """Make units that seem to be one withhold each other, and yield repeated codes and numbers."""
    # A local code is keyed with its parent, or else its file; a full one with `None`.
    by_code: dict[tuple[Node | str | None, str], list[Node]] = defaultdict(list)
    by_number: dict[tuple[str, ControlNumber], list[Node]] = defaultdict(list)
    # Units with one title and one code, print or number: tied, but not reported.
    alike: dict[Hashable, list[Node]] = defaultdict(list)
    local_by_spelling: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        title = node.unit.title
        if node.unit.reference and node.records and is_live(node):
            is_local = has_local_code(node)
            place = (node.parent or node.origin.file) if is_local else None
            by_code[place, codes.stem(node.unit.reference)].append(node)
            if is_local:
                alike[place, node.unit.reference, fold(title)].append(node)
                if not codes.is_bare_number(node.unit.reference) and not node.children:
                    # One item, entered once under each of its parents.
                    alike[node.origin.file, node.unit].append(node)
                local_by_spelling[node.full_reference].append(node)
                if not codes.looks_local(node.unit.reference):
                    local_by_spelling[codes.stem(node.unit.reference)].append(node)
        if node.unit.prints and title and is_live(node):
            alike["print", min(node.unit.prints), fold(title)].append(node)
        for record in node.records:
            if record.control:
                by_number[record.origin.file, record.control].append(node)
                if record.is_from_catalogue and title:
                    alike["number", record.control.number, fold(title)].append(node)
    for (place, code), same in _repeated(by_code):
        for group in _by_parent_if_local(same):
            yield from (
                DUPLICATE_CODE.at(n.origin, value=code, other=group[0].origin) for n in group[1:]
            )
            if place is None:
                _withhold_together(group)
    for (_, control), same in _repeated(by_number):
        yield from (
            DUPLICATE_NUMBER.at(node.origin, value=control.number, other=same[0].origin)
            for node in same[1:]
        )
        _withhold_together(same)
    for _, same in _repeated(alike):
        _withhold_together(same)
    for twins in _twin_rows(nodes):
        _withhold_together(twins)
    # One file's full code may be what another spells as its ancestors' identifiers and a local one.
    for code, local_nodes in local_by_spelling.items():
        for full in by_code.get((None, code), ()):
            for node in local_nodes:
                if node.origin.file != full.origin.file and not codes.looks_local(code):
                    _withhold_together([full, node])
                    if code == node.full_reference != node.unit.reference:
                        yield DUPLICATE_CODE.at(full.origin, value=code, other=node.origin)


def _twin_rows(nodes: Sequence[Node]) -> Iterator[list[Node]]:
    """Yield rows of different tables that are one, though no code says so.

    They agree in title, date and parent, and in their id, their shelf marks or all else.
    """
    namesakes = defaultdict(list)
    for node in nodes:
        if node.origin.row and node.unit.title:
            above = node.parent.unit.title if node.parent else ""
            namesakes[node.unit.title, node.unit.date.text, above].append(node)
    for _, same in _repeated(namesakes):
        alike: dict[Hashable, list[Node]] = defaultdict(list)
        for node in same:
            control = node.records[0].control
            for key in filter(None, (control and control.number, node.unit.shelf_marks, node.unit)):
                alike[key].append(node)
        for _, twins in _repeated(alike):
            tables = {table_of(node.origin) for node in twins}
            if len(tables) > 1 and len({node.unit.reference for node in twins} - {""}) < 2:
                yield twins


def _repeated(groups: dict[K, list[Node]]) -> Iterator[tuple[K, list[Node]]]:
    """Yield the keys that several nodes have, each with those nodes."""
    for key, nodes in groups.items():
        if len(distinct := list(dict.fromkeys(nodes))) > 1:
            yield key, distinct


def _by_parent_if_local(same: list[Node]) -> list[list[Node]]:
    """Group the nodes that share a code by their parents if it is local; else keep them as one.

    A code that one table repeats under different parents, and that extends none, is local.
    """
    is_one_table = (
        len({node.origin.file for node in same}) == 1 and not same[0].records[0].is_from_catalogue
    )
    if is_one_table and all(
        n.parent and not codes.extends(n.unit.reference, _top(n).unit.reference) for n in same
    ):
        groups = defaultdict(list)
        for node in same:
            groups[node.parent].append(node)
        return list(groups.values())
    return [same]


def _top(node: Node) -> Node:
    while node.parent:
        node = node.parent
    return node


def _withhold_together(nodes: list[Node]) -> None:
    """Make each node depend on the next, in a ring: links grow no faster than the duplicates."""
    for node, following in zip(nodes, [*nodes[1:], nodes[0]], strict=True):
        node.depends_on.append(following)
