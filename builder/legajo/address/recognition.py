"""Knows a unit again from an earlier build, though its code, title or place has changed."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from legajo.address.ledger import Permalink
from legajo.address.urls import url_for
from legajo.model.tree import Identity
from legajo.screen.public import PublicNode
from legajo.text.naming import digest

_LAST_PART = re.compile(r"[^\W_]*(?=[\W_]*$)")


class Signs(NamedTuple):
    identity: str
    number: str
    title: str
    detail: str


def identity_sign(identity: Identity) -> str:
    return digest(*identity)[:12]


def number_sign(number: str) -> str:
    return digest(number)[:12]


@lru_cache(maxsize=1 << 12)
def _short_sign(*texts: str) -> str:
    return digest(*texts)[:4]


def signs_of(nodes: Iterable[PublicNode]) -> dict[PublicNode, Signs]:
    """Namesakes differ in `detail`: by date and shelf marks, and failing those by their order."""
    signs = {}
    seen: dict[tuple[str, ...], int] = {}
    for node in nodes:
        unit = node.unit
        own = (
            identity_sign(node.identity),
            number_sign(node.numbers[0]) if node.numbers else "",
            _short_sign(unit.title),
            _short_sign(unit.date.text, *[mark.text for mark in unit.shelf_marks]),
        )
        repeats = seen[own] = seen.get(own, -1) + 1
        signs[node] = Signs(*own[:3], f"{own[3]}{repeats:x}") if repeats else Signs._make(own)
    return signs


def place_sign(node: PublicNode, parent_url: str, *, as_grouping: bool = False) -> str:
    """What stays of a unit when only the code of its parent changes."""
    last = not as_grouping and node.unit.reference and _LAST_PART.search(node.unit.reference)
    return digest(parent_url, node.unit.title, last[0] if last else "")[:8]


def former_identities(node: PublicNode) -> list[Identity]:
    scopes = dict.fromkeys(("code", node.identity.scope))
    return [Identity(scope, code) for code in node.former_codes for scope in scopes]


class Recognition:
    """Pairs units with lines of the ledger, by the surest sign first. Each is used once."""

    def __init__(
        self,
        nodes: Sequence[PublicNode],
        signs: dict[PublicNode, Signs],
        ledger: Sequence[Permalink],
        withheld: Iterable[Identity],
    ) -> None:
        self.lines: dict[PublicNode, Permalink] = {}
        self.absorbed: dict[str, PublicNode] = {}  # URLs of units that became part of another
        self._nodes, self._signs = list(nodes), signs
        self._free = {line.url: line for line in ledger if line.identity}
        self._earlier_urls: dict[str, list[str]] = defaultdict(list)  # by the present identity
        for line in ledger:
            if line.moved_to in self._free:
                self._earlier_urls[self._free[line.moved_to].identity].append(line.url)
        self._pair_unchanged()
        self._pair(lambda n: [signs[n][:3]], lambda e: (e.identity, e.number, e.title))
        # A spreadsheet's ids may be renumbered, so the title outranks them.
        self._pair(lambda n: [signs[n][::2]], lambda e: (e.identity, e.title))
        if self._free and (closed := set(map(identity_sign, withheld))):
            # A unit that is only withheld has not become another, whoever has its id now.
            closed -= {each.identity for each in signs.values()}
            self._free = {url: e for url, e in self._free.items() if e.identity not in closed}
        self._pair(_number_signs, lambda e: e.number)
        self._pair(self._former_signs, lambda e: e.identity)
        # The same code under another title and another number is a newcomer, not a correction.
        self._pair(lambda n: [signs[n].identity], lambda e: "" if e.number else e.identity)
        self._pair(lambda n: [] if n.numbers else [signs[n].identity], lambda e: e.identity)
        self._pair_by_place(signs)
        if self._free:
            self._absorb(nodes)

    def _pair_unchanged(self) -> None:
        """Nearly all units, so it is spelt out."""
        free, left = self._free, []
        lines = {(e.identity, e.number, e.title, e.detail): e for e in reversed(free.values())}
        for node, signs in self._signs.items() if lines else ():
            if line := lines.pop(signs, None):
                self.lines[node] = free.pop(line.url)
            else:
                left.append(node)
        self._nodes = left if self.lines else self._nodes

    def _pair(
        self,
        of_node: Callable[[PublicNode], Iterable[Hashable]],
        of_line: Callable[[Permalink], Hashable],
    ) -> None:
        """Namesakes take their own lines before any takes one that is merely free."""
        for by_detail in (True, False):
            if not (self._nodes and self._free):
                return
            lines = defaultdict(list)
            for line in reversed(self._free.values()):
                lines[of_line(line), line.detail if by_detail else ""].append(line)
            for node in self._nodes:
                detail = self._signs[node].detail if by_detail else ""
                for sign in of_node(node):
                    if found := lines.get((sign, detail)):
                        self.lines[node] = self._free.pop(found.pop().url)
                        break
            self._nodes = [node for node in self._nodes if node not in self.lines]

    def _pair_by_place(self, signs: dict[PublicNode, Signs]) -> None:
        """Children follow a parent that moved; and a grouping may get a description of its own."""
        places = defaultdict(list)
        for line in self._free.values():
            places[line.place].append(line)
        for node in self._nodes if places else ():
            above = self.lines.get(node.parent) if node.parent else None
            has_moved = node.parent and above and above.identity != signs[node.parent].identity
            parent_url = above.url if above else ""
            # The parent may also have moved earlier, while this unit was withheld.
            earlier = self._earlier_urls.get(above.identity, []) if above else []
            left = [parent_url, *earlier] if has_moved else earlier
            found = next(filter(None, (places.get(place_sign(node, url)) for url in left)), None)
            if not found and node.children and (above or not node.parent):
                found = places.get(place_sign(node, parent_url, as_grouping=True))
            if found:
                line = next((e for e in found if e.detail == signs[node].detail), found[0])
                found.remove(line)
                self.lines[node] = self._free.pop(line.url)

    def _absorb(self, nodes: Sequence[PublicNode]) -> None:
        left = {sign: line for line in self._free.values() for sign in (line.identity, line.number)}
        for node in [each for each in nodes if each.former_codes or len(each.numbers) > 1]:
            for sign in (*_number_signs(node)[1:], *self._former_signs(node)):
                if sign in left:
                    self.absorbed[left[sign].url] = node

    def _former_signs(self, node: PublicNode) -> list[str]:
        """A former code counts once: after that, another unit may be carrying it."""
        if not node.former_codes:
            return []
        followed = self._earlier_urls.get(identity_sign(node.identity), ())
        return [identity_sign(e) for e in former_identities(node) if url_for(e) not in followed]


def _number_signs(node: PublicNode) -> list[str]:
    return [number_sign(number) for number in node.numbers]
