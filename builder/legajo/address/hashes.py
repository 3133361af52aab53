"""The hashes that the ledger keeps of each unit. A change to one would break published links."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from legajo.model.tree import Identity
from legajo.screen.public import PublicNode
from legajo.text.naming import digest

# The last run of letters and digits: the 12 of `CL-AN-12`.
_LAST_PART = re.compile(r"[^\W_]*(?=[\W_]*$)")


class UnitHashes(NamedTuple):
    """The hashes by which a unit is known again. They are the ledger's columns of those names."""

    identity: str
    number: str
    title: str
    detail: str


def identity_hash(identity: Identity) -> str:
    """Return the hash that the ledger keeps of a unit's identity."""
    return digest(*identity)[:12]


def number_hash(number: str) -> str:
    """Return the hash that the ledger keeps of a control number or a row's id."""
    return digest(number)[:12]


def _short_hash(*texts: str) -> str:
    return digest(*texts)[:4]


def hashes_of(nodes: Iterable[PublicNode]) -> dict[PublicNode, UnitHashes]:
    """Return each unit's hashes.

    Namesakes differ in `detail`: by date and shelf marks, and failing those by their order.
    """
    hashes = {}
    seen: dict[UnitHashes, int] = {}
    for node in nodes:
        unit = node.unit
        own = UnitHashes(
            identity_hash(node.identity),
            number_hash(node.numbers[0]) if node.numbers else "",
            _short_hash(unit.title),
            _short_hash(unit.date.text, *(mark.text for mark in node.recorded_shelf_marks)),
        )
        repeats = seen.get(own, 0)
        seen[own] = repeats + 1
        hashes[node] = own._replace(detail=f"{own.detail}{repeats:x}") if repeats else own
    return hashes


def place_hash(node: PublicNode, parent_url: str, *, as_grouping: bool = False) -> str:
    """Return the hash of what stays of a unit when only the code of its parent changes.

    That is its parent's URL, its title and the last part of its code. A grouping has no code.
    """
    last = not as_grouping and node.unit.reference and _LAST_PART.search(node.unit.reference)
    return digest(parent_url, node.unit.title, last[0] if last else "")[:8]
