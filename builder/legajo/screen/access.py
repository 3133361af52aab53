"""Whether a unit is open to readers, which decides whether its scans are published."""

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence

from legajo.model.elements import Element
from legajo.model.level import Rank
from legajo.model.tree import Node
from legajo.model.unit import DigitalObject
from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.text.comparing import fold

# The whole wording must match: "Libre acceso, salvo los expedientes personales" is not open.
_OPEN = re.compile(
    rf"""
      (?: (?: {any_word("publication", "open_access", "article")} [ ] )?          # el
          {any_word("publication", "open_access", "access")} [ ]                  # acceso
          (?: {any_word("publication", "open_access", "is")} [ ] )? )?            # es
      {any_of("publication", "open_access", "open")}                              # libre
      (?: [ ] (?: {any_word("publication", "open_access", "preposition")} [ ] )?  # para la
          {any_word("publication", "open_access", "purpose")} )?                  # investigacion
    | {any_of("publication", "open_access", "wordings")}                          # no restrictions
    """,
    re.VERBOSE,
)
_FINDING_AID = re.compile(rf"\b{any_of('publication', 'finding_aids', 'names')}\b")


def closed_units(nodes: Sequence[Node], declared_open: Iterable[str]) -> dict[Node, list[str]]:
    """Return the units that are not open, each with the wordings that close it.

    It has none if an indicator closes it.
    """
    declared = {fold(wording) for wording in declared_open}
    closed: dict[Node, list[str]] = {}
    for node in nodes:
        for text in _conditions(node):
            if fold(text) not in declared and not _OPEN.fullmatch(fold(text)):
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


def is_finding_aid(file: DigitalObject, node: Node) -> bool:
    """Tell whether a file is a PDF that describes a fonds: it is public even if that is closed."""
    describes = _FINDING_AID.search(fold(f"{file.label} {file.path.rpartition('/')[2]}"))
    is_aggregate = node.unit.level.rank not in (Rank.ITEM, Rank.FILE, Rank.OTHER)
    return file.path.lower().endswith(".pdf") and is_aggregate and bool(describes)
