"""Walks and trims the dictionaries of which a PDF is made."""

from collections.abc import Container, Iterator
from typing import Any

from pikepdf import Array, Dictionary, Stream

# The keys of these are names that the PDF's maker chose: a font may well be called /AA.
_LISTS_OF_NAMES = {
    *("/Font", "/XObject", "/ExtGState", "/ColorSpace", "/Pattern", "/Shading", "/Properties"),
    *("/CharProcs", "/Colorants", "/Dests", "/RoleMap", "/ClassMap"),
}


def dictionaries(root: Any) -> Iterator[Any]:
    """Yield each dictionary and stream under `root`. What is deleted from one is not visited."""
    waiting, seen = [("", root)], set()
    while waiting:
        key, value = waiting.pop()
        if not isinstance(value, Array | Dictionary | Stream) or value.objgen in seen:
            continue
        if value.is_indirect:
            seen.add(value.objgen)
        if isinstance(value, Array):
            waiting.extend(("", each) for each in listed(value))
        elif key in _LISTS_OF_NAMES and not isinstance(value, Stream):
            waiting.extend(("", each) for _, each in value.items())
        else:
            yield value
            waiting.extend(value.items())


def listed(value: Any) -> list[Any]:
    """Return the items of an entry that may be an array, a single value or missing."""
    if isinstance(value, Array):
        return list(value)
    return [] if value is None else [value]


def keep_only(dictionary: Any, keys: Container[str] = ()) -> None:
    for key in list(dictionary.keys()):
        if key not in keys:
            del dictionary[key]
