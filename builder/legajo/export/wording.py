"""What the exports say alike: a unit's notes in words, and its code."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from legajo.edition.cards import Card
from legajo.i18n.translator import Translator
from legajo.model.heading import Heading
from legajo.model.unit import Coding, Note


class Placed(NamedTuple):
    """A unit within one export. A unit at its top states what it inherits, and its whole code."""

    card: Card
    depth: int
    code: str
    code_is_full: bool  # known to hold without its ancestors' codes
    notes: tuple[Note, ...]
    headings: tuple[Heading, ...]


def placed(cards: Sequence[Card]) -> Iterator[Placed]:
    """`cards` are in the order of a finding aid."""
    above: list[tuple[str, bool]] = []  # each ancestor's URL, and whether it has a code by then
    for card in cards:
        unit, parent = card.unit, card.trail[-1].url if card.trail else ""
        while above and above[-1][0] != parent:
            above.pop()
        if above:
            is_full = above[-1][1] and unit.reference == card.full_reference
            yield Placed(card, len(above), unit.reference, is_full, unit.notes, unit.headings)
        else:
            notes = tuple(note for each in card.inherited for note in each.notes)
            creators = tuple(c.heading for each in card.inherited for c in each.creators)
            yield Placed(
                card, 0, card.full_reference, False, unit.notes + notes, creators + unit.headings
            )
        above.append((card.url, bool(card.full_reference or (above and above[-1][1]))))


def text_of(note: Note, translator: Translator) -> str:
    if note.coding is Coding.LANGUAGE:
        return translator.language_name(note.text)
    return translator.gettext(note.text) if note.coding is Coding.MESSAGE else note.text


def labelled(label: str, text: str, translator: Translator) -> str:
    """For a format that has no place for a label."""
    return f"{translator.gettext(label)}: {text}" if label else text


def heading_text(heading: Heading) -> str:
    return " -- ".join((heading.name, *heading.subdivisions))
