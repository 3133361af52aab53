"""A table of code, title and URL, for whoever links to the site."""

import csv
import io
from collections.abc import Iterator, Sequence

from legajo.edition.cards import Card
from legajo.edition.edition import Edition
from legajo.export.wording import FORMULA_SIGNS
from legajo.text.cleaning import one_line


def links(edition: Edition, cards: Sequence[Card]) -> Iterator[bytes]:
    """Yield the table as CSV, with a row for each card."""
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(("code", "title", "url"))
    for card in cards:
        cells = (_code(card), card.entry.title, edition.site.base_url + card.url)
        table.writerow(_as_text(one_line(cell)) for cell in cells)
    yield text.getvalue().encode("utf-8-sig")  # without the BOM, Excel garbles accents


def _code(card: Card) -> str:
    return card.full_reference or "; ".join(mark.text for mark in card.unit.shelf_marks)


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a cell as a formula."""
    return f"'{cell}" if cell.startswith(FORMULA_SIGNS) else cell
