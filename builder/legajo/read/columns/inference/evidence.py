"""All that is known of one column before its meaning is decided."""

from collections.abc import Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.columns import Basis, Meaning, Reason, Verdict, because
from legajo.read.columns.inference.header_words import (
    HeaderWords,
    label_for,
    language_of,
    without_shared_affixes,
    words_in,
)
from legajo.read.columns.inference.values import Sign, Values


class Evidence(NamedTuple):
    """A column's header, the header that spans it and its neighbours, and its values."""

    header: str
    name: str  # the header without a program's prefix
    words: HeaderWords
    group: str
    group_words: HeaderWords
    values: Values

    @property
    def label(self) -> str:
        """What its cells are shown under, if they have no better name."""
        is_bare = self.group and self.words.says_only("type", "extent", "name", "number", "other")
        return label_for(f"{self.group}: {self.name}" if is_bare else self.name)

    def reasons(self, sense: str = "", sign: Sign | None = None) -> tuple[Reason, ...]:
        """Return the clauses that cite the header's word for a sense, and a sign of the values."""
        word = self.words.senses.get(sense)
        of_header = [because(N_("its header has “{word}”"), word=word)] if word else []
        return (*of_header, *([self.values.reason(sign)] if sign else []))

    def inferred(
        self, target: str, label: str = "", *, sense: str = "", sign: Sign | None = None
    ) -> Verdict:
        return Verdict(Meaning(target, label), Basis.INFERRED, self.reasons(sense, sign))

    def left_out(self, basis: Basis, *, sense: str = "", sign: Sign | None = None) -> Verdict:
        target = "" if basis is Basis.UNKNOWN else "private"
        return Verdict(Meaning(target), basis, self.reasons(sense, sign))


def evidence_of(
    headers: Sequence[str], groups: Sequence[str], cells: Sequence[Sequence[str]]
) -> list[Evidence]:
    """Return the evidence for each column of a table. `cells` holds each column's."""
    usual, found = language_of(headers), []
    for header, name, group, own in zip(
        headers, without_shared_affixes(headers), groups, cells, strict=True
    ):
        language = language_of([name], usual)
        words = words_in(name, language)
        # "Primero" says nothing without the "Fechas" above it.
        if group and words.has("start", "end") and words.says_only("start", "end"):
            name = f"{group} {name}"
            words = words_in(name, language)
        found.append(Evidence(header, name, words, group, words_in(group, usual), Values(own)))
    return found
