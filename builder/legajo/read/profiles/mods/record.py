"""One MODS record to one unit."""

import re

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.level import Level, Rank
from legajo.model.record import ControlNumber, Mark
from legajo.model.unit import Material
from legajo.notation.addresses import is_linkable
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, descendants, name
from legajo.read.profiles.mods import dates
from legajo.read.profiles.mods.elements import ELEMENTS, SYSTEM_IDENTIFIERS
from legajo.read.profiles.mods.headings import lines, name_heading, subject_heading, title_of
from legajo.read.profiles.mods.related import add_related, control_numbers, leaves, pointer_to
from legajo.read.profiles.xml.documents import XmlProfile
from legajo.read.profiles.xml.gathering import Gathering
from legajo.read.profiles.xml.slots import AsNote, Slot, Use
from legajo.read.profiles.xml.unmapped import report_unmapped, staff_parts
from legajo.read.raw import tidy
from legajo.read.source import Source
from legajo.text.comparing import fold, split_camel_case

_SLOTS = {path.lower(): slot for path, slot in ELEMENTS.items()}
_GATHERED_APART = (
    *("titleinfo", "name", "subject", "relateditem", "recordinfo/recordidentifier"),
    *(f"origininfo/{each}" for each in dates.NAMES),
)
_FOR_STAFF = re.compile(rf"\b{any_of('mods', 'labels', 'for_staff')}\b")
_OTHER_IDENTIFIER = AsNote(Element.OTHER_DETAILS, N_("Other identifier"))
_ISSUANCES = {"monographic": Material.BOOK, "serial": Material.SERIAL}


def read_record(mods: XmlElement, marks: frozenset[Mark], source: Source) -> None:
    """Add a record to the reading. An element that no path maps is left out, and reported."""
    own_marks, marked = staff_parts(mods, source)
    gathering = Gathering(mods, source)
    _cut_what_is_for_staff(mods, marked, gathering)
    _add_titles(mods, gathering)
    gathering.date, others = dates.dates_of(mods, gathering.origin, source)
    for text in others:
        gathering.add(AsNote(Element.OTHER_DETAILS, N_("Other date")), text, "originInfo")
    for element in children(mods, "name"):
        gathering.headings += name_heading(element)
    for element in children(mods, "subject"):
        gathering.headings += subject_heading(element)
        scale = ", ".join(lines([e for c in children(element, "cartographics") for e in leaves(c)]))
        gathering.add(AsNote(Element.OTHER_DETAILS, labels.SCALE_AND_COORDINATES), scale, "subject")
    for element in children(mods, "relateditem"):
        add_related(element, gathering)
    # The archive's own identifier comes first, to be the reference code.
    for element in sorted(mods, key=lambda e: (name(e), _type(e)) != ("identifier", "local")):
        _add(element, name(element), gathering, source)
    gathering.aliases += (numbers := control_numbers(mods))
    gathering.control = gathering.control or next(iter(numbers), None)
    _classify(mods, gathering)
    gathering.finish(marks | own_marks)


def _type(element: XmlElement) -> str:
    return fold(attribute(element, "type")).replace(" ", "")


def _cut_what_is_for_staff(mods: XmlElement, marked: set[XmlElement], gathering: Gathering) -> None:
    """Empty each element that is marked, or whose type or label says that it is for staff."""
    for element in list(mods.iterdescendants("*")):
        said = (attribute(element, key) for key in ("type", "displaylabel", "othertype"))
        if element in marked or any(
            _FOR_STAFF.search(fold(split_camel_case(s))) for s in said if s
        ):
            is_condition = name(element) == "accesscondition"
            gathering.keep_back(_text(element), name(element), is_condition=is_condition)
            if name(element) == "relateditem" and _type(element) in ("host", "series"):
                gathering.hide_parent(pointer_to(element))
            element.clear()


def _add_titles(mods: XmlElement, gathering: Gathering) -> None:
    def rank(title: XmlElement) -> tuple[bool, bool]:
        return attribute(title, "usage") != "primary", bool(_type(title))

    for element in sorted(children(mods, "titleinfo"), key=rank):
        title, non_filing = title_of(element)
        if not gathering.title:
            gathering.non_filing = non_filing
        gathering.add(Use.TITLE, title, "titleInfo", _label(element))


def _add(element: XmlElement, path: str, gathering: Gathering, source: Source) -> None:
    """Add an element by the slot for its path, or else each of its children by theirs."""
    if path in _GATHERED_APART:
        return
    slot, text = _slot(element, path), _text(element)
    if slot is None:
        for child in element:
            _add(child, f"{path}/{name(child)}", gathering, source)
        if text and not len(element):
            report_unmapped(path, text, gathering.origin, source)
        return
    if slot is Use.ADDRESS or path == "identifier":
        gathering.aliases += [ControlNumber(text)] if text else []
    if path == "accesscondition":
        text = text or attribute(element, "href")
    gathering.add(slot, text, path, "" if path == "accesscondition" else _label(element))


def _slot(element: XmlElement, path: str) -> Slot | None:
    if path == "identifier" and attribute(element, "invalid") == "yes":
        return AsNote(Element.OTHER_DETAILS, labels.FORMER_CODE)
    if path == "identifier" and _type(element).endswith(SYSTEM_IDENTIFIERS):
        return Use.ADDRESS if is_linkable(_text(element)) else _OTHER_IDENTIFIER
    if path == "accesscondition" and re.search("rights|use|licen", _type(element)):
        return _SLOTS.get(f"{path}[{_type(element)}]", Use.RIGHTS)
    if name(element) == "form" and attribute(element, "authority").startswith(("marc", "rda")):
        return AsNote(Element.TECHNICAL_DATA, N_("Carrier type"))
    return _SLOTS.get(f"{path}[{_type(element)}]") or _SLOTS.get(path)


def _text(element: XmlElement) -> str:
    """Return an element's text. That of one with parts has a space between them."""
    return tidy(" ".join(element.itertext()))


def _label(element: XmlElement) -> str:
    return tidy(attribute(element, "displaylabel")).rstrip(" :")


def _classify(mods: XmlElement, gathering: Gathering) -> None:
    """Set the level and the kind of material from the attributes and the manner of issue."""
    types = children(mods, "typeofresource")
    if any(attribute(each, "collection") == "yes" for each in types):
        gathering.level = Level(Rank.COLLECTION)
    if any(attribute(each, "manuscript") == "yes" for each in types):
        gathering.material = gathering.material or Material.RECORDS
    events = children(mods, "origininfo")
    for issuance in lines([each for event in events for each in descendants(event, "issuance")]):
        gathering.material = gathering.material or _ISSUANCES.get(issuance, Material.UNKNOWN)


PROFILE = XmlProfile("MODS", ("mods",), read_record, is_quoted_by_others=True, is_later=True)
