"""An exact table of reference codes, shelf marks and prints, in small shards.

An index of words drops punctuation, so to it `MS/12/3` is also `MS/3/12`. The table also says
which rows lie below each fonds or series, under the key `/` and its URL.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

import msgspec

from legajo.edition.cards import Card
from legajo.model.labels import FORMER_CODE
from legajo.model.location import ShelfMark
from legajo.notation.codes import lookup_key
from legajo.render.output import File
from legajo.render.pages.description import print_anchor

_CODES_PER_SHARD = 1000
# "Caja 1" may be on thousands of units. The rest are found as words.
_HITS_PER_CODE = 2000
_LISTINGS_PER_PACK = 2000  # so that neither process holds them all unpacked

Match = dict[str, object]


class Listing(msgspec.Struct, frozen=True, gc=False, array_like=True):
    """The little that the table needs of a unit."""

    part: str
    depth: int
    branch_url: str  # empty unless one can search inside it
    reference: str
    full_reference: str
    shelf_marks: tuple[ShelfMark, ...]
    former_codes: tuple[str, ...] = ()


def packed_listings(cards: Sequence[Card], parts: Sequence[str]) -> tuple[tuple[bytes, ...], int]:
    """Return the units' listings as packs of MessagePack, and the number of shards.

    That is a power of two, so that it seldom changes. `parts` names the part of each card.
    """
    packs, codes = [], len(cards)
    for start in range(0, len(cards), _LISTINGS_PER_PACK):
        run = slice(start, start + _LISTINGS_PER_PACK)
        listings = list(map(_listing_of, cards[run], parts[run]))
        codes += sum(len(listing.shelf_marks) for listing in listings)
        packs.append(msgspec.msgpack.encode(listings))
    return tuple(packs), 1 << (codes // _CODES_PER_SHARD).bit_length()


def _listing_of(card: Card, part: str) -> Listing:
    unit = card.unit
    url = card.url if card.entry.size or card.is_fonds or card.is_grouping else ""
    former = tuple(note.text for note in unit.notes if note.label == FORMER_CODE)
    return Listing(
        part, len(card.trail), url, unit.reference, card.full_reference, unit.shelf_marks, former
    )


def listings_in(packs: Sequence[bytes]) -> Iterator[Listing]:
    for pack in packs:
        yield from msgspec.msgpack.decode(pack, type=list[Listing])


def code_files(packs: Sequence[bytes], count: int) -> Iterator[File]:
    """Yield the `count` shards of the table.

    The listings are in the order of a finding aid, as are the rows of each part.
    """
    table: dict[str, list[Match]] = defaultdict(list)
    rows: Counter[str] = Counter()
    above: list[dict[str, list[int]]] = []  # for each ancestor, its first and last row by part
    for listing in listings_in(packs):
        part, row = listing.part, rows[listing.part]
        rows[part] += 1
        del above[listing.depth :]
        for ranges in above:
            ranges.setdefault(part, [row, row])[1] = row
        above.append({})
        if listing.branch_url:
            table[f"/{listing.branch_url}"].append({"part": part, "row": row, "below": above[-1]})
        for key, match in _matches(listing).items():
            is_unique = "copies" in match or match["typed"] == listing.full_reference
            if key and (is_unique or len(table[key]) < _HITS_PER_CODE):
                table[key].append({"part": part, "row": row, **match})
    shards: list[dict[str, list[Match]]] = [{} for _ in range(count)]
    for key, matches in table.items():
        shards[shard_of(key, count)][key] = matches
    for number, shard in enumerate(shards):
        yield File(f"search/codes/{number}.json", msgspec.json.encode(shard))


def shard_of(key: str, count: int) -> int:
    """Return the number of a key's shard, by FNV-1a over UTF-8.

    `shardOf` in the theme's scripts must agree.
    """
    value = 0x811C9DC5
    for byte in key.encode():
        value = (value ^ byte) * 0x01000193 & 0xFFFFFFFF
    return (value >> 8) % count


def _matches(listing: Listing) -> dict[str, Match]:
    """Return, by lookup key, each code and print that a unit is found by."""
    typed = (
        *listing.former_codes,
        *(mark.text for mark in listing.shelf_marks if not mark.prints),
        listing.reference,
        listing.full_reference,
    )
    matches: dict[str, Match] = {lookup_key(code): {"typed": code} for code in typed if code}
    prints = sorted({code for mark in listing.shelf_marks for code in mark.prints})
    for original, codes in groupby(prints, lambda code: code.original):
        matches[lookup_key(str(original))] = {
            "typed": str(original),
            "anchor": print_anchor(original),
            "copies": [code.copy for code in codes],
        }
    return matches
