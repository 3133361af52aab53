"""One `<archdesc>` or component, as a unit. Its internal parts have been cut out already."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element as Isad
from legajo.model.heading import Heading, HeadingKind
from legajo.model.level import Level, Rank
from legajo.model.problem import Origin
from legajo.model.rich_text import INLINE, RichText, Span, plain_text
from legajo.model.unit import MATERIAL_NAMES, DigitalObject, Link, Material, Note, Unit
from legajo.notation.levels import parse_level
from legajo.notation.locations import is_location_code
from legajo.notation.materials import parse_material
from legajo.read.containers.xml.parsing import Element, attribute, children, descendants, name
from legajo.read.profiles.ead import holdings
from legajo.read.profiles.ead.identifiers import read_identifiers
from legajo.read.profiles.ead.notes import notes_of, slot_for
from legajo.read.profiles.xml.audience import cut_out
from legajo.read.profiles.xml.crosswalk import (
    ACCESS_POINTS,
    DIGITAL_OBJECTS,
    LAYOUT,
    NOTES,
    WRAPPERS,
)
from legajo.read.profiles.xml.dates import read_dates
from legajo.read.profiles.xml.headings import access_point, creators
from legajo.read.profiles.xml.hints import hints
from legajo.read.profiles.xml.markup import content, line, passages, trimmed
from legajo.read.source import Source
from legajo.text.cleaning import clean, one_line

COMPONENTS = frozenset(("c", *(f"c{number:02}" for number in range(1, 100))))

# Elements that are read together, by a rule of their own. Every other one is a note.
_GROUPS = {
    "unitid": "identifiers",
    "unittitle": "titles",
    "unitdate": "dates",
    "unitdatestructured": "dates",
    "container": "containers",
    "origination": "headings",
    **dict.fromkeys(ACCESS_POINTS, "headings"),
    **dict.fromkeys(DIGITAL_OBJECTS, "objects"),
}
_LANGUAGE_CODES = re.compile(r"[a-z]{3}(?:[ ,;]+[a-z]{3})*")
_NO_LEVEL = ("otherlevel", "unspecified")


class FindingAid(NamedTuple):
    """What a unit may refer to elsewhere in its document."""

    source: Source
    containers: Mapping[str, Element]  # by id
    entities: Mapping[str, str]  # the addresses that the DOCTYPE names


def read_unit(element: Element, origin: Origin, aid: FindingAid) -> Unit:
    parts: defaultdict[str, list[Element]] = defaultdict(list)
    _sort_parts(element, parts)
    source = aid.source
    dates = [each for title in parts["titles"] for each in children(title, "unitdate")]
    dates += parts["dates"]
    bulk = [each for each in dates if attribute(each, "type", "unitdatetype").lower() == "bulk"]
    bulk = bulk if len(bulk) < len(dates) else []
    date = read_dates([each for each in dates if each not in bulk], origin, source)
    titles = [each for each in map(_title, parts["titles"]) if each[0]]
    identifiers = read_identifiers(parts["identifiers"])
    places = [e for e in parts["notes"] if name(e) == "physloc" and is_location_code(line(e))]
    marks = [*holdings.shelf_marks(parts["containers"], aid.containers), *identifiers.prints]
    shelf_marks = source.shelf_marks([*marks, *map(line, places)], origin, "<container>")
    objects = [o for each in parts["objects"] for o in holdings.digital_objects(each, aid.entities)]
    languages, language_notes = _languages(element, parts["notes"])
    notes = [
        *identifiers.notes,
        *(Note(Isad.OTHER_DETAILS, text, labels.OTHER_TITLE) for text, _ in titles[1:]),
        *_notes([each for each in parts["notes"] if each not in places]),
        *language_notes,
        *(Note(Isad.COPIES, each) for each in objects if isinstance(each, str)),
    ]
    if bulk and (text := read_dates(bulk, origin, source).text):
        notes.append(Note(Isad.OTHER_DETAILS, text, N_("Bulk dates")))
    materials = [each for each in parts["headings"] if _is_material(each)]
    headings = tuple(dict.fromkeys(_headings([e for e in parts["headings"] if e not in materials])))
    level = _level(element)
    title, rich_title = titles[0] if titles else (date.text, ())
    has_prints = any(mark.prints for mark in shelf_marks)
    material = Material.PHOTOGRAPH if has_prints else _material(level, headings, parts["notes"])
    links = (*identifiers.links, *(each for each in objects if isinstance(each, Link)))
    return Unit(
        title=title,
        rich_title=rich_title,
        reference=identifiers.code,
        date=date,
        level=level,
        material=Material(attribute(materials[0], "normal")) if materials else material,
        languages=languages,
        notes=tuple(notes),
        headings=headings,
        shelf_marks=tuple(dict.fromkeys(shelf_marks)),
        links=tuple(dict.fromkeys(links)),
        digital_objects=tuple(each for each in objects if isinstance(each, DigitalObject)),
    )


def _sort_parts(element: Element, parts: defaultdict[str, list[Element]]) -> None:
    for child in list(element):
        kind = name(child)
        if kind in WRAPPERS:
            _sort_parts(child, parts)
        elif kind in _GROUPS:
            parts[_GROUPS[kind]].append(child)
        elif kind not in LAYOUT:
            parts["notes"].append(child)
            for within in descendants(child, "dao", "daogrp") if len(child) else ():
                parts["objects"].append(within)
                cut_out(within)


def _title(unittitle: Element) -> tuple[str, RichText]:
    """A date that ends a title is shown as the date, unless it is all the title there is."""
    if not len(unittitle):
        return line(unittitle).rstrip("" if "verbatim" in hints(unittitle) else " ,"), ()
    rich = whole = content(unittitle)
    while len(unittitle) and name(last := unittitle[-1]) == "unitdate":
        if (last.tail or "").strip(" \t\r\n.,;"):
            break
        unittitle.remove(last)
        rich = content(unittitle)
    rich = trimmed(rich, " ,;:")
    if not any(map(str.isalnum, text := plain_text(rich))):
        text = plain_text(rich := trimmed(whole, " ,"))
    is_inline = [each.tag in INLINE for each in rich if isinstance(each, Span)]
    return one_line(text), rich if is_inline and all(is_inline) else ()


def _level(element: Element) -> Level:
    """`otherlevel` may hold no spaces. Beside a standard level, it may be a name for that one."""
    level, other = attribute(element, "level"), attribute(element, "otherlevel").replace("_", " ")
    if level.lower() in ("", *_NO_LEVEL) or (
        other and parse_level(other).rank is parse_level(level).rank is not Rank.OTHER
    ):
        level = other
    return Level() if level.lower() in _NO_LEVEL else parse_level(level)


def _notes(elements: Sequence[Element]) -> Iterator[Note]:
    """Where an element is repeated, its heads tell the repeats apart."""
    heads = [
        kind for kind, _ in {(name(e), line(h)) for e in elements for h in children(e, "head")}
    ]
    for element in elements:
        kind, slot = name(element), slot_for(element)
        if kind in ("list", "chronlist", "table", "blockquote", "p"):
            yield from (Note(slot.element, text, "", rich) for text, rich in passages(element))
        elif kind != "langmaterial":
            yield from notes_of(element, slot, keep_head=heads.count(kind) > 1)


def _languages(unit: Element, elements: Sequence[Element]) -> tuple[tuple[str, ...], list[Note]]:
    """A statement that says more than its languages' names is a note as well."""
    found, notes = [], []
    if stated := unit.get("langmaterial", "").strip():  # EAD 1.0
        if _LANGUAGE_CODES.fullmatch(stated):
            found += re.findall("[a-z]+", stated)
        else:
            notes.append(Note(Isad.LANGUAGE, clean(stated)))
    for element in (each for each in elements if name(each) == "langmaterial"):
        for language in descendants(element, "language"):
            found.append(attribute(language, "langcode").lower() or line(language))
        if any(map(str.isalnum, "".join(element.xpath("text()")))):
            notes += notes_of(element, NOTES["langmaterial"])
        else:
            for note in descendants(element, "descriptivenote"):
                notes += notes_of(note, NOTES["langmaterial"])
        scripts = filter(None, map(line, descendants(element, "script")))
        notes += [Note(Isad.LANGUAGE, script, N_("Script")) for script in scripts]
    return tuple(dict.fromkeys(filter(None, found))), notes


def _headings(elements: Sequence[Element]) -> Iterator[Heading]:
    for element in elements:
        yield from creators(element) if name(element) == "origination" else access_point(element)


def _is_material(element: Element) -> bool:
    """Our own exports state the kind of material as a <genreform> that is not a heading."""
    return "material" in hints(element) and attribute(element, "normal") in MATERIAL_NAMES


def _material(level: Level, headings: Sequence[Heading], notes: Sequence[Element]) -> Material:
    """Only an item is of one kind: a fonds indexed under "Photographs" holds other things too."""
    if level.rank is not Rank.ITEM:
        return Material.UNKNOWN
    physical = (each for each in notes if name(each) == "physdesc")
    forms = [line(form) for each in physical for form in children(each, "genreform")]
    forms += [each.name for each in headings if each.kind is HeadingKind.FORM]
    return next(filter(None, map(parse_material, forms)), Material.UNKNOWN)
