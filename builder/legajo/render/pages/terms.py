"""A page for each name, subject, place and form: its description, and its units by role."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from msgspec import Struct

from legajo.edition.card_index import CardIndex
from legajo.edition.cards import Card, Crumb, Entry
from legajo.edition.paging import Pagination, paged
from legajo.i18n.languages import N_
from legajo.model.authority import ASPECT_NAMES, Aspect
from legajo.model.heading import Role
from legajo.model.point import Point
from legajo.model.unit import Link
from legajo.render.pages.description import Statement, Value
from legajo.render.pages.indexes import INDEXES, index_url
from legajo.render.pages.map import point_of
from legajo.render.pages.page import Page, PageContext
from legajo.render.pages.related_names import RelatedName, related_names
from legajo.screen.public import Term

_ROLES = {
    Role.CREATOR: N_("As creator"),
    Role.SUBJECT: N_("As subject"),
    Role.ASSOCIATED: N_("In another role"),
}
_ASPECTS = list(Aspect)


class Citation(Struct, frozen=True, gc=False):
    """A unit listed away from its own place, and the fonds that it is in."""

    entry: Entry
    fonds: Crumb | None


class RoleList(Struct, frozen=True):
    """The units on this page in which a heading has one role. `total` counts all pages."""

    label: str
    total: int
    units: tuple[Citation, ...]


class TermView(Struct, frozen=True):
    """One page of a heading. Only the first has the statements of its authority record."""

    name: str
    index_name: str
    index_url: str
    dates: str
    statements: tuple[Statement, ...]
    links: tuple[Link, ...]
    roles: tuple[RoleList, ...]
    pagination: Pagination
    related: tuple[RelatedName, ...]
    point: Point | None


def cite(entry: Entry, fonds: Crumb | None) -> Citation:
    """Return a unit with its fonds, unless it is that fonds."""
    return Citation(entry, None if fonds is None or fonds.url == entry.url else fonds)


def cited(cards: Iterable[Card]) -> tuple[Citation, ...]:
    """Return each unit as a `Citation`."""
    return tuple(cite(card.entry, card.fonds) for card in cards)


def pages(context: PageContext) -> Iterator[Page]:
    """Yield the pages of every heading."""
    for term in context.edition.archive.terms:
        yield from _pages_of(term, context.edition.card_index)


def preview_title(view: TermView) -> str:
    return view.name


def _pages_of(term: Term, card_index: CardIndex) -> Iterator[Page]:
    uses = [(role, node) for role in _ROLES for node in term.units.get(role, ())]
    statements = tuple(_statements(term, card_index))
    for url, part, pagination in paged(uses, card_index.urls[term]):
        roles = (
            RoleList(
                _ROLES[role],
                len(term.units[role]),
                cited(card_index.cards[node] for _, node in group),
            )
            for role, group in groupby(part, lambda use: use[0])
        )
        view = TermView(
            name=term.name,
            index_name=INDEXES[term.kind][1],
            index_url=index_url(term.kind),
            dates=term.dates.text,
            statements=statements if pagination.number == 1 else (),
            links=term.links,
            roles=tuple(roles),
            pagination=pagination,
            related=related_names(term, card_index.urls) if pagination.number == 1 else (),
            point=point_of(term) if pagination.number == 1 else None,
        )
        yield Page(url, "heading.html", view)


def _statements(term: Term, card_index: CardIndex) -> Iterator[Statement]:
    """Yield what a term's authority record says: its variants, facts and related terms."""
    if term.variants:
        yield Statement("variants", N_("Other forms of the name"), tuple(map(Value, term.variants)))
    grouped: dict[tuple[Aspect, str], list[Value]] = {}
    for fact in sorted(term.facts, key=lambda fact: _ASPECTS.index(fact.aspect)):
        grouped.setdefault((fact.aspect, fact.label), []).append(Value(fact.text, rich=fact.rich))
    for (aspect, label), values in grouped.items():
        yield Statement(aspect, label or ASPECT_NAMES[aspect], tuple(values))
    if term.see_also:
        related = (
            Value(
                other.name,
                card_index.urls[other.target] if other.target else "",
                other.label,
                note=other.note,
            )
            for other in term.see_also
        )
        yield Statement("see_also", N_("See also"), tuple(related))
