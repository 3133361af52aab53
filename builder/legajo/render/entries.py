"""Units as they appear in lists, breadcrumbs and links; and lists cut into pages."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from msgspec import Struct

from legajo.address import Addresses, page_of
from legajo.model.elements import Element
from legajo.model.unit import Unit
from legajo.render.media import Attachment, Picture
from legajo.screen.public import PublicNode
from legajo.text import shorten

T = TypeVar("T")

PAGE_SIZE = 100
_PAGES_EACH_SIDE = 2


class Entry(Struct, frozen=True):
    url: str
    title: str  # empty when the record gives nothing to call the unit by
    code: str
    date: str
    level: str
    extent: str
    size: int  # how many units lie below it
    is_picture: bool
    picture: Picture | None


class Pagination(Struct, frozen=True):
    """`links` are page numbers with their URLs; `(0, "")` stands for a gap."""

    number: int
    total: int
    previous: str
    next: str
    links: tuple[tuple[int, str], ...]


class Catalogue:
    """The public units with their addresses and their published files."""

    def __init__(self, urls: Addresses, media: Mapping[str, Picture | Attachment]) -> None:
        self.urls = urls
        self._media = media
        self._entries: dict[PublicNode, Entry] = {}

    def files_of(self, node: PublicNode) -> list[tuple[Picture | Attachment, str]]:
        """Each with its label."""
        return [
            (self._media[each.path], each.label) for each in node.media if each.path in self._media
        ]

    def entry(self, node: PublicNode) -> Entry:
        if node not in self._entries:
            unit = node.unit
            pictures = (file for file, _ in self.files_of(node) if isinstance(file, Picture))
            self._entries[node] = Entry(
                url=self.urls[node],
                title=display_title(unit),
                code=unit.reference or "; ".join(mark.text for mark in unit.shelf_marks[:2]),
                date=unit.date.text,
                level=unit.level.name,
                extent=shorten("; ".join(unit.texts(Element.EXTENT)), 80),
                size=node.size,
                is_picture=unit.is_picture,
                picture=next(pictures, None),
            )
        return self._entries[node]

    def trail(self, node: PublicNode) -> tuple[Entry, ...]:
        """Its ancestors, from the top."""
        return tuple(map(self.entry, node.ancestors()))[::-1]


def display_title(unit: Unit) -> str:
    if unit.title:
        return unit.title
    scope = (shorten(text, 100) for text in unit.texts(Element.SCOPE))
    marks = (mark.text for mark in unit.shelf_marks)
    return next(scope, "") or unit.reference or next(marks, "") or unit.date.text


def page_count(items: Sequence[object], size: int = PAGE_SIZE) -> int:
    return max(1, -(-len(items) // size))


def paged(
    items: Sequence[T], url: str, size: int = PAGE_SIZE
) -> Iterator[tuple[str, Sequence[T], Pagination]]:
    """At least one page. No page's links grow with the number of pages."""
    total = page_count(items, size)
    for number in range(1, total + 1):
        near = range(max(1, number - _PAGES_EACH_SIDE), min(total, number + _PAGES_EACH_SIDE) + 1)
        links: list[tuple[int, str]] = []
        for each in sorted({1, *near, total}) if total > 1 else ():
            if links and each > links[-1][0] + 1:
                links.append((0, ""))
            links.append((each, page_of(url, each)))
        previous = page_of(url, number - 1) if number > 1 else ""
        following = page_of(url, number + 1) if number < total else ""
        pagination = Pagination(number, total, previous, following, tuple(links))
        yield page_of(url, number), items[(number - 1) * size : number * size], pagination
