"""A page for every unit, and further pages for its children."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address import finding_aid_url
from legajo.model.unit import Link
from legajo.render.description import Description, describe
from legajo.render.entries import Catalogue, Entry, Pagination, paged
from legajo.render.media import Attachment, Picture
from legajo.render.templating import Page
from legajo.screen.public import PublicNode


class UnitView(Struct, frozen=True):
    entry: Entry
    trail: tuple[Entry, ...]
    description: Description
    is_grouping: bool
    is_open: bool
    finding_aid: str  # the URL of its fonds' finding aid, if it is in a fonds
    pictures: tuple[tuple[Picture, str], ...]
    attachments: tuple[tuple[Attachment, str], ...]
    links: tuple[Link, ...]
    children: tuple[Entry, ...]
    child_count: int
    pagination: Pagination


def unit_pages(node: PublicNode, catalogue: Catalogue) -> Iterator[Page]:
    files = catalogue.files_of(node)
    description = describe(node, catalogue)
    is_photograph = node.unit.is_picture and not node.children
    for url, children, pagination in paged(node.children, catalogue.urls[node]):
        view = UnitView(
            entry=catalogue.entry(node),
            trail=catalogue.trail(node),
            description=description,
            is_grouping=node.is_grouping,
            is_open=node.is_open,
            finding_aid=finding_aid_url(catalogue.urls[node.fonds]) if node.fonds else "",
            pictures=tuple((f, label) for f, label in files if isinstance(f, Picture)),
            attachments=tuple((f, label) for f, label in files if isinstance(f, Attachment)),
            links=node.unit.links,
            children=tuple(map(catalogue.entry, children)),
            child_count=len(node.children),
            pagination=pagination,
        )
        yield Page(url, "photograph.html" if is_photograph else "unit.html", view)
