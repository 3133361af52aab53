"""Who appears with a person or a body most, and whom its authority record relates it to."""

from collections import Counter
from collections.abc import Mapping

from msgspec import Struct

from legajo.model.heading import HeadingKind
from legajo.screen.public import PublicNode, Term

_MOST = 10


class RelatedName(Struct, frozen=True):
    """Another name, with the number of units that have both, and any `relation` that is stated."""

    name: str
    url: str
    shared: int
    relation: str
    is_stated: bool


def related_names(term: Term, urls: Mapping[PublicNode | Term, str]) -> tuple[RelatedName, ...]:
    """Return the stated relations, and then the names that share most units with this one."""
    if not _is_name(term):
        return ()
    nodes = {node for own in term.units.values() for node in own}
    shared = Counter(other for node in nodes for other in set(node.terms) if other is not term)
    if (
        len(nodes) == 1 and not term.see_also and len(shared) > _MOST
    ):  # it would only repeat part of that unit's list
        shared.clear()
    stated = {link.target: link.label for link in term.see_also if link.target}
    others = sorted(
        filter(_is_name, {*stated, *shared}),
        key=lambda other: (other not in stated, -shared[other], other.key),
    )
    return tuple(
        RelatedName(other.name, urls[other], shared[other], stated.get(other, ""), other in stated)
        for other in others[:_MOST]
    )


def _is_name(term: Term) -> bool:
    return term.key.family is HeadingKind.NAME
