"""The whole tree, withheld units included, as plain data to page through."""

from collections import defaultdict
from typing import NamedTuple

from legajo.edition.card_index import display_title
from legajo.i18n.languages import N_
from legajo.model.problem import Origin
from legajo.runtime.hashing import hash_values
from legajo.screen.rules import entry_for
from legajo.screen.stage import Screening
from legajo.text.cleaning import shorten
from legajo.text.comparing import fold

_EMPTIED = N_("everything below it is withheld")


class Branch(NamedTuple):
    """One unit. Its `id` stays the same from one reading of the archive to the next."""

    id: str
    parent: str
    title: str
    code: str
    date: str
    place: tuple[str, str, int, int]  # the first fields of its origin
    reason: str  # why it is withheld, untranslated
    entry: str  # what would withhold it
    listed_as: tuple[str, ...]  # the entries of `withhold` that do
    below: int
    withheld_below: int
    words: str  # folded, to search in

    @property
    def origin(self) -> Origin:
        return Origin(*self.place)


class Tree:
    def __init__(self, screening: Screening | None = None) -> None:
        self.branches = {each.id: each for each in _branches(screening)} if screening else {}
        self._children = defaultdict(list)
        for branch in self.branches.values():
            self._children[branch.parent].append(branch)
        self._children[""].sort(key=lambda each: not each.below)  # fonds before loose documents

    def children(self, parent: str) -> list[Branch]:
        """Return the units right below one, or the roots."""
        return self._children.get(parent, [])

    def trail(self, id_: str) -> list[Branch]:
        """Return a unit's ancestors, and then itself."""
        branch = self.branches.get(id_)
        return [*self.trail(branch.parent), branch] if branch else []

    def matching(self, query: str, *, only_withheld: bool) -> list[Branch]:
        found = [each for each in self.branches.values() if each.reason or not only_withheld]
        for word in fold(query).split():
            found = [each for each in found if word in each.words]
        return found


def _branches(screening: Screening) -> list[Branch]:
    ids, uses = {}, defaultdict[object, int](int)
    for node in screening.nodes:
        uses[node.identity] += 1
        ids[node] = hash_values(node.identity, uses[node.identity])[:16]
    below, withheld, branches = dict.fromkeys(ids, 0), dict.fromkeys(ids, 0), []
    for node in reversed(screening.nodes):
        reason = "" if node in screening.shown else screening.withheld.get(node, _EMPTIED)
        if node.parent:
            below[node.parent] += 1 + below[node]
            withheld[node.parent] += bool(reason) + withheld[node]
        title, origin = shorten(display_title(node.unit), 200), node.origin
        code = node.full_reference or node.unit.reference
        branch = Branch(
            id=ids[node],
            parent=ids[node.parent] if node.parent else "",
            title=title,
            code=code,
            date=node.unit.date.text,
            place=(origin.file, origin.sheet, origin.row, origin.record),
            reason=reason,
            entry=entry_for(node),
            listed_as=tuple(screening.listed.get(node, ())),
            below=below[node],
            withheld_below=withheld[node],
            words=fold(f"{code} {title}"),
        )
        branches.append(branch)
    return branches[::-1]
