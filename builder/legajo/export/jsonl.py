"""One JSON object for each published unit. `docs/reference/downloads.md` lists the public keys."""

from collections.abc import Iterable, Iterator

import msgspec

from legajo.edition.cards import Card
from legajo.model.level import Rank


def json_lines(cards: Iterable[Card], base_url: str) -> Iterator[bytes]:
    """Yield a line of JSON for each card."""
    for card in cards:
        yield msgspec.json.encode(_as_object(card, base_url)) + b"\n"


def _as_object(card: Card, base_url: str) -> dict[str, object]:
    unit = card.unit
    level = unit.level
    locations = (
        str(location) for mark in unit.shelf_marks for location in mark.prints or (mark.text,)
    )
    return {
        "url": card.url,
        "permalink": base_url + card.url if base_url else None,
        "published": card.published,
        "reference": unit.reference or None,
        "full_reference": card.full_reference or None,
        "title": unit.title,
        "shown_title": card.entry.title,
        "level": level.local_name or (None if level.rank is Rank.OTHER else level.rank),
        "parent": card.trail[-1].url if card.trail else None,
        "fonds": card.fonds.url if card.fonds else None,
        "grouping": card.is_grouping,
        "date": unit.date.text or None,
        "start": unit.date.start or None,
        "end": unit.date.end or None,
        "date_qualifier": unit.date.qualifier or None,
        "material": unit.material or None,
        "languages": unit.languages,
        "locations": list(dict.fromkeys(locations)),
        "notes": [
            {"element": n.element, "label": n.label or None, "text": n.text} for n in unit.notes
        ],
        "headings": [
            {
                "kind": heading.kind,
                "role": heading.role,
                "text": heading.text,
                "relation": heading.relation or None,
            }
            for heading in unit.headings
        ],
        "links": [{"url": link.url, "label": link.label or None} for link in unit.links],
        "related": [
            {
                "label": relation.label,
                "text": relation.text,
                "url": relation.url or None,
            }
            for relation in card.relations
        ],
        "inherited": {
            inheritance.element.value: inheritance.source.url for inheritance in card.inherited
        },
    }
