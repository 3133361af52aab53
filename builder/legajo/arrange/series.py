"""Places archival and graphic records in the series that they name (830, 490, 440)."""

from functools import partial

from legajo.arrange.candidates import parent_candidates
from legajo.arrange.pointers import named_by
from legajo.arrange.register import Register, in_file, names_of
from legajo.model.level import Level, Rank
from legajo.model.record import Record
from legajo.model.tree import Node
from legajo.model.unit import Unit
from legajo.text.comparing import fold


def place_in_series(node: Node, record: Record, under: Node | None, register: Register) -> None:
    """Put a node that has no parent in its series, and withhold it with any series it names.

    That is the series' own record if there is one; else a grouping, per file and creator.
    """
    for pointer in record.placement.series_records:
        found = named_by(pointer, node, record, register).nodes
        node.depends_on += found
        if node.parent is None and len(found) == 1 and record.placement.series:
            node.parent = found[0]
    for name in record.placement.series:
        find = partial(_described, name, record, under, register)
        candidates = parent_candidates(
            ("series", name, _creators(record.unit)), find, node, record, register
        )
        node.depends_on += candidates.withheld_with
        if node.parent is None:
            near = [other for other in candidates.preferred[:3] if other is not node]
            key = ("series", record.origin.file, _creators(record.unit), tuple(names_of(name)[-1:]))
            unit = Unit(title=name, level=Level(Rank.SERIES))
            node.parent = near[0] if len(near) == 1 else register.grouping(key, unit)


def _described(
    name: str, record: Record, under: Node | None, register: Register, node: Node | None
) -> list[Node]:
    """Return the described units, except `node`, that could be the record's series of this name."""

    def aggregates() -> list[Node]:
        titled = register.with_title(name)
        return [
            other for other in titled if other.records and other.unit.level.rank is not Rank.ITEM
        ]

    return [
        other
        for other in register.remember(("aggregates", name), aggregates)
        if other is not node and _could_hold(other, record, under, register)
    ]


def _could_hold(series: Node, record: Record, under: Node | None, register: Register) -> bool:
    """Tell whether a series is in the record's file, or else agrees in `under` or in creator."""
    line = [series, *register.ancestors(series)]
    if under:
        return under in line or bool(in_file([series], record.origin.file))
    theirs = next(filter(None, (_creators(node.unit) for node in line)), frozenset[str]())
    ours = _creators(record.unit)
    return (
        not (theirs and ours) or bool(theirs & ours) or bool(in_file([series], record.origin.file))
    )


def _creators(unit: Unit) -> frozenset[str]:
    return frozenset(fold(heading.name) for heading in unit.creators)
