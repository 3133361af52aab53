"""The one place that decides which units and files are public."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from msgspec import structs

from legajo.archive.settings.schema import Settings
from legajo.arrange.authorities import MergedAuthority
from legajo.arrange.stage import Archive
from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.model.tree import Identity, Node
from legajo.screen.access import closed_units, is_finding_aid
from legajo.screen.catalog_link import catalog_url
from legajo.screen.doubts import with_doubtful
from legajo.screen.fonds import mark_fonds
from legajo.screen.picture_sizes import size_limits
from legajo.screen.public import PublicArchive, PublicNode, PublicRelation
from legajo.screen.rules import listed_units, withheld_units
from legajo.screen.terms import Terms
from legajo.text.comparing import fold

NOT_KNOWN_OPEN = ProblemKind(
    "access-not-open",
    Severity.WARNING,
    N_("This access condition is not recognised as open, so the scans under it are not published."),
    N_("If it does allow them, copy its wording into the open_access list in legajo.toml."),
)
HELD_BACK = ProblemKind(
    "media-held-back",
    Severity.WARNING,
    N_("This file could also be that of {other}, which is not open, so it is not published."),
    N_("If it belongs to this unit alone, rename it and write the new name in the record."),
)


class ClosedUnit(NamedTuple):
    identity: Identity
    origin: Origin
    title: str


@dataclass(frozen=True, slots=True)
class Screening:
    """All but `public` is for the archivist's report alone."""

    public: PublicArchive
    shown: dict[Node, PublicNode]
    withheld: dict[Node, str]
    withheld_authorities: dict[MergedAuthority, str]
    # The identity and numbers of each withheld unit, and of groupings that went with it.
    unshown: list[tuple[Identity, list[str]]]
    # Those withheld even if every file could be read, unless a public unit has their identity.
    closed: list[ClosedUnit]
    problems: list[Problem]

    def without_records(self) -> "Screening":
        """Return it with no link to the tree of all that was read, which can then be freed."""
        return replace(self, shown={}, withheld={}, withheld_authorities={})


def screen(
    archive: Archive, settings: Settings, today: date, *, records_are_missing: bool
) -> Screening:
    listed, problems = listed_units(archive.nodes, settings.withhold)
    marked = withheld_units(archive.nodes, listed, today, records_are_missing=False)
    closed, doubts = with_doubtful(marked, archive.nodes)
    problems += doubts
    withheld = closed
    if records_are_missing:
        withheld = withheld_units(archive.nodes, listed, today, records_are_missing=True) | closed
    shown = _shown(archive.nodes, withheld)
    open_units, closed_media = _judge_access(archive, withheld, settings, problems)
    limits, faults = size_limits(archive.nodes, settings.media)
    problems += faults
    public: dict[Node, PublicNode] = {}
    inherited: dict[int, dict[Element, PublicNode]] = {}  # siblings share theirs
    for node in archive.nodes:
        if node in shown:
            if id(node.inherited) not in inherited:
                inherited[id(node.inherited)] = {e: public[n] for e, n in node.inherited.items()}
            unit = node.unit
            numbers, former_codes, slugs = _other_names(node)
            public[node] = PublicNode(
                # The names that a record gives its files are paths on the staff's computers.
                unit=structs.replace(unit, digital_objects=()) if unit.digital_objects else unit,
                identity=node.identity,
                full_reference=node.full_reference,
                numbers=numbers,
                former_codes=former_codes,
                slugs=slugs,
                is_grouping=not node.records,
                is_open=node in open_units,
                media=node.media and tuple(e for e in node.media if e.path not in closed_media),
                parent=public[node.parent] if node.parent else None,
                inherited=inherited[id(node.inherited)],
                catalog_url=catalog_url(node, settings.catalog.url),
                size_limit=limits.get(node),
            )
    for node, copy in public.items():
        if node.children:
            copy.children = tuple([public[each] for each in node.children if each in public])
        if node.relations:
            copy.relations = tuple(dict.fromkeys(_relations(node, public)))
    nodes = list(public.values())
    mark_fonds(nodes)
    roots = [node for node in nodes if node.parent is None]
    terms = Terms(nodes, withheld, archive.authorities)
    screened = PublicArchive(roots, nodes, list(terms.public.values()), closed_media)
    unshown = list(_unshown(withheld, shown))
    taken = {node.identity for node in nodes} if closed else set()
    named = [
        ClosedUnit(node.identity, node.origin, node.unit.title)
        for node in closed
        if node.identity not in taken
    ]
    return Screening(screened, public, withheld, terms.withheld, unshown, named, problems)


def _other_names(node: Node) -> tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]:
    """Its control numbers, its former codes and its AtoM slugs."""
    numbers: tuple[str, ...] = ()
    former_codes = slugs = numbers
    for record in node.records:
        former_codes += record.former_codes
        if record.control:
            numbers += (record.scoped_number,)
        if record.aliases:
            slugs += tuple([each.number for each in record.aliases if each.agency == "slug"])
    return numbers, former_codes, slugs


def _unshown(withheld: dict[Node, str], shown: set[Node]) -> Iterator[tuple[Identity, list[str]]]:
    for node in withheld:
        above: Node | None = node
        while above and above not in shown and (above is node or above not in withheld):
            yield above.identity, [r.scoped_number for r in above.records if r.control]
            above = above.parent


def _shown(nodes: list[Node], withheld: dict[Node, str]) -> set[Node]:
    """A grouping exists only through its children: with none left, its name is a trace of them."""
    shown = set()
    for node in reversed(nodes):
        if node not in withheld and (node.records or any(each in shown for each in node.children)):
            shown.add(node)
    return shown


def _judge_access(
    archive: Archive, withheld: dict[Node, str], settings: Settings, problems: list[Problem]
) -> tuple[set[Node], frozenset[str]]:
    """The open units, and every file that could be any other's."""
    closed = closed_units(archive.nodes, settings.open_access)
    open_units = {node for node in archive.nodes if node not in closed and node not in withheld}
    holders: dict[str, Node] = {}
    reported = set()
    for node in archive.nodes:
        if node in open_units or not (files := archive.matching.possible.get(node)):
            continue
        if node not in withheld:
            files = files - {each.path for each in node.media if is_finding_aid(each, node)}
            for wording in closed[node] if any(e.path in files for e in node.media) else ():
                if wording not in reported:
                    reported.add(wording)
                    problems.append(NOT_KNOWN_OPEN.at(node.origin, value=wording))
        holders.update(dict.fromkeys(files, node))
    problems += [
        HELD_BACK.at(node.origin, value=each.path, other=holders[each.path].origin)
        for node in (archive.nodes if holders else ())
        for each in node.media
        if each.path in holders and node in open_units
    ]
    return open_units, frozenset(holders)


def _relations(node: Node, public: dict[Node, PublicNode]) -> Iterator[PublicRelation]:
    """A note that names a withheld record repeats its title, so the note goes too."""
    for relation, targets in node.relations:
        if any(each not in public for each in targets):
            continue
        target = public[targets[0]] if len(targets) == 1 else None
        text = relation.text or (target.unit.title if target else "")
        repeats_parent = (
            target and targets[0] is node.parent and fold(text) == fold(target.unit.title)
        )
        if text and not repeats_parent:
            yield PublicRelation(relation.label, text, target)
