"""Finds the units that a file is named after: by print, copy, sequence or reference code."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from legajo.arrange.media.names import FORMATS, MediaName, Words, name_key, name_words, shortenings
from legajo.arrange.register import is_live
from legajo.model.tree import Node
from legajo.notation.codes import is_bare_number, looks_local
from legajo.notation.locations import is_location_code

# Any camera makes a `0012.jpg`, and any archive has a folder `1950`.
_SHORTEST_NUMBER = 5


class NameMatch(NamedTuple):
    """The units that a file's name points to."""

    owners: dict[Node, str]  # each with the print's code, if that is what fits
    is_back: bool
    possible: list[Node]  # every unit whose file it could be, on any reading of its name


class CodeIndex:
    """The units, indexed by every code that a file may be named after."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        self._own: dict[str, dict[Node, str]] = defaultdict(dict)
        self._copied: dict[str, dict[Node, str]] = defaultdict(dict)
        self._folders: dict[str, tuple[list[Words], dict[Node, str], list[Node]]] = {}
        for node in nodes:
            for code, label in _codes_of(node):
                self._own[name_key(name_words(code))].setdefault(node, label)
            for location in node.unit.prints:
                if location.copy:
                    original = str(location.original)
                    self._copied[name_key(name_words(original))].setdefault(node, original)
        self._own.pop("", None)

    def match(self, scan: MediaName) -> NameMatch:
        """Return the units that a file is named after, or whose folder it is in.

        The whole name comes first, so a code that ends in `v` or in a number is not cut.
        """
        spellings, in_folder, above = self._folder(scan.folder)
        owners, is_back = self._named(scan.key), False
        possible = [*owners, *self._copied.get(scan.key, ()), *in_folder]
        for words, side in shortenings(scan.words):
            if found := self._named(name_key(words)):
                # Below a series, `F-1-7` is an item that nobody has described, not a page.
                single = {node: label for node, label in found.items() if not node.children}
                possible += single
                if not owners and not is_location_code(scan.stem):
                    owners, is_back = single, side
        if not owners:  # `PQ/MUN/1.jpg`
            leaf, is_back = scan.without_side
            spelt = (self._named(name_key((*words, *leaf))) for words in spellings)
            owners = next(filter(None, spelt), {})
            possible += owners
        if in_folder:
            owners = in_folder | owners
        if not owners:
            starts = (scan.words[:end] for end in range(1, len(scan.words)))  # `F-1 detalle.jpg`
            possible += [
                *above,
                *(node for start in starts for node in self._named(name_key(start))),
            ]
        return NameMatch(owners, is_back, possible)

    def is_code(self, key: str) -> bool:
        return bool(self._named(key))

    def _named(self, key: str) -> dict[Node, str]:
        """Return the units that have a code, each with the label for its file.

        The record of a print comes before that of its copy, and a live before a deleted one.
        """
        found = self._own.get(key) or self._copied.get(key, {})
        return {node: label for node, label in found.items() if is_live(node)} or found

    def _folder(self, folder: str) -> tuple[list[Words], dict[Node, str], list[Node]]:
        """Return the ways to read a folder's path, and the units that it names.

        Those are the units that it is a document of, and then all that it or a folder above names.
        """
        if folder not in self._folders:
            parts = folder.split("/") if folder else []
            if parts and parts[-1].lower() in (*FORMATS, "tiff", "jpeg"):
                parts.pop()
            spellings = [name_words(" ".join(parts[start:])) for start in range(len(parts))]
            found = next(filter(None, (self._named(name_key(words)) for words in spellings)), {})
            single = {node: label for node, label in found.items() if not node.children}
            above = self._folder("/".join(parts[:-1]))[2] if parts else []
            self._folders[folder] = spellings, single, [*found, *above]
        return self._folders[folder]


def _codes_of(node: Node) -> Iterator[tuple[str, str]]:
    """Yield each code that a unit's files may be named after, with the label for such a file."""
    for mark in node.unit.shelf_marks:
        yield from ((str(location), str(location)) for location in mark.prints)
        if len(mark.prints) > 1:
            first, last = mark.prints[0], mark.prints[-1]
            copy = f"c{first.copy}" if first.copy else ""
            yield f"{first.size} {first.number} {last.number}{copy}", mark.text
            yield mark.text, mark.text
    full, own = node.full_reference, node.unit.reference
    if not is_bare_number(full) or len(full) >= _SHORTEST_NUMBER:
        yield full, ""
    if own != full and not looks_local(own):
        yield own, ""
