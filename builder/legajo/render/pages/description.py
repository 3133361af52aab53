"""Lays a unit's description out in ISAD(G)'s areas. Empty elements and areas do not appear."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from msgspec import Struct

from legajo.edition.cards import Card, Crumb, Inheritance, LinkedHeading, LinkedRelation
from legajo.i18n.languages import N_
from legajo.model.elements import AREAS, Element, area_of, name_of
from legajo.model.heading import HeadingKind, Role
from legajo.model.location import SIZES, LocationCode
from legajo.model.rich_text import RichText
from legajo.model.unit import MATERIAL_NAMES, Coding, Note

_HEADING_LABELS = {
    HeadingKind.PERSON: N_("People"),
    HeadingKind.FAMILY: N_("Families"),
    HeadingKind.ORGANISATION: N_("Organisations"),
    HeadingKind.NAME: N_("Names"),
    HeadingKind.TOPIC: N_("Subjects"),
    HeadingKind.PLACE: N_("Places"),
    HeadingKind.FORM: N_("Forms and genres"),
}
_ASSOCIATED_NAMES, _ASSOCIATED_PLACES = N_("Associated names"), N_("Associated places")
# Within an area the standard's order holds; what we add follows it.
_ORDER: dict[str, tuple[str, int]] = {
    element: (area_of(element) or "9", index) for index, element in enumerate(Element)
}
_APART = (Element.CREATOR, Element.ACCESS, Element.SCOPE, Element.TECHNICAL_DATA)


class Value(Struct, frozen=True):
    text: str
    url: str = ""  # relative to the site's root
    relation: str = ""
    coding: Coding = Coding.NONE  # whether `text` is a message or a language code
    rich: RichText = ()  # the text with its markup, for the `rich` filter
    note: str = ""


class Statement(Struct, frozen=True, cache_hash=True):
    """One label and what stands under it. `source` is the ancestor that it is inherited from."""

    element: str
    label: str
    values: tuple[Value, ...]
    source: Crumb | None = None

    @property
    def is_plain_scope(self) -> bool:
        """Whether it is the scope and content itself, which a finding aid shows with no label."""
        return self.label == name_of(Element.SCOPE)


_Statements = tuple[Statement, ...]


class Area(Struct, frozen=True, cache_hash=True):
    name: str
    statements: tuple[Statement, ...]


class Print(Struct, frozen=True):
    """One print of a photograph, with those of its original and copies that are on record."""

    code: str
    anchor: str
    has_original: bool
    copies: tuple[str, ...]


class PrintSize(Struct, frozen=True):
    letter: str
    width: int
    height: int


class Description(Struct, frozen=True, cache_hash=True):
    title: str
    rich_title: RichText
    reference: str
    date: str
    level: str
    material: str
    creator: Statement | None
    access: tuple[Statement, ...]
    scope: tuple[Statement, ...]
    areas: tuple[Area, ...]
    headings: tuple[Statement, ...]
    catalogue: tuple[Statement, ...]
    shelf_marks: tuple[str, ...]
    prints: tuple[Print, ...]
    sizes: tuple[PrintSize, ...]


def describe(card: Card) -> Description:
    unit, prints = card.unit, card.unit.prints
    creator, access, scope, areas, catalogue = _laid_out(
        unit.notes, unit.languages, card.headings, card.inherited, card.relations
    )
    return Description(
        title=card.entry.title,
        rich_title=unit.rich_title,
        reference=card.full_reference,
        date=unit.date.text,
        level=unit.level.name,
        material=MATERIAL_NAMES.get(unit.material, ""),
        creator=creator[0] if creator else None,
        access=access,
        scope=scope,
        areas=areas,
        headings=tuple(_access_points(card.headings)) if card.headings else (),
        catalogue=catalogue,
        shelf_marks=tuple([mark.text for mark in unit.shelf_marks]),
        prints=tuple(_prints(prints)) if prints else (),
        sizes=tuple(PrintSize(s, *SIZES[s]) for s in sorted({code.size for code in prints}))
        if prints
        else (),
    )


def _laid_out(
    notes: tuple[Note, ...],
    languages: tuple[str, ...],
    headings: tuple[LinkedHeading, ...],
    inherited: tuple[Inheritance, ...],
    relations: tuple[LinkedRelation, ...],
) -> tuple[_Statements, _Statements, _Statements, tuple[Area, ...], _Statements]:
    """The creator, the conditions of access, the scope, the areas and the catalogue data."""
    if languages and not any(n.element is Element.LANGUAGE and not n.label for n in notes):
        notes = (*(Note(Element.LANGUAGE, e, coding=Coding.LANGUAGE) for e in languages), *notes)
    statements = [*_statements(notes, headings, None), *_inherited(inherited)]
    for label, related in groupby(relations, lambda each: each.label):
        statements.append(
            Statement(Element.RELATED, label, tuple(Value(r.text, r.url) for r in related))
        )
    statements.sort(key=lambda each: _ORDER[each.element])
    apart: dict[str, list[Statement]] = {element: [] for element in _APART}
    areas: dict[str, list[Statement]] = {}
    for each in statements:
        if each.element in apart:
            apart[each.element].append(each)
        else:
            areas.setdefault(_ORDER[each.element][0], []).append(each)
    creator, access, scope, catalogue = map(tuple, apart.values())
    in_areas = tuple([Area(AREAS[area], tuple(group)) for area, group in areas.items()])
    return creator, access, scope, in_areas, catalogue


def _inherited(inherited: tuple[Inheritance, ...]) -> _Statements:
    return tuple(
        statement
        for each in inherited
        if each.element is not Element.CITATION  # it is completed under "Cite this"
        for statement in _statements(each.notes, each.creators, each.source)
    )


def print_anchor(code: LocationCode) -> str:
    return f"print-{code.size}-{code.number}"


def _statements(
    notes: Sequence[Note], headings: Sequence[LinkedHeading], source: Crumb | None
) -> Iterator[Statement]:
    if values := [_linked(each) for each in headings if each.heading.role is Role.CREATOR]:
        yield Statement(Element.CREATOR, name_of(Element.CREATOR), tuple(values), source)
    grouped: dict[tuple[Element, str], list[Value]] = defaultdict(list)
    for note in sorted(notes, key=lambda note: bool(note.label)):
        grouped[note.element, note.label].append(
            Value(note.text, coding=note.coding, rich=note.rich)
        )
    for (element, label), texts in grouped.items():
        yield Statement(element, label or name_of(element), tuple(texts), source)


def _linked(each: LinkedHeading) -> Value:
    return Value(each.heading.text, each.url, each.heading.relation)


def _access_points(headings: Sequence[LinkedHeading]) -> Iterator[Statement]:
    grouped: dict[str, list[Value]] = {
        label: [] for label in (*_HEADING_LABELS.values(), _ASSOCIATED_NAMES, _ASSOCIATED_PLACES)
    }
    for linked in headings:
        heading, value = linked.heading, _linked(linked)
        if heading.role is Role.SUBJECT:
            grouped[_HEADING_LABELS[heading.kind]].append(value)
        elif heading.role is Role.ASSOCIATED:
            label = _ASSOCIATED_PLACES if heading.kind is HeadingKind.PLACE else _ASSOCIATED_NAMES
            grouped[label].append(value)
    return (Statement("headings", label, tuple(each)) for label, each in grouped.items() if each)


def _prints(codes: tuple[LocationCode, ...]) -> Iterator[Print]:
    for original, group in groupby(sorted(codes), lambda code: code.original):
        recorded = list(group)
        copies = tuple(str(code) for code in recorded if code.copy)
        yield Print(str(original), print_anchor(original), original in recorded, copies)
