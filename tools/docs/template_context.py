"""The table of the objects that templates can reach, with their attributes."""

from collections.abc import Iterator
from typing import get_args, get_type_hints

from msgspec import Struct

from legajo.archive.content import ContentPage
from legajo.edition.site import Site
from legajo.model.rich_text import Span
from legajo.render.pages import (
    browse,
    decades,
    finding_aids,
    holdings,
    home,
    indexes,
    shelf_list,
    terms,
    timeline,
    units,
)
from legajo.render.pages.map import MapView

_VIEWS = (
    Site,
    units.UnitView,
    home.HomeView,
    holdings.FondsListView,
    holdings.LooseListView,
    finding_aids.FindingAidView,
    terms.TermView,
    indexes.IndexView,
    browse.BrowseView,
    decades.DecadeView,
    shelf_list.ShelfView,
    MapView,
    timeline.TimelineView,
    ContentPage,
)
_PRIVATE = ("themes", "theme_version")
_OPAQUE = ("card",)  # named, but its attributes are not public


def rows() -> Iterator[tuple[str, ...]]:
    yield "Object", "Attributes"
    shapes: list[type[Struct]] = list(_VIEWS)
    for shape in shapes:  # it grows as attributes name further objects
        attributes = []
        for name, hint in get_type_hints(shape).items():
            if name not in _PRIVATE and not name.startswith("_"):
                inner = [] if name in _OPAQUE else list(dict.fromkeys(_structs_in(hint)))
                shapes += [each for each in inner if each not in shapes]
                names = ", ".join(each.__name__ for each in inner)
                attributes.append(f"`{name}` ({names})" if inner else f"`{name}`")
        yield f"`{shape.__name__}`", ", ".join(attributes)


def _structs_in(hint: object) -> Iterator[type[Struct]]:
    if isinstance(hint, type) and issubclass(hint, Struct) and hint is not Span:
        yield hint
    for argument in get_args(hint):
        yield from _structs_in(argument)
