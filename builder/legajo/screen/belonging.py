"""Units that the tree does not put below a withheld one, though an archivist would."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item, item_name, one_for_each_cause, table_of
from legajo.model.level import Rank
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.notation import codes

CODE_LIKE_WITHHELD = ProblemKind(
    "code-like-withheld",
    Severity.WARNING,
    N_("By this code the unit seems to belong to {other}, which is withheld. It is withheld too."),
    N_("If it belongs elsewhere, correct the code, or run: legajo review"),
)
ROW_BELOW_WITHHELD = ProblemKind(
    "row-below-withheld",
    Severity.WARNING,
    N_("This row names no parent and follows {other}, which is withheld. It is withheld too."),
    N_("Name the row's parent, in a parent column or in the level columns. Or run: legajo review"),
)

# Tomo, Caja and rows with no level hold no known rank, and may lie below any.
_DEPTH = {rank: depth for depth, rank in enumerate(Rank)} | {Rank.COLLECTION: 1}


def belonging_doubts(withheld: Container[Node], nodes: Sequence[Node]) -> list[Doubt]:
    """Return the doubts about units that seem to belong to withheld ones."""
    found = dict(
        (*_by_hanging(nodes, withheld), *_by_row(nodes, withheld), *_by_code(nodes, withheld))
    )
    return one_for_each_cause(
        Doubt(
            kind=problem.kind,
            holding=Holding.UNITS,
            origin=table_of(each.origin),
            items=(Item(each.origin, problem.value, item_name(each.unit)),),
            details=problem.details,
            may_lapse=True,
        )
        for node, problem in found.items()
        for each in ([node] if node.records else _described(node))
    )


def _by_hanging(nodes: Sequence[Node], withheld: Container[Node]) -> Iterator[tuple[Node, Problem]]:
    """Yield the rows that hang from a withheld row, by a depth or over a gap in a level column."""
    hanging = [(r, node) for node in nodes for r in node.records if r.placement.below_row]
    closed = {r.origin for node in nodes if hanging and node in withheld for r in node.records}
    for record, node in sorted(hanging, key=lambda pair: pair[0].origin.row):
        above = structs.replace(record.origin, row=record.placement.below_row)
        if above in closed and node not in withheld:
            closed.add(record.origin)
            yield node, ROW_BELOW_WITHHELD.at(record.origin, value=node.unit.title, other=above)


def _by_code(nodes: Sequence[Node], withheld: Container[Node]) -> Iterator[tuple[Node, Problem]]:
    """Yield the units whose code extends a withheld unit's, with a problem for each.

    Such are `PQ.1.4`, or a shelf mark `PQ-1-4`, where `PQ-1` is withheld.
    """
    public = [node for node in nodes if node not in withheld]
    in_use = {codes.stem(node.full_reference) for node in public if node.records}
    closed = {
        codes.lookup_key(node.full_reference): node
        for node in nodes
        if node in withheld and node.records and not codes.looks_local(node.full_reference)
        if not codes.is_bare_number(node.full_reference)
    }
    if not closed:
        return
    for node in public:
        for code in _codes_of(node):
            other = _withheld_above(code, node, closed, in_use)
            if other:
                origin = next(described.origin for described in _described(node))
                yield node, CODE_LIKE_WITHHELD.at(origin, value=code, other=other.origin)


def _codes_of(node: Node) -> list[str]:
    if node.full_reference:
        return [node.full_reference]
    return [mark.text for mark in node.unit.shelf_marks if not mark.prints]


def _withheld_above(
    code: str, node: Node, closed: Mapping[str, Node], in_use: set[str]
) -> Node | None:
    """Return the withheld unit that a code repeats or extends, unless a public one is nearer."""
    # `A.1` and `A-1` are two units; but a code spelt from ancestors has no separator of its own.
    same = closed.get(codes.lookup_key(code))
    if same and same.records[0].is_live:
        are_stated = node.records and node.unit.reference == code
        if not (are_stated and same.unit.reference == same.full_reference):
            is_sibling = node.unit.reference and node.origin.file == same.origin.file
            return None if is_sibling else same
    if node.full_reference != node.unit.reference:
        return None
    for prefix in codes.prefixes(code):
        if prefix in in_use:
            return None
        if other := closed.get(codes.lookup_key(prefix)):
            return other
    return None


def _described(node: Node) -> Iterator[Node]:
    """Yield the node and those below it, except groupings that have children.

    A grouping has no row to point at: those of its children stand for it.
    """
    if node.records or not node.children:
        yield node
    for child in node.children:
        yield from _described(child)


def _by_row(nodes: Sequence[Node], withheld: Container[Node]) -> Iterator[tuple[Node, Problem]]:
    """Yield the rows that follow a withheld row of a higher level, with a problem for each.

    A table may show its hierarchy only by its levels and the order of its rows.
    """
    sheets = defaultdict(list)
    for node in nodes:
        if node.origin.row:
            sheets[node.origin.file, node.origin.sheet].append(node)
    for rows in sheets.values():
        if any(node.records[0].placement.parents for node in rows):
            continue  # where rows name their parents, a blank means none
        above = None
        for node in sorted(rows, key=lambda row: row.origin.row):
            depth = _DEPTH[node.unit.level.rank]
            if above is None or depth <= _DEPTH[above.unit.level.rank]:
                holds_rows = depth < _DEPTH[Rank.ITEM] and not node.children
                above = node if holds_rows and node in withheld else None
            elif node not in withheld and _could_follow(node, above):
                problem = ROW_BELOW_WITHHELD.at(
                    node.origin, value=node.unit.title, other=above.origin
                )
                yield node, problem


def _could_follow(node: Node, above: Node) -> bool:
    """Tell whether a row has neither a parent nor a code that would have placed it elsewhere."""
    is_coded_apart = node.unit.reference and above.parent and above.parent.unit.reference
    return node.parent is None and not is_coded_apart
