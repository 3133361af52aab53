"""Whether a unit is open to readers, which decides whether its scans are published."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence

from msgspec import structs

from legajo.archive.settings.answers import settle, storing
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item, item_name
from legajo.model.elements import Element
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.notation.access import reads_as_closed, reads_as_open
from legajo.screen.rules import unit_key

READS_AS_CLOSED = ProblemKind(
    "access-closed-but-described",
    Severity.WARNING,
    N_("Descriptions that are public though their access condition reads as closed: {count}."),
    N_("To withhold the descriptions too, or to confirm that they are public, run: legajo review"),
)


def units_not_open(nodes: Sequence[Node], declared_open: Sequence[str]) -> dict[Node, list[str]]:
    """Return the units that are not open, each with the wordings that close it.

    It has none if an indicator closes it.
    """
    closed: dict[Node, list[str]] = {}
    for node in nodes:
        for text in _conditions(node):
            if not reads_as_open(text, declared_open):
                closed.setdefault(node, []).append(text)
        for record in node.records:
            if record.not_open:
                closed[node] = []
    if not closed:
        return {}
    followers = _followers(nodes)
    queue = deque(closed)
    while queue:
        source = queue.popleft()
        for node in followers.get(source, ()):
            if node not in closed:
                closed[node] = closed[source]
                queue.append(node)
    return closed


def _followers(nodes: Sequence[Node]) -> dict[Node, list[Node]]:
    """Return, for each unit, those that close when it does.

    A unit's own condition overrides its ancestors', never another parent's or a duplicate's.
    """
    followers = defaultdict(list)
    # A proxy for many namesakes is not in the tree, but passes a closure on.
    proxies = {other for node in nodes for other in node.depends_on}.difference(nodes)
    for node in (*nodes, *proxies):
        if node.parent and not _conditions(node):
            followers[node.parent].append(node)
        for other in node.depends_on:
            above = node.parent
            while above and above is not other:
                above = above.parent
            if above is None:
                followers[other].append(node)
    return followers


def _conditions(node: Node) -> list[str]:
    return [note.text for note in node.unit.notes if note.element is Element.ACCESS]


def described_though_closed(nodes: Iterable[Node], settings: Settings) -> Iterator[Doubt]:
    """Yield the doubts about units whose access condition reads as closed.

    They stay public until an answer withholds them. An answer covers a wording, in any unit.
    """
    items = [
        Item(node.origin, text, item_name(None, text), unit_key(node))
        for node in nodes
        for text in _conditions(node)
        if reads_as_closed(text) and not reads_as_open(text, settings.open_access)
    ]
    wordings = tuple({item.name: item for item in items}.values())
    doubt = Doubt(
        kind=READS_AS_CLOSED, holding=Holding.UNITS, origin=Origin("records"), items=wordings
    )
    _, withheld, unanswered = settle(doubt, settings.answers)
    if refused := {item.name for item in withheld}:
        yield structs.replace(doubt, items=tuple(item for item in items if item.name in refused))
    if asked := {item.name for item in unanswered}:
        yield _question(doubt, tuple(item for item in items if item.name in asked), unanswered)


def _question(doubt: Doubt, items: tuple[Item, ...], wordings: list[Item]) -> Doubt:
    keep = (storing(doubt, "publish", wordings),)
    withhold = (storing(structs.replace(doubt, items=items), "withhold", wordings),)
    answers = (
        Answer("publish", N_("Only the documents are closed: keep the descriptions public"), keep),
        Answer(
            "withhold",
            N_("Withhold the descriptions too"),
            withhold,
            tuple(i.origin for i in items),
        ),
    )
    return structs.replace(
        doubt,
        holding=Holding.NOTHING,
        items=items,
        details=(("count", len({item.origin for item in items})),),
        answers=answers,
        exhaustive=True,
    )
