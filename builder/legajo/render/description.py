"""Lays a unit's description out in ISAD(G)'s areas. Empty elements and areas do not appear."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from msgspec import Struct

from legajo.language import N_
from legajo.model.elements import AREAS, Element, area_of, name_of
from legajo.model.heading import Heading, HeadingKind, Role
from legajo.model.location import SIZES, LocationCode
from legajo.model.rich_text import RichText
from legajo.model.unit import MATERIAL_NAMES, Coding, Note, Unit
from legajo.render.entries import Catalogue, Entry
from legajo.screen.public import PublicNode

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
_ORDER = {element: (area_of(element) or "9", index) for index, element in enumerate(Element)}


class Value(Struct, frozen=True):
    text: str
    url: str = ""  # relative to the site's root
    relation: str = ""
    coding: Coding = Coding.NONE  # whether `text` is a message or a language code
    rich: RichText = ()  # the text with its markup, for the `rich` filter
    note: str = ""


_Linked = list[tuple[Heading, Value]]


class Statement(Struct, frozen=True):
    """One label and what stands under it. `source` is the ancestor that it is inherited from."""

    element: str
    label: str
    values: tuple[Value, ...]
    source: Entry | None = None


class Area(Struct, frozen=True):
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


class Description(Struct, frozen=True):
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


def describe(node: PublicNode, catalogue: Catalogue, *, with_inherited: bool = True) -> Description:
    unit = node.unit
    statements = list(_statements(unit, _headings(node, catalogue), None))
    for element, source in node.inherited.items() if with_inherited else ():
        statements += _inherited(element, source, catalogue)
    for label, relations in groupby(node.relations, lambda each: each.label):
        values = (Value(r.text, catalogue.urls[r.target] if r.target else "") for r in relations)
        statements.append(Statement(Element.RELATED, label, tuple(values)))
    statements.sort(key=lambda each: _ORDER[Element(each.element)])

    def of(element: Element) -> tuple[Statement, ...]:
        return tuple(each for each in statements if each.element == element)

    apart = (Element.CREATOR, Element.SCOPE, Element.ACCESS, Element.CATALOGUE)
    in_areas = (each for each in statements if each.element not in apart)
    return Description(
        title=catalogue.entry(node).title,
        rich_title=unit.rich_title,
        reference=node.full_reference,
        date=unit.date.text,
        level=unit.level.name,
        material=MATERIAL_NAMES.get(unit.material, ""),
        creator=next(iter(of(Element.CREATOR)), None),
        access=of(Element.ACCESS),
        scope=of(Element.SCOPE),
        areas=tuple(
            Area(AREAS[area], tuple(group))
            for area, group in groupby(in_areas, lambda each: area_of(Element(each.element)))
        ),
        headings=tuple(_access_points(_headings(node, catalogue))),
        catalogue=of(Element.CATALOGUE),
        shelf_marks=tuple(mark.text for mark in unit.shelf_marks),
        prints=tuple(_prints(unit.prints)),
        sizes=tuple(PrintSize(s, *SIZES[s]) for s in sorted({code.size for code in unit.prints})),
    )


def print_anchor(code: LocationCode) -> str:
    return f"print-{code.size}-{code.number}"


def _statements(unit: Unit, headings: _Linked, source: Entry | None) -> Iterator[Statement]:
    if values := tuple(value for heading, value in headings if heading.role is Role.CREATOR):
        yield Statement(Element.CREATOR, name_of(Element.CREATOR), values, source)
    grouped: dict[tuple[Element, str], list[Value]] = defaultdict(list)
    if unit.languages and not unit.texts(Element.LANGUAGE):
        grouped[Element.LANGUAGE, ""] = [
            Value(code, coding=Coding.LANGUAGE) for code in unit.languages
        ]
    for note in sorted(unit.notes, key=_is_labelled):
        grouped[note.element, note.label].append(
            Value(note.text, coding=note.coding, rich=note.rich)
        )
    for (element, label), texts in grouped.items():
        yield Statement(element, label or name_of(element), tuple(texts), source)


def _is_labelled(note: Note) -> bool:
    return bool(note.label)


def _inherited(element: Element, source: PublicNode, catalogue: Catalogue) -> Iterator[Statement]:
    part = Unit(notes=tuple(note for note in source.unit.notes if note.element is element))
    headings = _headings(source, catalogue) if element is Element.CREATOR else []
    return _statements(part, headings, catalogue.entry(source))


def _headings(node: PublicNode, catalogue: Catalogue) -> _Linked:
    return [
        (heading, Value(heading.text, catalogue.urls[term], heading.relation))
        for heading, term in zip(node.unit.headings, node.terms, strict=True)
    ]


def _access_points(headings: _Linked) -> Iterator[Statement]:
    grouped: dict[str, list[Value]] = {
        label: [] for label in (*_HEADING_LABELS.values(), _ASSOCIATED_NAMES, _ASSOCIATED_PLACES)
    }
    for heading, value in headings:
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
