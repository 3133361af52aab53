"""Seeded queries, each made from one published unit, which a search should then find.

They are made by rule from the records, and so are model-labelled: no reader typed them.
"""

import random
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from benchmarks.inputs import Unit

_WORD = re.compile(r"[^\W\d_]{4,}")
_MOST_ALIKE = 5  # a query that more units answer in full does not single out its own
_PHRASINGS = {
    "es": ("documentos sobre {}", "¿qué hay acerca de {}?", "busco información de los {}"),
    "en": ("documents about {}", "is there anything on {}?", "I am looking for the {}"),
}
_EXTRA_WORDS = {"es": ("antiguo", "familia", "historia"), "en": ("old", "family", "history")}
_RESPELLINGS = (
    ("b", "v"), ("v", "b"), ("z", "s"), ("ce", "se"), ("ci", "si"), ("si", "ci"), ("j", "x"),
    ("ge", "je"), ("y", "i"), ("ll", "l"), ("^h", ""), ("f", "ph"), ("s", "ss"),
)  # fmt: skip


class KnownItem(NamedTuple):
    kind: str
    query: str
    url: str


def text_of(unit: Unit) -> str:
    """Return all that a unit says besides its title."""
    parts = (each["text"] for each in (*unit["notes"], *unit["headings"]))
    return " ".join((*parts, unit["date"] or "", *unit["locations"]))


def _words(text: str) -> list[str]:
    return list(dict.fromkeys(_WORD.findall(text.lower())))


