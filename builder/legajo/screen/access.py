"""Whether a unit is open to readers, which decides whether its scans are published."""

from collections import defaultdict, deque
from collections.abc import Iterable, Sequence

from msgspec import structs

from legajo.archive.settings.answers import settle, storing
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item, item_name
from legajo.model.elements import Element
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.notation.access import reads_as_closed, reads_as_open

READS_AS_CLOSED = ProblemKind(
    "access-closed-but-described",
    Severity.WARNING,
    N_("Descriptions that are public though their access condition reads as closed: {count}."),
    N_("To withhold the descriptions too, or to confirm that they are public, run: legajo review"),
)


def closed_units(nodes: Sequence[Node], declared_open: Sequence[str]) -> dict[Node, list[str]]:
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


def described_though_closed(
    nodes: Iterable[Node], settings: Settings
) -> tuple[list[Doubt], list[Doubt]]:
    """Return the doubts about units whose access condition reads as closed.

    First come the units that an answer withholds; then the others, which stay public meanwhile.
    An answer covers a wording, however many units have it.
    """
    by_file: dict[str, list[Item]] = defaultdict(list)
    for node in nodes:
        for text in _conditions(node):
            if reads_as_closed(text) and not reads_as_open(text, settings.open_access):
                by_file[node.origin.file].append(Item(node.origin, text, item_name(None, text)))
    refused, asked = [], []
    for file, items in by_file.items():
        doubt = Doubt(kind=READS_AS_CLOSED, holding=Holding.UNITS, origin=Origin(file))
        wordings = tuple({item.name: item for item in items}.values())
        settled = settle(structs.replace(doubt, items=wordings), settings.answers)
        withheld, unanswered = ({i.name for i in each} for each in settled[1:])
        refused.append(structs.replace(doubt, items=tuple(i for i in items if i.name in withheld)))
        if open_items := tuple(item for item in items if item.name in unanswered):
            asked.append(_question(doubt, open_items, settled.unanswered))
    return refused, asked


def _question(doubt: Doubt, items: tuple[Item, ...], wordings: list[Item]) -> Doubt:
    keep = (storing(doubt, "publish", wordings),)
    withhold = (storing(doubt, "withhold", wordings),)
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
