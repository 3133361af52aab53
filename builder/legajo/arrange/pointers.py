"""The units that a record may mean when it names another by number, code or title."""

import re
from collections import defaultdict
from collections.abc import Iterator

from legajo.arrange.candidates import ParentCandidates, parent_candidates
from legajo.arrange.register import Register, in_file
from legajo.model.level import Rank
from legajo.model.record import Pointer, Record
from legajo.model.tree import Node
from legajo.notation import codes
from legajo.text.comparing import fold

# All but the title in "Álbum [material gráfico] / Ana Díaz".
_MEDIUM_OR_RESPONSIBILITY = re.compile(r"(?<=\S) ?\[[^\]\d]*\]| / .*")
_BEFORE_OTHER_TITLE = re.compile(r" [:=] ")


def named_by(pointer: Pointer, node: Node, record: Record, register: Register) -> ParentCandidates:
    """Return the units that a pointer in the node's record may mean."""

    def find(asker: Node | None) -> list[Node]:
        return next(filter(None, _matches(asker, record, pointer, register)), [])

    agency = record.control.agency if record.control else ""
    return parent_candidates((pointer, agency), find, node, record, register)


def _matches(
    node: Node | None, record: Record, pointer: Pointer, register: Register
) -> Iterator[list[Node]]:
    """Yield the matches, except `node`, by each way of reading a pointer, the surest first."""
    yield from register.pointed_at(pointer, record, node)
    if pointer.code:
        yield [other for other in register.with_full_reference(pointer.code) if other is not node]
    if pointer.title:
        titled = [other for other in _titled(pointer.title, register) if other is not node]
        described = [other for other in titled if not other.is_grouping] or titled
        if codes.looks_local(pointer.title) and any(map(str.isdigit, pointer.title)):
            described = in_file(described, record.origin.file)
        yield [other for other in described if other.unit.level.rank is not Rank.ITEM] or described
    if pointer.title and record.is_from_catalogue:
        citations = register.remember("citations", lambda: _citations(register))
        cited = citations.get(fold(_MEDIUM_OR_RESPONSIBILITY.sub("", pointer.title)), ())
        yield [other for other in cited if other is not node]


def _titled(title: str, register: Register) -> list[Node]:
    """Return the units with a title, except those that name it as their parent.

    An item that bears its collection's title, and names it too, is not the collection.
    """

    def names_it(node: Node) -> bool:
        pointers = (pointer for record in node.records for pointer in record.placement.parents)
        return any(fold(pointer.title) == fold(title) for pointer in pointers)

    return register.remember(
        ("titled", title, len(register.titled(title))),  # a new grouping may bear it
        lambda: [titled for titled in register.with_title(title) if not names_it(titled)],
    )


def _citations(register: Register) -> dict[str, list[Node]]:
    """Return the units above item level, by each form in which a 773 may cite them.

    It cites a collection with or without its subtitle and its dates.
    """
    found = defaultdict(list)
    for node in register.nodes:
        unit = node.unit
        if node.records and unit.level.rank is not Rank.ITEM:
            titles = (unit.title, _BEFORE_OTHER_TITLE.split(unit.title)[0])
            forms = {fold(f"{title} {date}") for title in titles for date in ("", unit.date.text)}
            for form in forms - {"", fold(unit.date.text)}:
                found[form].append(node)
    return found
