"""A unit's `<container>` elements, as shelf marks."""

from collections.abc import Iterator, Mapping, Sequence

from legajo.notation.locations import is_location_code
from legajo.read.containers.xml.parsing import XmlElement, attribute
from legajo.read.profiles.xml.markup import line
from legajo.text.cleaning import clean
from legajo.text.comparing import fold


def shelf_marks_in(
    containers: Sequence[XmlElement], by_id: Mapping[str, XmlElement]
) -> Iterator[str]:
    """Yield the shelf marks that a unit's containers make.

    A box and its folder are one shelf mark; another box begins another.
    """
    chains: list[list[XmlElement]] = []
    for container in containers:
        chain = _with_parents(container, by_id)
        last = chains[-1] if chains else []
        if last and chain[: len(last)] == last:
            chains[-1] = chain
        elif last and len(chain) == 1 and _continues(last, container):
            last.append(container)
        else:
            chains.append(chain)
    for members in chains:
        yield ", ".join(filter(None, map(_caption, members)))


def _with_parents(container: XmlElement, by_id: Mapping[str, XmlElement]) -> list[XmlElement]:
    """Return a container after those that hold it, the outermost first."""
    chain = [container]
    while (parent := by_id.get(chain[0].get("parent", ""))) is not None and parent not in chain:
        chain.insert(0, parent)
    return chain


def _continues(chain: list[XmlElement], container: XmlElement) -> bool:
    """Tell whether a container lies within the shelf mark so far, and does not begin another."""
    if is_location_code(line(container)) or is_location_code(line(chain[0])):
        return False
    return _kind(container).lower() != _kind(chain[0]).lower()


def _kind(container: XmlElement) -> str:
    return attribute(container, "type", "localtype", "label").rstrip(":")


def _caption(container: XmlElement) -> str:
    return _captioned(_kind(container).replace("_", " "), line(container))


def _captioned(kind: str, text: str) -> str:
    """Return a container's text after its kind, as in "Box 3", unless it needs none."""
    if not text or is_location_code(text) or f"{fold(text)} ".startswith(f"{fold(kind)} "):
        return text
    return clean(f"{kind[:1].upper()}{kind[1:]} {text}")
