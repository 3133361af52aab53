"""The words of one part, by their beginnings and by their endings, for correcting and respelling.

`search-spelling.js` reads these files, and must make the same keys.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from legajo.notation.vocabulary.lookup import by_language, words
from legajo.render.search.codes import shard_of
from legajo.render.search.words import words_of
from legajo.text.comparing import unaccented

_ROWS_PER_SHARD = 64
_SHORTEST = 3
_OPERATORS = ("or", "before", "after", "century")
_RESPELT_LANGUAGES = ("es", "pt")
_APOSTROPHES = "'’ʼ‘`´"
# The index cuts "O'Brien" in two and takes the cedilla from "coraçon". A reader may not.
_TELLING_SIGNS = re.compile(f"[çÇ{_APOSTROPHES}]")
_WITH_SIGNS = re.compile(rf"[^\W\d_]+(?:[{_APOSTROPHES}][^\W\d_]+)*")

Rules = tuple[tuple[str, str], ...]  # each a pattern, and what takes its place


def spelling_rules(languages: Iterable[str]) -> Rules:
    """Return the rules that make a word's key. Without Spanish or Portuguese, only signs go."""
    rules = [("'", "")]
    if not set(languages).isdisjoint(_RESPELT_LANGUAGES):
        listed = (rule.partition(">") for rule in words("search", "spelling", "rules"))
        rules += [(pattern.strip(), letters.strip()) for pattern, _, letters in listed]
        rules.append((r"([a-z])(?=\1)", ""))  # doubled letters
    return (*rules, ("ç", "c"))


def query_words(languages: Iterable[str]) -> dict[str, object]:
    """Return a query's words that do not count, that a unit need not have, and that operate."""
    own = [tables["query"] for code, tables in by_language("search").items() if code in languages]
    asking = (word for lists in own for word in lists["asking"])
    return {
        "ignored": sorted({*words("search", "query", "little"), *asking}),
        "optional": sorted({word for lists in own for word in lists["general"]}),
        "operators": {name: sorted(set(words("search", "operators", name))) for name in _OPERATORS},
    }


def shards_for(rows: int) -> int:
    """Return the number of shards for a part's words: a power of two, which seldom changes."""
    return 1 << (rows // _ROWS_PER_SHARD).bit_length()


def keys_of(listed: Sequence[str], rules: Rules) -> list[str]:
    """Return each word's key, which its other spellings share."""
    keys = "\n".join(listed)
    for pattern, letters in rules:
        keys = re.sub(pattern, letters, keys)
    return keys.split("\n")


def vocabulary_files(
    pages: Sequence[str], texts: Iterable[str], rules: Rules, shards: int
) -> Iterator[tuple[str, dict[str, int]]]:
    """Yield each shard, with how often each of its words occurs. `pages` are the `texts`' words."""
    counts = Counter(" ".join(pages).split())
    counts.update(
        word for text in texts if _TELLING_SIGNS.search(text) for word in _with_signs(text)
    )
    listed = sorted(w for w in counts if len(w) >= _SHORTEST and w.replace("'", "").isalpha())
    keys = keys_of(listed, rules)
    for folder, piece in (("beginnings", slice(2)), ("endings", slice(-2, None))):
        pieces = [key[piece] for key in keys]
        numbers = {each: shard_of(each, shards) for each in set(pieces)}
        files: list[dict[str, int]] = [{} for _ in range(shards)]
        for word, each in zip(listed, pieces, strict=False):
            files[numbers[each]][word] = counts[word]
        yield from ((f"{folder}/{number}.json", file) for number, file in enumerate(files))


def _with_signs(text: str) -> Iterator[str]:
    """Yield the words of a text that have an apostrophe or a cedilla, folded but for those."""
    for word in filter(_TELLING_SIGNS.search, _WITH_SIGNS.findall(text)):
        plain = "ç".join(map(unaccented, re.split("[çÇ]", re.sub(f"[{_APOSTROPHES}]", "'", word))))
        if words_of(plain) == words_of(word):
            yield plain
