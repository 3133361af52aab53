"""All the nodes, while their tree is being made, and the ways to look one up."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar, cast

from msgspec import structs

from legajo.model.problem import Problem
from legajo.model.record import ControlNumber, Pointer, Record
from legajo.model.tree import Node
from legajo.model.unit import Unit
from legajo.notation import codes
from legajo.notation.levels import parse_level
from legajo.text.comparing import fold

# Longer chains of parents than this are cycles, or as good as.
DEEPEST = 200

T = TypeVar("T")


class Register:
    """A node for each record and grouping, indexed by file, code, number and title."""

    def __init__(self, files: Sequence[Sequence[Record]]) -> None:
        self.problems: list[Problem] = []
        self.by_file = {
            records[0].origin.file: [_node_for(record) for record in records]
            for records in files
            if records
        }
        self.by_code: dict[str, list[Node]] = defaultdict(list)
        self.by_number: dict[str, list[tuple[ControlNumber, Node]]] = defaultdict(list)
        self._by_loose_code: dict[str, list[Node]] = defaultdict(list)
        self._by_title: dict[str, list[Node]] | None = None
        self._all: list[Node] = []
        self._merged_into: dict[Node, Node] = {}
        self._groupings: dict[tuple[object, ...], Node] = {}
        # Each stands, outside the tree, for the many units that answer to one name.
        self.proxies: list[Node] = []
        self.remembered: dict[Hashable, Any] = {}
        for nodes in self.by_file.values():
            for node in nodes:
                self._enter(node)

    def _enter(self, node: Node) -> None:
        self._all.append(node)
        if code := node.unit.reference:
            self.by_code[codes.stem(code)].append(node)
            self._by_loose_code[codes.loose(code)].append(node)
        for record in node.records:
            for number in filter(None, (record.control, *record.aliases)):
                self.by_number[number.number].append((number, node))
        if self._by_title is not None:
            self._enter_title(node, self._by_title)

    def _enter_title(self, node: Node, index: dict[str, list[Node]]) -> None:
        for name in names_of(node.unit.title):
            index[name].append(node)

    @property
    def nodes(self) -> list[Node]:
        """The nodes that have not been merged into others."""
        return [node for node in self._all if node not in self._merged_into]

    def grouping(self, key: tuple[object, ...], unit: Unit) -> Node:
        """Return the one grouping for a key, which is made when it is first named."""
        if key not in self._groupings:
            self._groupings[key] = Node(unit)
            self._enter(self._groupings[key])
        return self._groupings[key]

    def remember(self, key: Hashable, find: Callable[[], T]) -> T:
        """Return what `find` gives, calling it only once for a key until `forget`.

        Thousands of records may ask one question, whose answer takes a pass over all the units.
        """
        if key not in self.remembered:
            self.remembered[key] = find()
        return cast(T, self.remembered[key])

    def forget(self) -> None:
        self.remembered.clear()

    def replace(self, node: Node, by: Node) -> None:
        """Note that a node has been merged into another."""
        self._merged_into[node] = by

    def current(self, node: Node) -> Node:
        """Return the node that now stands for one that may have been merged."""
        while node in self._merged_into:
            node = self._merged_into[node]
        return node

    def distinct(self, nodes: Iterable[Node]) -> list[Node]:
        """Return the nodes that now stand for these, each once."""
        return list(dict.fromkeys(map(self.current, nodes)))

    def ancestors(self, node: Node) -> Iterator[Node]:
        """Yield the node's ancestors from its parent upwards, as far as they are known yet."""
        for _ in range(DEEPEST):
            if node.parent is None:
                return
            node = self.current(node.parent)
            yield node

    def with_code(self, code: str) -> list[Node]:
        """Return the units that have the code exactly, or else without case and spaces."""
        found = self.by_code.get(codes.stem(code)) or self._by_loose_code.get(codes.loose(code), [])
        return prefer_live(self.distinct(found))

    def with_full_reference(self, code: str) -> list[Node]:
        """Return the units whose ancestors' identifiers and their own, in a row, spell the code."""
        tails = (code[len(prefix) :].lstrip(" -_./:;,") for prefix in codes.prefixes(code))
        spellings = [self._spellings(t) for t in tails if codes.loose(t) in self._by_loose_code]
        wanted = codes.lookup_key(code)
        return self.distinct(node for spelt in spellings for node in spelt.get(wanted, ()))

    def _spellings(self, local: str) -> dict[str, list[Node]]:
        """Return the units with a local code, by each longer code that their ancestors spell."""

        def spell() -> dict[str, list[Node]]:
            found = defaultdict(list)
            for node in self.with_code(local):
                spelt = node.unit.reference
                for ancestor in self.ancestors(node):
                    spelt = f"{ancestor.unit.reference} {spelt}"
                    found[codes.lookup_key(spelt)].append(node)
            return found

        return self.remember(("spellings", local), spell)

    def titled(self, title: str) -> Sequence[Node]:
        """Return all the nodes that have the title, merged and deleted units among them."""
        if self._by_title is None:
            self._by_title = defaultdict(list)
            for node in self._all:
                self._enter_title(node, self._by_title)
        return next(filter(None, map(self._by_title.get, names_of(title))), [])

    def with_title(self, title: str) -> list[Node]:
        """Return the units that now have the title; deleted ones only if there is no other."""
        return prefer_live(self.distinct(self.titled(title)))

    def with_number(self, wanted: ControlNumber, asker: Record) -> list[Node]:
        """Return the units that the record `asker` may mean by a control number.

        A number holds within its agency or its file, and only then anywhere.
        """
        entries = self.by_number.get(wanted.number, ())
        if wanted.agency:
            same = [node for number, node in entries if fold(number.agency) == fold(wanted.agency)]
            entries = [(number, node) for number, node in entries if not number.agency]
            if same:
                return self.distinct(same)
        agency = asker.control.agency if asker.control else ""
        return self.distinct(
            in_file([node for _, node in entries], asker.origin.file)
            or [node for number, node in entries if agency and number.agency == agency]
            or [node for _, node in entries]
        )

    def pointed_at(
        self, pointer: Pointer, asker: Record, node: Node | None
    ) -> Iterator[list[Node]]:
        """Yield the candidates, except `node`, by each way of naming a record, the surest first."""
        for number in pointer.numbers:
            yield [other for other in self.with_number(number, asker) if other is not node]
        if pointer.code:
            coded = [other for other in self.with_code(pointer.code) if other is not node]
            near = in_file(coded, asker.origin.file)
            yield near if near or codes.is_bare_number(pointer.code) else coded
            if not pointer.numbers:
                numbered = self.with_number(ControlNumber(pointer.code), asker)
                yield [other for other in numbered if other is not node]


def _node_for(record: Record) -> Node:
    """Return a record's node, without a placeholder code: two `s/n` have nothing in common."""
    unit = record.unit
    if unit.reference and codes.is_placeholder(unit.reference):
        unit = structs.replace(unit, reference="")
    return Node(unit, [record])


def names_of(title: str) -> list[str]:
    """Return a title as compared, and without a level before it: "Serie Actas" is also "Actas"."""
    name = fold(title)
    first, _, rest = name.partition(" ")
    is_prefixed = rest and not rest[0].isdigit() and not parse_level(first).local_name
    if is_prefixed:
        return [name, rest]
    return [name] if name else []


def in_file(nodes: Iterable[Node], file: str) -> list[Node]:
    return [node for node in nodes if any(record.origin.file == file for record in node.records)]


def is_live(node: Node) -> bool:
    """Tell whether none of the node's records has been deleted."""
    return all(record.is_live for record in node.records)


def prefer_live(nodes: list[Node]) -> list[Node]:
    """Return the live nodes, or else all: a deleted record gives up its code and its title."""
    return list(filter(is_live, nodes)) or nodes
