"""The `relatedItem` of MODS: a host, a series, a part, or any other record."""

from legajo.model.record import ControlNumber, Pointer
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, descendants
from legajo.read.profiles.mods.elements import RELATED_ITEMS
from legajo.read.profiles.mods.headings import lines, title_of
from legajo.read.profiles.xml.gathering import Gathering

_RELATED_ITEMS = {kind.lower(): slot for kind, slot in RELATED_ITEMS.items()}


def add_related(item: XmlElement, gathering: Gathering) -> None:
    """Add a relation to the item; and a parent, if it is a host or a series."""
    kind = attribute(item, "type").lower()
    pointer = pointer_to(item)
    if not pointer.text:
        return
    if kind == "host":
        gathering.parents.append(pointer)
    elif kind == "series" and pointer.title:
        gathering.series.append(pointer.title)
    parts = (" ".join(lines(leaves(part))) for part in children(item, "part"))
    text = ", ".join(filter(None, (pointer.title or pointer.numbers[0].number, *parts)))
    slot = _RELATED_ITEMS.get(kind, RELATED_ITEMS[""])
    gathering.relate(slot, text, pointer)
    # A host may name its own host, which withholds the unit too.
    for above in children(item, "relateditem") if kind in ("host", "series") else ():
        if attribute(above, "type").lower() == "host":
            add_related(above, gathering)


def leaves(element: XmlElement) -> list[XmlElement]:
    """Return the elements at or below this one that hold no others."""
    return [each for each in element.iter("*") if not len(each)]


def control_numbers(record: XmlElement) -> list[ControlNumber]:
    """Return the numbers in the `recordInfo` of a record or a related item."""
    return [
        ControlNumber(number, attribute(identifier, "source"))
        for about in children(record, "recordinfo")
        for identifier in children(about, "recordidentifier")
        for number in lines([identifier])
    ]


def pointer_to(item: XmlElement) -> Pointer:
    """Return what a related item says of its record: numbers, addresses and title."""
    titles = (title_of(each)[0] for each in children(item, "titleinfo"))
    urls = [url for place in children(item, "location") for url in descendants(place, "url")]
    names = (*lines([*children(item, "identifier"), *urls]), attribute(item, "href"))
    numbers = (*control_numbers(item), *(ControlNumber(each) for each in names if each))
    return Pointer("relatedItem", numbers, title=next(filter(None, titles), ""))
