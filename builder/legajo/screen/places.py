"""Gives public units and places their points on the map."""

from collections.abc import Iterable, Mapping

from legajo.model.heading import HeadingKind, term_key
from legajo.notation.coordinates import LABELS, parse_point, point_among
from legajo.screen.public import PublicNode, Term


def mark_points(
    nodes: Iterable[PublicNode], terms: Iterable[Term], places: Mapping[str, str]
) -> None:
    """Set each `point`. A unit's comes from its public notes, so a hidden one gives none."""
    for node in nodes:
        if notes := [(note.label, note.text) for note in node.unit.notes if note.label in LABELS]:
            node.point = point_among(notes)
    stated = {term_key(HeadingKind.PLACE, name): text for name, text in places.items()}
    for term in (each for each in terms if each.kind is HeadingKind.PLACE):
        facts = ((fact.label, fact.text) for fact in term.facts)
        term.point = parse_point(stated[term.key]) if term.key in stated else point_among(facts)
