"""Which units are withheld, and why."""

import re
from collections import defaultdict, deque
from collections.abc import Container, Iterable, Iterator, Sequence
from datetime import date
from itertools import pairwise

from legajo.archive.settings.convert import IN_SETTINGS
from legajo.i18n.languages import N_
from legajo.model.dates import last_day
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.record import Mark
from legajo.model.tree import Node
from legajo.notation import codes
from legajo.notation.locations import parse_shelf_marks
from legajo.text.cleaning import shorten
from legajo.text.naming import digest

NOTHING_TO_WITHHOLD = ProblemKind(
    "withhold-no-match",
    Severity.ERROR,
    N_("No unit has this code, so the unit that you meant to withhold would be published."),
    N_("Write the code as it stands in the record, or remove it from the list."),
)

EMBARGO_AMBIGUOUS = ProblemKind(
    "embargo-ambiguous",
    Severity.WARNING,
    N_(
        "Day and month could be read either way here. The unit is withheld until {date}, the later."
    ),
    N_("Write it like 2040-06-30."),
)

_KEY = re.compile(r"#[0-9a-f]{8}(?!\S)")

IN_DOUBT = N_("in doubt")
ANSWERED = N_("by an answer in legajo.toml")
_BY_MARK = {
    Mark.DELETED: N_("deleted in the catalogue"),
    Mark.SUPPRESSED: N_("suppressed in the catalogue"),
    Mark.DRAFT: N_("draft"),
    Mark.RESTRICTED: N_("marked as restricted"),
    Mark.UNKNOWN_STATUS: N_("publication status not understood"),
    Mark.INTERNAL: N_("marked as internal"),
    Mark.IN_DOUBT: IN_DOUBT,
}
EMBARGOED = N_("under embargo")
LISTED = N_("listed in legajo.toml")
PARENT_UNREAD = N_("parent may be in a file that could not be read")
DEPENDENT = N_("below a withheld unit, or the duplicate of one")


def withheld_units(
    nodes: Sequence[Node], listed: Container[Node], today: date, *, records_are_missing: bool
) -> dict[Node, str]:
    """Return each withheld unit, with its untranslated reason."""
    reasons = {}
    for node in nodes:
        reason = _own_reason(node, today) or (LISTED if node in listed else "")
        if reason or (records_are_missing and node.lacks_parent):
            reasons[node] = reason or PARENT_UNREAD
    return with_dependants(reasons, nodes)


def with_dependants(withheld: dict[Node, str], nodes: Sequence[Node]) -> dict[Node, str]:
    """Return the withheld units together with all that depend on them, however indirectly."""
    if not withheld:
        return {}
    return {node: withheld.get(node, DEPENDENT) for node in Dependants(nodes).of(withheld)}


class Dependants:
    """For each unit, those that are withheld when it is."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        # A proxy for many namesakes is not in the tree, but passes a withholding on.
        self._proxies = {other for node in nodes for other in node.depends_on}.difference(nodes)
        self._direct = defaultdict(list)
        for node in (*nodes, *self._proxies):
            for other in node.depends_on:
                self._direct[other].append(node)

    def of(self, units: Iterable[Node]) -> list[Node]:
        """Return these units, and then all that depend on them."""
        found = dict.fromkeys(units)
        queue = deque(found)
        while queue:
            for node in self._direct.get(queue.popleft(), ()):
                if node not in found:
                    found[node] = None
                    queue.append(node)
        return [node for node in found if node not in self._proxies]


def reason_for(marks: frozenset[Mark]) -> str:
    """Return the untranslated reason why these marks withhold; nothing for no marks."""
    return next((reason for mark, reason in _BY_MARK.items() if mark in marks), "")


def _own_reason(node: Node, today: date) -> str:
    """Return why the node's own records withhold it, by a mark or an embargo; else nothing."""
    for record in node.records:
        if record.marks:
            return reason_for(record.marks)
        for embargo in record.closed_until:
            if not embargo.end or today.isoformat() <= last_day(embargo.end):
                return EMBARGOED
    return ""


def unit_key(node: Node) -> str:
    """Return what an answer knows a unit by: its full code, or else a hash of its title."""
    return node.identity.name if node.identity.scope == "code" else _hashed_key(node)


def _hashed_key(node: Node) -> str:
    unit, above = node.unit, node.parent.unit.title if node.parent else ""
    return f"#{digest(unit.reference, unit.title, unit.date.text, above)[:8]}"


def ambiguous_embargoes(withheld: dict[Node, str], today: date) -> Iterator[Problem]:
    """Yield a warning for each embargo that has ended by only one reading of its date."""
    for record in (
        r for node, reason in withheld.items() if reason == EMBARGOED for r in node.records
    ):
        for first, second in pairwise(record.closed_until):
            early, late = sorted((first.end, second.end))
            if (
                early
                and first.text == second.text
                and last_day(early) < today.isoformat() <= last_day(late)
            ):
                yield EMBARGO_AMBIGUOUS.at(record.origin, value=first.text, date=late)


def entry_for(node: Node) -> str:
    """Return what to list in `withhold` for a unit: its code, or its key and then its title."""
    if node.identity.scope == "code" and node.full_reference:
        return node.full_reference
    return f"{_hashed_key(node)} {shorten(node.unit.title, 60)}".strip()


def listed_units(
    nodes: Sequence[Node], listed: Sequence[str]
) -> tuple[dict[Node, list[str]], list[Problem]]:
    """Return the entries of `withhold` that name each unit, and a problem for each that names none.

    Units are found by key, or by reference or location code; failing that, loosely, or by control
    number or shelf mark.
    """
    if not listed:
        return {}, []
    by_key: dict[str, set[Node]] = defaultdict(set)
    for node in nodes if any(map(_KEY.match, listed)) else ():
        by_key[_hashed_key(node)].add(node)
    exact: dict[str, set[Node]] = defaultdict(set)
    loose: dict[str, set[Node]] = defaultdict(set)
    for node in nodes:
        references = {
            node.full_reference,
            *(r.unit.reference for r in node.records),
            node.unit.reference,
        }
        for code in (*references, *(str(location.original) for location in node.unit.prints)):
            exact[codes.stem(code)].add(node)
        numbers = [record.control.number for record in node.records if record.control]
        for code in (*references, *numbers, *(mark.text for mark in node.unit.shelf_marks)):
            loose[codes.lookup_key(code)].add(node)
    found: dict[Node, list[str]] = {}
    problems = []
    for entry in listed:
        code = entry.strip()
        prints = [
            str(location.original)
            for mark, _ in parse_shelf_marks(code)
            for location in mark.prints
        ]
        matches = set().union(*(exact.get(codes.stem(name), ()) for name in (code, *prints)))
        matches = matches or loose.get(codes.lookup_key(code), set())
        if key := _KEY.match(code):
            matches = by_key.get(key[0], matches)
        if matches and codes.lookup_key(code):
            for node in matches:
                found.setdefault(node, []).append(entry)
        else:
            problems.append(NOTHING_TO_WITHHOLD.at(IN_SETTINGS, "withhold", code))
    return found, problems
