"""Cuts a fonds into volumes that Typst can set in bounded memory, and names their files."""

from collections.abc import Sequence

from legajo.address.urls import finding_aid_url, page_of
from legajo.render.cards import Card

# Typst's memory grows with the text. What else it sets is reckoned in characters of text.
VOLUME_WEIGHT = 1_000_000
_ROW, _SERIES, _NOTE, _LINE, _HEADING = 220, 200, 90, 90, 150


def volumes(fonds: Card, below: Sequence[Card]) -> list[range]:
    """Runs of `below`, of about equal weight. There is always one, if only for the description."""
    weights = [_weight(card) for card in below]
    filled = _weight(fonds)
    total = filled + sum(weights)
    share = total / -(-total // VOLUME_WEIGHT)
    starts = [0]
    for index, weight in enumerate(weights):
        if filled >= share and index:
            starts.append(index)
            filled = 0
        filled += weight
    return [range(*each) for each in zip(starts, [*starts[1:], len(below)], strict=True)]


def volume_url(fonds_url: str, number: int) -> str:
    return page_of(finding_aid_url(fonds_url), number).removesuffix(".html") + ".pdf"


def _weight(card: Card) -> int:
    weight = _ROW + len(card.entry.title) + _HEADING * len(card.headings)
    for note in card.unit.notes:
        weight += _NOTE + len(note.text) + _LINE * note.text.count("\n")
    return weight + _SERIES if card.entry.size else weight