class Queries:
    """Makes each kind of query for one archive. A unit that does not suit a kind gives none."""

    def __init__(self, units: Sequence[Unit], language: str) -> None:
        self._units, self._language = units, language
        self._by_url = {unit["url"]: unit for unit in units}
        self._random = random.Random(1)
        self._having: dict[str, set[str]] = defaultdict(set)
        self._titled: dict[str, list[Unit]] = defaultdict(list)
        for unit in units:
            self._titled[unit["title"].lower()].append(unit)
            for word in _words(f"{unit['title']} {text_of(unit)}"):
                self._having[word].add(unit["url"])

    def of_each_kind(self, count: int) -> Iterator[KnownItem]:
        """Yield up to `count` queries of each kind."""
        kinds: dict[str, Callable[[Unit], str]] = {
            "title": self._title,
            "exact words": lambda unit: " ".join(self._telling(unit)),
            "question": self._question,
            "a word that it lacks": self._with_extra_word,
            "context": self._in_context,
            "typing slip": self._with_slip,
            "year": self._with_year,
            "leading zeros": self._with_other_zeros,
            "quotes": self._quoted,
            "minus": self._with_exclusion,
            "OR": self._with_alternative,
        }
        if self._language != "en":
            kinds["old spelling"] = self._respelt
        for kind, make in kinds.items():
            shuffled = self._random.sample(list(self._units), len(self._units))
            made = (KnownItem(kind, query, u["url"]) for u in shuffled if (query := make(u)))
            yield from (item for item, _ in zip(made, range(count), strict=False))

    def _holders(self, words: Sequence[str]) -> set[str]:
        return set.intersection(*(self._having[word] for word in words))

    def _telling(self, unit: Unit) -> list[str]:
        """Return two or three words of a unit's title and scope that few others have together."""
        scope = " ".join(note["text"] for note in unit["notes"] if note["element"] == "scope")
        own = _words(f"{unit['title']} {scope}")
        size = min(len(own), self._random.choice((2, 3)))
        chosen = sorted(self._random.sample(own, size), key=own.index)
        return chosen if size > 1 and len(self._holders(chosen)) <= _MOST_ALIKE else []

    def _title(self, unit: Unit) -> str:
        is_own = len(self._titled[unit["title"].lower()]) == 1 and len(unit["title"]) < 80
        return re.sub(r'["“”]|(?<!\S)-', " ", unit["title"]) if is_own else ""

    def _question(self, unit: Unit) -> str:
        words = self._telling(unit)
        return (
            self._random.choice(_PHRASINGS[self._language]).format(" ".join(words)) if words else ""
        )

    def _with_extra_word(self, unit: Unit) -> str:
        words = self._telling(unit)
        return (
            " ".join((*words, self._random.choice(_EXTRA_WORDS[self._language]))) if words else ""
        )

    def _in_context(self, unit: Unit) -> str:
        """Return a title that many units have, with the name of an ancestor that few share."""
        namesakes = self._titled[unit["title"].lower()]
        above = self._by_url.get(self._random.choice((unit["fonds"], unit["parent"])))
        if not (above and _words(unit["title"])) or len(namesakes) <= 2 * _MOST_ALIKE:
            return ""
        name = _words(above["title"])[:3]
        alike = self._holders(_words(unit["title"]))
        if not name or sum(self._is_under(self._by_url[url], name) for url in alike) > _MOST_ALIKE:
            return ""
        return " ".join((*_words(unit["title"]), *name))

    def _is_under(self, unit: Unit, name: Sequence[str]) -> bool:
        words: set[str] = set()
        while parent := self._by_url.get(unit["parent"]):
            words.update(_words(parent["title"]))
            unit = parent
        return words.issuperset(name)

    def _changed(self, unit: Unit, change: Callable[[str], str]) -> str:
        """Return a unit's telling words, with the longest one changed."""
        words = self._telling(unit)
        longest = max(words, key=len, default="")
        changed = change(longest) if len(longest) > 5 else longest
        return " ".join(changed if w == longest else w for w in words) if changed != longest else ""

    def _with_slip(self, unit: Unit) -> str:
        def slipped(word: str) -> str:
            at, letter = self._random.randrange(len(word) - 1), self._random.choice("aeinorst")
            middles = ("", letter, word[at] + letter)
            swapped = word[:at] + word[at + 1] + word[at] + word[at + 2 :]
            return self._random.choice(
                [swapped, *(word[:at] + m + word[at + 1 :] for m in middles)]
            )

        return self._changed(unit, slipped)

    def _respelt(self, unit: Unit) -> str:
        def respelt(word: str) -> str:
            forms = {re.sub(old, new, word, count=1) for old, new in _RESPELLINGS} - {word}
            return self._random.choice(sorted(forms) or [word])

        return self._changed(unit, respelt)

    def _with_year(self, unit: Unit) -> str:
        first, last = (int((unit[end] or "0")[:4]) for end in ("start", "end"))
        words = self._telling(unit) if first and last - first > 1 else []
        return f"{' '.join(words)} {self._random.randrange(first + 1, last)}" if words else ""

    def _with_other_zeros(self, unit: Unit) -> str:
        found = re.fullmatch(r"([^\W\d_][\w ]*?) (\d{1,3})", unit["title"])
        if not found or len(self._titled[unit["title"].lower()]) > _MOST_ALIKE:
            return ""
        return f"{found[1]} {found[2].lstrip('0') if found[2][0] == '0' else '0' + found[2]}"

    def _quoted(self, unit: Unit) -> str:
        words = re.findall(r"[^\W_]+", unit["title"])[:4]
        is_telling = (
            len(own := _words(" ".join(words))) > 1 and len(self._holders(own)) <= _MOST_ALIKE
        )
        return f'"{" ".join(words)}"' if is_telling else ""

    def _with_exclusion(self, unit: Unit) -> str:
        words, other = self._telling(unit), self._telling(self._random.choice(self._units))
        text = f"{unit['title']} {text_of(unit)}".lower()
        return (
            f"{' '.join(words)} -{other[0]}" if words and other and other[0][:3] not in text else ""
        )

    def _with_alternative(self, unit: Unit) -> str:
        words, other = self._telling(unit), self._telling(self._random.choice(self._units))
        is_rare = words and other and len(self._holders((*words[:-1], other[0]))) <= _MOST_ALIKE
        return f"{' '.join(words[:-1])} {other[0]} OR {words[-1]}" if is_rare else ""
