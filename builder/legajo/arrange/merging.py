"""Joins the descriptions of one unit that stand in different files."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from msgspec import structs

from legajo.arrange.register import Register, is_live
from legajo.arrange.supplements import with_additions
from legajo.i18n.languages import N_
from legajo.model.elements import Element, name_of
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Record
from legajo.model.tree import Node
from legajo.model.unit import Note, Unit
from legajo.notation import codes
from legajo.text.comparing import fold

CONFLICT = ProblemKind(
    "descriptions-conflict",
    Severity.WARNING,
    N_("This unit is also described in {other}, which says “{kept}”. Both values are shown."),
    N_("Make the two agree; or, if they are different units, give each its own code."),
)


def merge_by_code_and_number(register: Register) -> None:
    """Merge units by control number, and by a code that is surely a full one.

    This runs before parents are known.
    """
    for entries in register.by_number.values():
        by_agency = defaultdict(list)
        for number, node in entries:
            record = node.records[0]
            if number == record.control and record.is_from_catalogue:
                by_agency[fold(number.agency) or record.origin.file].append(node)
        for first, *others in by_agency.values():
            for other in others:
                _merge(first, other, register)
    for nodes in register.by_code.values():
        if len(nodes) > 1:
            candidates = _one_per_file(nodes)
            full = [node for node in candidates if _is_surely_full(node.records[0])]
            tops = [node for node in candidates if _is_local_at_top(node.records[0])]
            if not full:  # two inventories of one fonds
                tops = [top for top in tops if top.unit.level.is_fonds]
                tops = [top for top in tops if fold(top.unit.title) == fold(tops[0].unit.title)]
            for other in (full + tops)[1:]:
                _merge((full + tops)[0], other, register)


def merge_by_place(register: Register) -> None:
    """Merge units of different files that have one code, once their parents are known.

    A reference code such as `S1` names one unit only if no two parents tell them apart.
    """
    groups = [
        [node for node in _one_per_file(nodes) if not node.records[0].is_local]
        for nodes in register.by_code.values()
        if len(nodes) > 1
    ]
    groups.sort(key=lambda nodes: sum(1 for first in nodes[:1] for _ in register.ancestors(first)))
    for nodes in groups:
        by_parent: dict[Node | None, Node] = {}
        for node in register.distinct(nodes):
            first = by_parent.setdefault(node.parent and register.current(node.parent), node)
            if first.parent:
                _merge(first, node, register)
        loose = by_parent.pop(None, None)
        if loose and len(by_parent) == 1 and not codes.is_bare_number(loose.unit.reference):
            placed = next(iter(by_parent.values()))
            if loose not in register.ancestors(placed):
                _merge(placed, loose, register)


def _one_per_file(nodes: Sequence[Node]) -> list[Node]:
    """Return the live nodes that are the only ones of their files.

    Where one file uses a code twice, there is no telling which of the two another file means.
    """
    live = [node for node in nodes if node.records and node.records[0].is_live]
    uses = Counter(node.origin.file for node in live)
    return [node for node in live if uses[node.origin.file] == 1]


def _is_surely_full(record: Record) -> bool:
    """Tell whether the record's code identifies it without its ancestors' codes."""
    code = record.unit.reference
    if record.is_local or (codes.is_bare_number(code) and not record.unit.level.is_fonds):
        return False
    return not (codes.looks_local(code) and record.placement.names_parent)


def _is_local_at_top(record: Record) -> bool:
    """Tell whether a local identifier is the whole reference code, for want of ancestors."""
    is_top = record.is_local and not record.placement.names_parent
    return is_top and not codes.is_bare_number(record.unit.reference)


def _merge(keeper: Node, other: Node, register: Register) -> None:
    """Merge `other` into `keeper`, unless something shows that they may be two units."""
    keeper, other = register.current(keeper), register.current(other)
    files = {record.origin.file for record in keeper.records if record.is_live}
    if keeper is other or any(r.is_live and r.origin.file in files for r in other.records):
        return
    is_same_record = keeper.records[0].control == other.records[0].control is not None
    if not (is_same_record or (is_live(keeper) and is_live(other))):
        return
    is_placed_alike = keeper.parent and other.parent
    is_in_doubt = codes.is_numbered_part(keeper.unit.reference) and not is_placed_alike
    titles = {fold(keeper.unit.title), fold(other.unit.title)} - {""}
    if is_in_doubt and len(titles) > 1 and not is_same_record:
        return
    keeper.unit = _joined(keeper, other, register)
    keeper.records += other.records
    keeper.parent = keeper.parent or other.parent
    keeper.depends_on += other.depends_on
    keeper.lacks_parent |= other.lacks_parent
    register.replace(other, keeper)


def _joined(keeper: Node, other: Node, register: Register) -> Unit:
    """Return one unit from two descriptions, and report where they conflict.

    The first description leads; whatever the second adds or contradicts is kept too.
    """
    first, second = keeper.unit, other.unit
    same_span = first.date.is_known and (first.date.start, first.date.end) == (
        second.date.start,
        second.date.end,
    )
    same_level = first.level.is_fonds and second.level.is_fonds
    compared = [
        (Element.REFERENCE, first.reference, second.reference),
        (Element.TITLE, first.title, second.title),
        (Element.DATE, first.date.text, "" if same_span else second.date.text),
        (Element.LEVEL, first.level.name, "" if same_level else second.level.name),
    ]
    variants = []
    for element, kept, variant in compared:
        if kept and variant and fold(kept) != fold(variant) and is_live(other) and is_live(keeper):
            label = name_of(element)
            register.problems.append(
                CONFLICT.at(other.origin, label, variant, other=keeper.origin, kept=kept)
            )
            variants.append(Note(Element.OTHER_DETAILS, variant, N_("In another description")))
    return with_additions(first, structs.replace(second, notes=second.notes + tuple(variants)))
