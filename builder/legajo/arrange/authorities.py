"""Joins the authority records of one name, and finds the authority for a heading."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from msgspec import structs

from legajo.model.authority import Authority, AuthorityRecord
from legajo.model.heading import Heading, HeadingKind, TermKey, term_key
from legajo.text.comparing import fold


@dataclass(slots=True, eq=False)
class MergedAuthority:
    """One authority, from all the records that describe it."""

    key: TermKey
    authority: Authority
    records: list[AuthorityRecord]


class AuthorityFile:
    """All the authorities, indexed by name, variant and identifier."""

    def __init__(self, records: Iterable[AuthorityRecord], cited: Iterable[str] = ()) -> None:
        """Index the records. `cited` holds the identifiers that headings give."""
        by_key: dict[TermKey, list[AuthorityRecord]] = defaultdict(list)
        for record in records:
            by_key[term_key(record.authority.kind, record.authority.name)].append(record)
        in_use = {fold(identifier) for identifier in cited} if by_key else set()
        self.all = [
            merged
            for key, same in by_key.items()
            for merged in _without_namesakes(key, same, in_use)
        ]
        self._by_key = {merged.key: merged for merged in self.all}
        self._by_variant: dict[TermKey, list[MergedAuthority]] = defaultdict(list)
        self._by_identifier: dict[str, list[MergedAuthority]] = defaultdict(list)
        for merged in self.all:
            authority = merged.authority
            # EAC-CPF keeps the dates apart from the name; a heading runs them together.
            names = (*authority.variants, f"{authority.name} {authority.dates.text}")
            for key in {term_key(authority.kind, name) for name in names}:
                self._by_variant[key].append(merged)
            for identifier in {fold(i) for record in merged.records for i in record.identifiers}:
                self._by_identifier[identifier].append(merged)

    def for_heading(self, heading: Heading) -> MergedAuthority | None:
        """Return a heading's authority: by identifier, whole text, or name without subdivisions."""
        if not self.all:
            return None
        cited = self._cited(heading.kind, heading.identifier)
        return (
            cited
            or self.named(heading.kind, heading.text)
            or self.named(heading.kind, heading.name)
        )

    def named(self, kind: HeadingKind, name: str) -> MergedAuthority | None:
        """Return the authority with this name or variant. A shared variant leads to none."""
        key = term_key(kind, name)
        variants = self._by_variant.get(key, ())
        return self._by_key.get(key) or (variants[0] if len(variants) == 1 else None)

    def with_identifier(self, identifier: str) -> MergedAuthority | None:
        """Return the authority that has the identifier, if only one does."""
        found = self._by_identifier.get(fold(identifier), ()) if identifier else ()
        return found[0] if len(found) == 1 else None

    def _cited(self, kind: HeadingKind, identifier: str) -> MergedAuthority | None:
        """Return the authority of this kind that has the identifier.

        Numbers of different systems may coincide, so the kind must agree too.
        """
        found = self.with_identifier(identifier)
        return found if found and found.key.family == term_key(kind, "").family else None


def _without_namesakes(
    key: TermKey, records: list[AuthorityRecord], cited: set[str]
) -> list[MergedAuthority]:
    """Return one authority for each person among the records of one name.

    Where there are several, none keeps the plain key: a heading that does not say which it means
    must get neither's description.
    """
    people: list[list[AuthorityRecord]] = []
    for record in records:
        same = (each for each in people if not any(_differ(record, one, cited) for one in each))
        if found := next(same, None):
            found.append(record)
        else:
            people.append([record])
    if len(people) == 1 or any(record.marks for record in records):  # a mark closes the name
        return [MergedAuthority(key, _joined(records), records)]
    return [
        MergedAuthority(key._replace(name=f"{key.name} {_distinction(each)}"), _joined(each), each)
        for each in people
    ]


def _differ(first: AuthorityRecord, second: AuthorityRecord, cited: set[str]) -> bool:
    """Tell whether two records of one name are of two people, by dates or by citations."""
    ours, theirs = ({*map(fold, each.identifiers)} for each in (first, second))
    if ours & theirs:
        return False
    dates = first.authority.dates, second.authority.dates
    years = ({each.start[:4] for each in dates}, {each.end[:4] for each in dates})
    return any(len(both - {""}) > 1 for both in years) or bool(ours & cited and theirs & cited)


def _distinction(records: list[AuthorityRecord]) -> str:
    first = records[0]
    return fold(" ".join((first.authority.dates.text, *first.identifiers[:1])))


def _joined(records: list[AuthorityRecord]) -> Authority:
    """Return one authority from the records of one name.

    The fullest record leads: a row of relations or aliases gives little but the name.
    """
    first, *others = sorted((record.authority for record in records), key=lambda a: -len(a.facts))
    for other in others:
        first = structs.replace(
            first,
            kind=other.kind if first.kind is HeadingKind.NAME else first.kind,
            dates=first.dates if first.dates.text else other.dates,
            **{
                name: tuple(dict.fromkeys(getattr(first, name) + getattr(other, name)))
                for name in ("variants", "facts", "see_also", "links")
            },
        )
    return first
