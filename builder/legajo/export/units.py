"""Units within one export, where depth, code and inheritance count from the export's top."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from legajo.edition.cards import Card
from legajo.model.heading import Heading
from legajo.model.unit import Note


class ExportedUnit(NamedTuple):
    """A unit within one export. A unit at its top states what it inherits, and its whole code."""

    card: Card
    depth: int
    code: str
    code_is_full: bool  # known to hold without its ancestors' codes
    notes: tuple[Note, ...]
    headings: tuple[Heading, ...]


def exported_units(cards: Sequence[Card]) -> Iterator[ExportedUnit]:
    """Yield each card with its place in the export. `cards` are in the order of a finding aid."""
    ancestors: list[tuple[str, bool]] = []  # the URL of each, and whether it has a code by then
    for card in cards:
        unit, parent = card.unit, card.trail[-1].url if card.trail else ""
        while ancestors and ancestors[-1][0] != parent:
            ancestors.pop()
        if ancestors:
            is_full = ancestors[-1][1] and unit.reference == card.full_reference
            yield ExportedUnit(
                card, len(ancestors), unit.reference, is_full, unit.notes, unit.headings
            )
        else:
            notes = tuple(note for source in card.inherited for note in source.notes)
            creators = tuple(
                creator.heading for source in card.inherited for creator in source.creators
            )
            yield ExportedUnit(
                card, 0, card.full_reference, False, unit.notes + notes, creators + unit.headings
            )
        ancestors.append((card.url, bool(card.full_reference or (ancestors and ancestors[-1][1]))))
