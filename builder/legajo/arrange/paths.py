"""Places units by a path column or by level columns: names, from the top down."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial

from legajo.arrange.candidates import parent_candidates
from legajo.arrange.register import Register, names_of, prefer_live
from legajo.model.level import Rank
from legajo.model.record import Record, Step
from legajo.model.tree import Node
from legajo.model.unit import Unit
from legajo.text.comparing import fold


class PathFinder:
    """The children of each node by name, through which paths are followed."""

    def __init__(self, register: Register) -> None:
        self._register = register
        # For a parent (None at the top) and a name: the children that answer to it.
        self._named: dict[tuple[Node | None, str], list[Node]] = defaultdict(list)
        self._entered: set[Node] = set()

    def place(self, described: Sequence[tuple[Node, Record]], under: Mapping[str, Node]) -> None:
        """Set the parent of each node that has a path. `under` gives where a file's paths start.

        Short paths go first, so that whatever the row order, a parent is there before its child.
        """
        with_path = [
            (node, record)
            for node, record in described
            if record.placement.path or record.placement.own_step
        ]
        if not with_path:
            return
        pending = {node for node, _ in with_path if node.parent is None}
        for node in self._register.nodes:
            is_unplaced = node.parent is None and any(r.placement.path for r in node.records)
            if node not in pending and not is_unplaced:
                self._enter(node)
        for node, record in sorted(with_path, key=lambda pair: len(pair[1].placement.path)):
            self._follow(node, record, under.get(record.origin.file))
            self._enter(node)

    def _follow(self, node: Node, record: Record, top: Node | None) -> None:
        """Walk a record's path from the top, making a grouping for each step that is missing."""
        here = top if top is not node else None
        for depth, step in enumerate(record.placement.path):
            if depth == 0 and top and set(names_of(step.name)) & _names(top):
                continue
            find = partial(self._answering, here, step)
            candidates = parent_candidates((here, step), find, node, record, self._register)
            chosen = candidates.choose(node, record, step.name)
            if chosen is None and node.parent:
                node.lacks_parent = True
                return
            here = chosen or self._grouping(here, step, record)
            node.lacks_parent |= here.is_grouping
        if here:
            node.depends_on.append(here)
            node.parent = node.parent or here

    def _answering(self, parent: Node | None, step: Step, asker: Node | None) -> list[Node]:
        """Return the parent's children, except `asker`, that a step may name."""
        names = names_of(step.name) or [step.name]
        found = next(filter(None, (self._named.get((parent, name)) for name in names)), [])
        if not found and parent is None:  # a path may start at a fonds that an institution holds
            titled = self._register.with_title(step.name)
            found = [node for node in titled if node.unit.level.is_fonds]
            found = found or [
                node for node in self._register.with_code(step.name) if node.unit.level.is_fonds
            ]
        # A unit that says it is this step comes before one that only has the same title.
        found = prefer_live([node for node in found if _own_steps(node) & {*names}] or found)
        return [node for node in found if node is not asker]

    def _grouping(self, parent: Node | None, step: Step, record: Record) -> Node:
        # Every fonds may have a series called Actas: only within a parent is that one series.
        is_shared = parent or step.level.is_fonds or not step.level
        key = ("step", parent or ("" if is_shared else record.origin.file), fold(step.name))
        grouping = self._register.grouping(key, Unit(title=step.name, level=step.level))
        if parent and grouping.parent is None:
            grouping.parent = parent
        return grouping

    def _enter(self, node: Node) -> None:
        """Index a node under its parent by its names, unless it is an item that no path ends in."""
        is_leaf = node.unit.level.rank is Rank.ITEM and not _own_steps(node)
        if node not in self._entered and not is_leaf:
            self._entered.add(node)
            for name in _names(node):
                self._named[node.parent, name].append(node)


def _own_steps(node: Node) -> set[str]:
    return {fold(record.placement.own_step) for record in node.records} - {""}


def _names(node: Node) -> set[str]:
    return {*names_of(node.unit.title), fold(node.unit.reference), *_own_steps(node)} - {""}
