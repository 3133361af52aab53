"""Finds the parts of an XLSX package, and reads the notations that they share."""

import posixpath
import re
import zipfile
from functools import reduce

from lxml import etree

from legajo.read.containers.sheets.sheet import CellPosition
from legajo.read.containers.xml.parsing import XmlElement

TRUE = ("1", "true")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")  # `_x000D_`


class Package:
    """The parts of a workbook, by names that are absolute or start from `xl/`, in any case."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def __contains__(self, name: str) -> bool:
        return _path(name) in self._parts

    def content(self, name: str) -> bytes:
        return self._archive.read(self._parts[_path(name)]) if name in self else b"<absent/>"

    def tree(self, name: str) -> XmlElement:
        return parse(self.content(name))

    def related(self, name: str, kind: str) -> list[str]:
        """Return the names of the parts of one kind that a part refers to."""
        folder, file = posixpath.split("/" + _path(name))
        return [
            posixpath.normpath(posixpath.join(folder, link.get("Target", "").replace("\\", "/")))
            for link in self.tree(f"{folder}/_rels/{file}.rels").iter("{*}Relationship")
            if link.get("Type", "").endswith("/" + kind)
        ]

    def related_trees(self, name: str, kind: str) -> list[XmlElement]:
        """Parse those parts. One that is missing is damage: it may have held a warning."""
        names = self.related(name, kind)
        if missing := [each for each in names if each not in self]:
            raise ValueError(missing[0])
        return [self.tree(each) for each in names]


def _path(name: str) -> str:
    name = name.lower()
    return name[1:] if name[0] == "/" else name if name[:3] == "xl/" else f"xl/{name}"


def parse(data: bytes) -> XmlElement:
    return etree.fromstring(data, etree.XMLParser(resolve_entities=False))


def column_index(letters: str) -> int:
    """Return the index of a column from its letters: A is 0, and AA is 26."""
    return reduce(lambda n, letter: n * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def position(address: str) -> CellPosition:
    """Return the row and column of an address such as `B12`."""
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]) - 1, column_index(letters.replace("$", ""))


def unescaped(text: str | None) -> str:
    """Return a text with the control characters that its escapes stand for."""
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text or "")
