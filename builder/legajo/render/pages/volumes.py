"""Cuts a fonds into volumes that Typst can set in bounded memory, and names their files."""

from collections.abc import Sequence

from legajo.address.urls import finding_aid_url, page_of
from legajo.model.heading import HeadingKind
from legajo.render.cards import Card
from legajo.render.pages.inventory import NOT_FOR_ITEMS

# Typst's memory grows with the text. What else it sets is reckoned in characters of text.
VOLUME_WEIGHT = 800_000
_ROW, _SERIES, _NOTE, _LINE, _HEADING = 220, 200, 90, 90, 150
_NOT_INDEXED = (HeadingKind.TOPIC, HeadingKind.PLACE, HeadingKind.FORM)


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
    is_series = card.entry.size > 0 or card.is_fonds
    weight = _ROW + _SERIES * is_series + len(card.entry.title)
    for each in card.headings:
        if is_series or each.heading.kind not in _NOT_INDEXED:
            weight += _HEADING
    for note in card.unit.notes:
        if is_series or note.element not in NOT_FOR_ITEMS:
            weight += _NOTE + len(note.text) + _LINE * note.text.count("\n")
    return weight
