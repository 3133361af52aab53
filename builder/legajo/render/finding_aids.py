"""A fonds' whole description and inventory on one page; in parts when it is very large."""

from collections.abc import Iterator

from msgspec import Struct

from legajo.address import finding_aid_url
from legajo.model.elements import Element
from legajo.model.tree import walk
from legajo.render.description import Description, describe
from legajo.render.entries import Catalogue, Entry, Pagination, paged
from legajo.render.templating import Page
from legajo.screen.public import PublicNode

PART_SIZE = 2000


class InventoryRow(Struct, frozen=True):
    entry: Entry
    depth: int  # 1 for a child of the fonds
    reference: str
    shelf_marks: tuple[str, ...]
    scope: tuple[str, ...]
    access: tuple[str, ...]


class FindingAidView(Struct, frozen=True):
    entry: Entry
    trail: tuple[Entry, ...]
    description: Description
    rows: tuple[InventoryRow, ...]
    pagination: Pagination


def finding_aid_pages(fonds: PublicNode, catalogue: Catalogue) -> Iterator[Page]:
    below = list(walk(fonds.children))
    depths = {fonds: 0}
    for node in below:
        depths[node] = depths[node.parent or fonds] + 1
    description = describe(fonds, catalogue)
    for url, nodes, pagination in paged(below, finding_aid_url(catalogue.urls[fonds]), PART_SIZE):
        rows = tuple(_row(node, depths[node], catalogue) for node in nodes)
        view = FindingAidView(
            catalogue.entry(fonds), catalogue.trail(fonds), description, rows, pagination
        )
        yield Page(url, "finding-aid.html", view)


def _row(node: PublicNode, depth: int, catalogue: Catalogue) -> InventoryRow:
    unit = node.unit
    above = node.parent and node.parent.inherited.get(Element.ACCESS, node.parent)
    access = unit.texts(Element.ACCESS)
    return InventoryRow(
        entry=catalogue.entry(node),
        depth=depth,
        reference=unit.reference,
        shelf_marks=tuple(mark.text for mark in unit.shelf_marks),
        scope=unit.texts(Element.SCOPE),
        # Only where it changes: many tables repeat one condition on every row.
        access=() if above and above.unit.texts(Element.ACCESS) == access else access,
    )
