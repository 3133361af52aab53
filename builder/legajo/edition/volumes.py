"""Cuts a fonds into volumes that Typst can set in bounded memory."""

from collections.abc import Sequence

from legajo.edition.cards import Card
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind

# What a finding aid leaves to the unit's own page.
NOT_FOR_SERIES = frozenset((Element.TECHNICAL_DATA,))
NOT_FOR_ITEMS = NOT_FOR_SERIES | {
    Element.ARCHIVIST_NOTE,
    Element.RULES,
    Element.DESCRIPTION_DATE,
    Element.CITATION,
}

# Typst's memory grows with the text. What else it sets is reckoned in characters of text.
VOLUME_WEIGHT = 800_000
_ROW, _SERIES, _NOTE, _LINE, _HEADING = 220, 200, 90, 90, 150
_NOT_INDEXED = (HeadingKind.TOPIC, HeadingKind.PLACE, HeadingKind.FORM)


def volumes(tree: Sequence[Card]) -> list[range]:
    """Cut the units below a fonds into runs of about equal weight, numbered from 0.

    A fonds with nothing below it has one volume, for its description.
    """
    filled, *weights = map(_weight, tree)
    total = filled + sum(weights)
    share = total / -(-total // VOLUME_WEIGHT)
    starts = [0]
    for index, weight in enumerate(weights):
        if filled >= share and index:
            starts.append(index)
            filled = 0
        filled += weight
    return [
        range(start, end) for start, end in zip(starts, [*starts[1:], len(weights)], strict=True)
    ]


def _weight(card: Card) -> int:
    """Estimate the memory that Typst needs for a unit, in characters of text."""
    is_series = card.entry.size > 0 or card.is_fonds
    weight = _ROW + _SERIES * is_series + len(card.entry.title)
    for linked in card.headings:
        if is_series or linked.heading.kind not in _NOT_INDEXED:
            weight += _HEADING
    for note in card.unit.notes:
        if is_series or note.element not in NOT_FOR_ITEMS:
            weight += _NOTE + len(note.text) + _LINE * note.text.count("\n")
    return weight
