"""Where a unit of a finding aid can be had: its containers, and its digital objects."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from legajo.model.unit import DigitalObject, Link
from legajo.notation.addresses import link_or_file
from legajo.notation.locations import is_location_code
from legajo.read.containers.xml.parsing import Element, attribute, children, name
from legajo.read.profiles.xml.markup import line
from legajo.text.cleaning import clean
from legajo.text.comparing import fold


def shelf_marks(containers: Sequence[Element], by_id: Mapping[str, Element]) -> Iterator[str]:
    """A box and its folder are one mark; another box begins another."""
    marks: list[list[Element]] = []
    for container in containers:
        chain = _with_parents(container, by_id)
        last = marks[-1] if marks else []
        if last and chain[: len(last)] == last:
            marks[-1] = chain
        elif last and len(chain) == 1 and _continues(last, container):
            last.append(container)
        else:
            marks.append(chain)
    for mark in marks:
        yield ", ".join(filter(None, map(_caption, mark)))


def _with_parents(container: Element, by_id: Mapping[str, Element]) -> list[Element]:
    chain = [container]
    while (parent := by_id.get(chain[0].get("parent", ""))) is not None and parent not in chain:
        chain.insert(0, parent)
    return chain


def _continues(mark: list[Element], container: Element) -> bool:
    if is_location_code(line(container)) or is_location_code(line(mark[0])):
        return False
    return _kind(container).lower() != _kind(mark[0]).lower()


def _kind(container: Element) -> str:
    return attribute(container, "type", "localtype", "label").rstrip(":")


def _caption(container: Element) -> str:
    return _captioned(_kind(container).replace("_", " "), line(container))


@lru_cache(maxsize=4096)
def _captioned(kind: str, text: str) -> str:
    if not text or is_location_code(text) or f"{fold(text)} ".startswith(f"{fold(kind)} "):
        return text
    return clean(f"{kind[:1].upper()}{kind[1:]} {text}")


def digital_objects(
    element: Element, entities: Mapping[str, str], label: str = ""
) -> Iterator[Link | DigitalObject | str]:
    """A string is the description of an object that has no address."""
    described = " ".join(map(line, children(element, "daodesc", "descriptivenote")))
    own = described or clean(attribute(element, "title", "linktitle"))
    members = children(element, "dao", "daoloc")
    if address := attribute(element, "href") or entities.get(attribute(element, "entityref")):
        yield link_or_file(address, own or label)
    elif own and not members and name(element) != "daoloc":
        yield own
    for member in members:
        yield from digital_objects(member, entities, own or label)
