"""EAD's elements of description, as notes."""

from collections.abc import Iterator

from legajo.model.elements import Element as Isad
from legajo.model.unit import Note
from legajo.read.containers.xml.parsing import Element, attribute, children, name
from legajo.read.profiles.xml.crosswalk import NOTES, TYPED_NOTES, Slot
from legajo.read.profiles.xml.hints import hints
from legajo.read.profiles.xml.markup import line, passages
from legajo.text.comparing import fold

# A <note> within another element is part of that element's text.
_NESTED = NOTES.keys() - {"note"}
# These have a `label` where the others have a <head>. On the rest it only names the element.
_LABELLED = ("note", "didnote", "materialspec")


def notes_of(element: Element, slot: Slot, keep_head: bool = False) -> Iterator[Note]:
    kind, label = name(element), slot.label
    head = next(map(line, children(element, "head")), "") if len(element) else ""
    is_labelled = "label" in hints(element)
    if not head and (is_labelled or kind in _LABELLED):
        head = attribute(element, "label")
    if head and (keep_head or is_labelled or not _is_usual(head, slot)):
        label = head.rstrip(" :")
    if kind in ("physdescstructured", "repository", "relation", "conventiondeclaration"):
        yield from _statement(element, slot)
        return
    nested = [child for child in element if name(child) in _NESTED]
    own = [child for child in element if name(child) != "head" and child not in nested]
    if kind == "physdesc":
        _state_units(element)
    for text, rich in passages(element, own):
        yield Note(slot.element, text, label, rich)
    for child in nested:
        is_same = name(child) == kind
        inner = slot._replace(label=label) if is_same else NOTES[name(child)]
        yield from notes_of(child, inner, keep_head=is_same)


def slot_for(element: Element) -> Slot:
    """An element that EAD does not have, or not there, is shown under its own name."""
    kind = name(element)
    if kind in ("p", "list", "chronlist", "table", "blockquote", "address"):
        return Slot(Isad.NOTES)
    if kind == "odd" and (slot := TYPED_NOTES.get(attribute(element, "type", "localtype"))):
        return slot
    return NOTES.get(kind) or Slot(Isad.NOTES, attribute(element, "label") or kind)


def _is_usual(head: str, slot: Slot) -> bool:
    stems = tuple(slot.usual.split())
    return any(word.startswith(stems) for word in fold(head).split())


def _state_units(physdesc: Element) -> None:
    """`<extent unit="boxes">3</extent>` means nothing without its attribute."""
    for part in physdesc:
        unit, text = attribute(part, "unit"), line(part)
        if unit and text[-1:].isdigit() and not len(part):
            part.text = f"{text} {unit}"


def _statement(element: Element, slot: Slot) -> Iterator[Note]:
    """One line from an element that holds fields and no punctuation."""
    _state_units(element)
    text = line(element)
    if not "".join(element.xpath("text()")).strip():
        parts = {part: line(part) for part in element}
        amount = " ".join(parts.pop(each) for each in children(element, "quantity", "unittype"))
        text = "; ".join(filter(None, (amount, *parts.values())))
    if text := " ".join(filter(None, (text, attribute(element, "href")))):
        yield Note(slot.element, text, slot.label)
