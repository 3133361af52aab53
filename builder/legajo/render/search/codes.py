"""An exact table of reference codes, shelf marks and prints, in small shards.

Pagefind drops punctuation and matches by prefix, so to it `a(114)` is also `a(1140)`.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

import msgspec

from legajo.notation.codes import lookup_key
from legajo.render.catalogue import Catalogue
from legajo.render.job import File
from legajo.render.pages.description import print_anchor
from legajo.render.search.documents import hit
from legajo.screen.public import PublicNode

_HITS_PER_SHARD = 300
# "Caja 1" may be on thousands of units. The rest are found as words.
_HITS_PER_CODE = 50

Shard = dict[str, list[dict[str, object]]]


def code_shards(nodes: Sequence[PublicNode], catalogue: Catalogue) -> list[Shard]:
    table: Shard = defaultdict(list)
    for node in nodes:
        for key, match in _matches(node).items():
            is_unique = match.get("copies") is not None or match["typed"] == node.full_reference
            if key and (is_unique or len(table[key]) < _HITS_PER_CODE):
                table[key].append({"url": catalogue.urls[node], **hit(node, catalogue), **match})
    # A power of two, so that the number seldom changes.
    count = 1 << (sum(map(len, table.values())) // _HITS_PER_SHARD).bit_length()
    shards: list[Shard] = [{} for _ in range(count)]
    for key, hits in table.items():
        shards[shard_of(key, count)][key] = hits
    return shards


def shard_files(shards: list[Shard]) -> Iterator[File]:
    for number, shard in enumerate(shards):
        yield File(f"search/codes/{number}.json", msgspec.json.encode(shard))


def shard_of(key: str, count: int) -> int:
    """FNV-1a over UTF-8. `shardOf` in the theme's scripts must agree."""
    value = 0x811C9DC5
    for byte in key.encode():
        value = (value ^ byte) * 0x01000193 & 0xFFFFFFFF
    return (value >> 8) % count


def _matches(node: PublicNode) -> dict[str, dict[str, object]]:
    unit = node.unit
    typed = (
        *(mark.text for mark in unit.shelf_marks if not mark.prints),
        unit.reference,
        node.full_reference,
    )
    matches: dict[str, dict[str, object]] = {
        lookup_key(code): {"typed": code} for code in typed if code
    }
    for original, codes in groupby(sorted(unit.prints), lambda code: code.original):
        copies = [code.copy for code in codes]
        matches[lookup_key(str(original))] = {
            "typed": str(original),
            "anchor": print_anchor(original),
            "copies": copies,
        }
    return matches
