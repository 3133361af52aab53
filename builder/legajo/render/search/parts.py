"""Divides the units into the parts of the index. A unit's place in its part is its row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from zlib import crc32

from legajo.edition.cards import Card
from legajo.text.naming import digest

# One index over 100,000 pages needs gigabytes to build; parts of this size need a tenth of that.
PART_SIZE = 10_000


def assign_parts(cards: Sequence[Card]) -> dict[str, list[int]]:
    """Return the places in `cards` of each part's units, in order. An edit seldom moves a unit."""
    by_fonds: dict[str, list[int]] = defaultdict(list)
    for place, card in enumerate(cards):
        by_fonds[card.fonds.url if card.fonds else ""].append(place)
    parts: dict[str, list[int]] = {}
    for url, places in by_fonds.items():
        if len(places) > PART_SIZE:
            parts.update(_split_large_fonds(f"f{digest(url)[:10]}-", 1, places, cards))
    small = [(int(digest(url), 16), p) for url, p in by_fonds.items() if len(p) <= PART_SIZE]
    return parts | dict(_group_small_fonds(1, small))


def _group_small_fonds(
    number: int, fonds: list[tuple[int, list[int]]]
) -> Iterator[tuple[str, list[int]]]:
    """Yield parts of whole fonds, halving the group by the bits of their hashes until it fits.

    Each of `fonds` is its hash and its units' places. `number` names the group; its halves are `2n`
    and `2n + 1`.
    """
    if sum(len(places) for _, places in fonds) > PART_SIZE:
        for bit in (0, 1):
            half = [(token >> 1, places) for token, places in fonds if token & 1 == bit]
            yield from _group_small_fonds(number * 2 + bit, half)
    elif fonds:
        yield f"p{number:x}", sorted(chain.from_iterable(places for _, places in fonds))


def _split_large_fonds(
    prefix: str, number: int, places: list[int], cards: Sequence[Card]
) -> Iterator[tuple[str, list[int]]]:
    """Yield the parts of one fonds, halving it until they fit.

    Each cut is near the middle, at the unit with the least hash, so that an edit seldom moves it.
    """
    if len(places) <= PART_SIZE:
        yield f"{prefix}{number:x}", places
        return
    middle = range(max(1, len(places) * 2 // 5), len(places) * 3 // 5 + 1)
    cut = min(middle, key=lambda index: crc32(cards[places[index]].entry.url.encode()))
    yield from _split_large_fonds(prefix, number * 2, places[:cut], cards)
    yield from _split_large_fonds(prefix, number * 2 + 1, places[cut:], cards)
