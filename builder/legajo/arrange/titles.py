"""The last work on titles. It comes last, so that no URL, parent or order depends on it."""

from collections.abc import Sequence

from msgspec import structs

from legajo.archive.settings.schema import Settings
from legajo.model.elements import Element
from legajo.model.rich_text import Span, plain_text
from legajo.model.tree import Node
from legajo.model.unit import Material
from legajo.notation.date_wording import is_undated
from legajo.notation.markup.cells import without_markup
from legajo.notation.markup.html import has_html
from legajo.notation.title_dates import date_in_title
from legajo.text.cleaning import one_line

# The years in "Historia de Chile, 1810-1830" are the book's subject.
_PUBLISHED = (Material.BOOK, Material.SERIAL, Material.ARTICLE)


def strip_titles(nodes: Sequence[Node]) -> None:
    """Replace each title that still has its markup, as a table wrote it, by its plain text."""
    for node in nodes:
        if rich := node.unit.rich_title:
            has_emphasis = any(isinstance(piece, Span) for piece in rich)
            title = one_line(plain_text(rich))
            node.unit = structs.replace(
                node.unit, title=title, rich_title=rich if has_emphasis else ()
            )
        elif node.is_grouping and has_html(title := node.unit.title):
            node.unit = structs.replace(node.unit, title=one_line(without_markup(title)) or title)


def date_by_titles(nodes: Sequence[Node], settings: Settings) -> None:
    """Give each unit that has no date the span of the one that ends its title.

    The date's text stays as it is: the ledger knows a unit again by it.
    """
    if Element.DATE in settings.hide or "unitdate" in settings.hide:
        return
    files = {node.origin.file for node in nodes}
    orders = {file: settings.for_file(file.removeprefix("records/")).date_order for file in files}
    for node in nodes:
        unit = node.unit
        if unit.date.is_known or unit.material in _PUBLISHED:
            continue
        span = date_in_title(unit.title, orders[node.origin.file])
        if span.is_known and is_undated(unit.date.text):
            node.unit = structs.replace(unit, date=structs.replace(span, text=unit.date.text))
