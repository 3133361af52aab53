"""Units as the files of the whole catalogue take them: lean, and packed to cross to a worker.

Cards would cost the main process seconds to hash and to send, and gigabytes at a million units.
"""

import zlib
from collections.abc import Iterable, Iterator, Sequence

import msgspec

from legajo.model.elements import Element
from legajo.model.unit import Unit
from legajo.render.cards import Card, Inheritance, LinkedRelation

_UNITS_PER_PACK = 2000


class Listing(msgspec.Struct, frozen=True, gc=False, array_like=True):
    url: str
    title: str
    unit: Unit
    full_reference: str
    parent: str
    fonds: str
    is_grouping: bool
    published: str
    relations: tuple[LinkedRelation, ...]
    inherited: tuple[tuple[Element, str], ...]  # with the URL of the ancestor that states it
    picture: str


def listing(card: Card) -> Listing:
    entry = card.entry
    return Listing(
        entry.url,
        entry.title,
        card.unit,
        card.full_reference,
        card.trail[-1].url if card.trail else "",
        card.fonds.url if card.fonds else "",
        card.is_grouping,
        card.published,
        card.relations,
        tuple(map(_source, card.inherited)),
        entry.picture.url if entry.picture else "",
    )


def _source(inheritance: Inheritance) -> tuple[Element, str]:
    return inheritance.element, inheritance.source.url


def packed(cards: Sequence[Card]) -> tuple[bytes, ...]:
    runs = (cards[n : n + _UNITS_PER_PACK] for n in range(0, len(cards), _UNITS_PER_PACK))
    return tuple(zlib.compress(msgspec.msgpack.encode(list(map(listing, r))), 1) for r in runs)


def unpacked(packs: Iterable[bytes]) -> Iterator[Listing]:
    for pack in packs:
        yield from msgspec.msgpack.decode(zlib.decompress(pack), type=list[Listing])
