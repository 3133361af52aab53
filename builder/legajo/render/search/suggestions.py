"""What is offered while a reader types: headings, fonds and codes, by how their words begin.

Each beginning has a short list. One that has too many is marked, and the longer beginnings have
their own. `search-suggestions.js` reads them.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import msgspec

from legajo.notation.codes import lookup_key
from legajo.notation.vocabulary.lookup import words
from legajo.render.output import File
from legajo.render.search.codes import listings_in, shard_of
from legajo.render.search.words import words_of

_SHORTEST = 2
_LONGEST_LIST = 120
_KEPT_OF_A_LONG_LIST = 12
_ENTRIES_PER_SHARD = 150
_LITTLE = frozenset(words("search", "query", "little"))


class Suggestion(msgspec.Struct, frozen=True, gc=False, array_like=True, omit_defaults=True):
    """One thing to offer. A code has only its text."""

    text: str
    kind: str = ""  # untranslated
    url: str = ""
    units: int = 0


Keyed = tuple[str, Suggestion]


def shards_for_suggestions(named: int, units: int) -> int:
    """Return a power of two, which seldom changes. A name is listed under each of its words."""
    return 1 << ((3 * named + units // 4) // _ENTRIES_PER_SHARD).bit_length()


def suggestion_files(
    named: Sequence[Suggestion], packs: Sequence[bytes], count: int
) -> Iterator[File]:
    """Yield the `count` shards, for the `named` things and for the codes of the packed listings."""
    ranked = sorted(named, key=lambda each: (-each.units, each.text))
    keyed = [
        (w, each) for each in ranked for w in dict.fromkeys(words_of(each.text)) if w not in _LITTLE
    ]
    codes = dict.fromkeys(listing.full_reference for listing in listings_in(packs))
    keyed += [(lookup_key(c), Suggestion(c)) for c in codes if c and not c.isdecimal()]
    shards: list[dict[str, object]] = [{} for _ in range(count)]
    for beginning, listed in _lists(keyed, _SHORTEST):
        shards[shard_of(beginning, count)][beginning] = listed
    for number, shard in enumerate(shards):
        yield File(f"search/suggestions/{number}.json", msgspec.json.encode(shard))


def _lists(keyed: Iterable[Keyed], length: int) -> Iterator[tuple[str, dict[str, object]]]:
    """Yield the list of each beginning of this length, and of longer ones where it is cut."""
    groups: dict[str, list[Keyed]] = defaultdict(list)
    for pair in keyed:
        if len(pair[0]) >= length:
            groups[pair[0][:length]].append(pair)
    for beginning, group in groups.items():
        longer = [pair for pair in group if len(pair[0]) > length]
        is_cut = len(group) > _LONGEST_LIST and bool(longer)
        kept = group[:_KEPT_OF_A_LONG_LIST] if is_cut else []
        kept += [pair for pair in group if not is_cut or len(pair[0]) == length]
        yield (
            beginning,
            {
                "isCut": is_cut,
                "list": list(dict.fromkeys(each for _, each in kept))[: 4 * _LONGEST_LIST],
            },
        )
        if is_cut:
            yield from _lists(longer, length + 1)
