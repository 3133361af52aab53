"""Knows a unit again from an earlier build, though its code, title or place has changed."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from legajo.address.hashes import UnitHashes, identity_hash, number_hash, place_hash
from legajo.address.ledger import Permalink
from legajo.address.urls import url_for
from legajo.model.tree import Identity
from legajo.screen.public import PublicNode


def former_identities(node: PublicNode) -> list[Identity]:
    """Return the identities that a unit would have had under its former codes."""
    scopes = dict.fromkeys(("code", node.identity.scope))
    return [Identity(scope, code) for code in node.former_codes for scope in scopes]


class LedgerMatcher:
    """The pairing of units with lines of the ledger, by the surest evidence first.

    Each line is used once. `lines` has the line of each unit that was recognised, and `absorbed`
    the unit that now answers to the URL of one that became part of it.
    """

    def __init__(
        self,
        nodes: Sequence[PublicNode],
        hashes: dict[PublicNode, UnitHashes],
        ledger: Sequence[Permalink],
        withheld: Iterable[Identity],
    ) -> None:
        self.lines: dict[PublicNode, Permalink] = {}
        self.absorbed: dict[str, PublicNode] = {}
        self._unmatched, self._hashes = list(nodes), hashes
        self._free = {line.url: line for line in ledger if line.identity}
        self._earlier_urls: dict[str, list[str]] = defaultdict(list)  # by the present identity
        for line in ledger:
            if line.moved_to in self._free:
                self._earlier_urls[self._free[line.moved_to].identity].append(line.url)
        self._pair_unchanged()
        self._pair(
            lambda node: [(hashes[node].identity, hashes[node].number, hashes[node].title)],
            lambda line: (line.identity, line.number, line.title),
        )
        # A spreadsheet's ids may be renumbered, so the title outranks them.
        self._pair(
            lambda node: [(hashes[node].identity, hashes[node].title)],
            lambda line: (line.identity, line.title),
        )
        self._reserve_lines_of(withheld)
        self._pair(_number_hashes, lambda line: line.number)
        self._pair(self._former_hashes, lambda line: line.identity)
        # The same code under another title and another number is a newcomer, not a correction.
        self._pair(
            lambda node: [hashes[node].identity],
            lambda line: "" if line.number else line.identity,
        )
        self._pair(
            lambda node: [] if node.numbers else [hashes[node].identity],
            lambda line: line.identity,
        )
        self._pair_by_place()
        self._absorb(nodes)

    def _pair_unchanged(self) -> None:
        """Match the units whose four hashes are all unchanged, as nearly all are."""
        lines = {
            (line.identity, line.number, line.title, line.detail): line
            for line in reversed(self._free.values())
        }
        left = []
        for node, hashes in self._hashes.items():
            if line := lines.pop(hashes, None):
                self.lines[node] = self._free.pop(line.url)
            else:
                left.append(node)
        self._unmatched = left

    def _pair(
        self,
        keys_of_node: Callable[[PublicNode], Iterable[Hashable]],
        key_of_line: Callable[[Permalink], Hashable],
    ) -> None:
        """Match units to free lines that have one of their keys, in two passes.

        The first also asks for the same date and shelf marks, so that namesakes take their own
        lines before any takes one that is merely free.
        """
        for by_detail in (True, False):
            if not (self._unmatched and self._free):
                return
            lines = defaultdict(list)
            for line in reversed(self._free.values()):
                lines[key_of_line(line), line.detail if by_detail else ""].append(line)
            for node in self._unmatched:
                detail = self._hashes[node].detail if by_detail else ""
                for key in keys_of_node(node):
                    if found := lines.get((key, detail)):
                        self.lines[node] = self._free.pop(found.pop().url)
                        break
            self._unmatched = [node for node in self._unmatched if node not in self.lines]

    def _reserve_lines_of(self, withheld: Iterable[Identity]) -> None:
        """Keep the lines of withheld units from being matched.

        A unit that is only withheld has not become another, whoever has its id now.
        """
        closed = set(map(identity_hash, withheld))
        closed -= {hashes.identity for hashes in self._hashes.values()}
        self._free = {url: line for url, line in self._free.items() if line.identity not in closed}

    def _pair_by_place(self) -> None:
        """Match units by where they stand in the tree.

        Children follow a parent that moved; and a grouping may get a description of its own.
        """
        if not self._free:
            return
        hashes, places = self._hashes, defaultdict(list)
        for line in self._free.values():
            places[line.place].append(line)
        for node in self._unmatched:
            above = self.lines.get(node.parent) if node.parent else None
            has_moved = node.parent and above and above.identity != hashes[node.parent].identity
            parent_url = above.url if above else ""
            # The parent may also have moved earlier, while this unit was withheld.
            earlier = self._earlier_urls.get(above.identity, []) if above else []
            old_urls = [parent_url, *earlier] if has_moved else earlier
            found = next(
                filter(None, (places.get(place_hash(node, url)) for url in old_urls)), None
            )
            if not found and node.children and (above or not node.parent):
                found = places.get(place_hash(node, parent_url, as_grouping=True))
            if found:
                line = next(
                    (free for free in found if free.detail == hashes[node].detail), found[0]
                )
                found.remove(line)
                self.lines[node] = self._free.pop(line.url)

    def _absorb(self, nodes: Sequence[PublicNode]) -> None:
        """Give each free line to the unit that has it as a further number or a former code."""
        free = {key: line for line in self._free.values() for key in (line.identity, line.number)}
        for node in nodes:
            for key in (*map(number_hash, node.numbers[1:]), *self._former_hashes(node)):
                if key in free:
                    self.absorbed[free[key].url] = node

    def _former_hashes(self, node: PublicNode) -> list[str]:
        """Return the hashes of the unit's former identities that it has not yet followed.

        A former code counts once: after that, another unit may be carrying it.
        """
        if not node.former_codes:
            return []
        followed = self._earlier_urls.get(identity_hash(node.identity), ())
        return [
            identity_hash(former)
            for former in former_identities(node)
            if url_for(former) not in followed
        ]


def _number_hashes(node: PublicNode) -> list[str]:
    return [number_hash(number) for number in node.numbers]
