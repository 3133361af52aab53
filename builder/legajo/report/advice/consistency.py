"""Records that contradict one another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan, first_day, last_day
from legajo.model.heading import term_key
from legajo.model.location import LocationCode
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.notation.date_wording import is_undated
from legajo.text.comparing import fold

PRINT_CLAIMED_TWICE = ProblemKind(
    "print-claimed-twice",
    Severity.ADVICE,
    N_("{other} also describes this print."),
    N_("Correct one of the two location codes, or add the copy's number to it."),
)
OUTSIDE_PARENT = ProblemKind(
    "date-outside-parent",
    Severity.ADVICE,
    N_("The date falls outside {span}, the date of “{parent}”."),
    N_("Correct the date, or widen that of the unit above."),
)
SIMILAR_HEADINGS = ProblemKind(
    "headings-similar",
    Severity.ADVICE,
    N_("This heading differs only in accents, case or punctuation from “{usual}” in {other}."),
    N_("If they are the same, write them alike."),
)


def prints_claimed_twice(nodes: Sequence[Node]) -> Iterator[Problem]:
    """Yield advice for each unit that has a location code of an earlier one."""
    owners: dict[LocationCode, Node] = {}
    for node in nodes:
        # Once for each other record, however long the sequence that they share.
        clashes = {owners.setdefault(code, node): code for code in reversed(node.unit.prints)}
        for other, code in clashes.items():
            if other is not node:
                yield PRINT_CLAIMED_TWICE.at(node.origin, value=str(code), other=other.origin)


def dates_outside_parents(nodes: Sequence[Node]) -> Iterator[Problem]:
    """Yield advice for each date outside that of the nearest dated ancestor, the furthest first."""
    found = []
    for node in nodes:
        above = node.parent if _is_stated(node.unit.date) else None
        while above and not _is_stated(above.unit.date):
            above = above.parent
        if above and _is_outside(node.unit.date, above.unit.date):
            found.append((node, above.unit))
    for node, outer in sorted(found, key=lambda each: -_years_out(each[0].unit.date, each[1].date)):
        span, title = outer.date.text, outer.title
        yield OUTSIDE_PARENT.at(node.origin, value=node.unit.date.text, span=span, parent=title)


def _years_out(inner: DateSpan, outer: DateSpan) -> int:
    pairs = ((outer.start, inner.start), (inner.end, outer.end))
    return max((int(a[:4]) - int(b[:4]) for a, b in pairs if a and b), default=0)


def _is_stated(date: DateSpan) -> bool:
    """Tell whether a record gives this span as its date, and not merely in its title."""
    return date.is_known and not is_undated(date.text)


def _is_outside(inner: DateSpan, outer: DateSpan) -> bool:
    """Tell whether one date is certain to fall outside another.

    `1927` may lie within March 1927, and `[192-]` within 1925.
    """
    start, end = (inner.end, inner.start) if inner.qualifier else (inner.start, inner.end)
    is_early = start and outer.start and last_day(start) < first_day(outer.start)
    return bool(is_early or (end and outer.end and last_day(outer.end) < first_day(end)))


def similar_headings(nodes: Sequence[Node]) -> Iterator[Problem]:
    """Yield advice for each spelling of a heading other than its commonest."""
    uses: dict[tuple[str, str], dict[str, list[Node]]] = defaultdict(lambda: defaultdict(list))
    for node in nodes:
        for heading in node.unit.headings:
            uses[term_key(heading.kind, "").family, fold(heading.name)][heading.name].append(node)
    for spellings in uses.values():
        usual, *others = sorted(spellings, key=lambda name: -len(spellings[name]))
        for name in others:
            other = spellings[usual][0].origin
            yield SIMILAR_HEADINGS.at(
                spellings[name][0].origin, value=name, usual=usual, other=other
            )
