"""Makes a sheet of each table in a document, and accounts for the text around the tables."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.containers.documents.content import (
    Block,
    Document,
    Grid,
    Paragraph,
    Row,
    everything_in,
    paragraphs_in,
)
from legajo.read.containers.documents.grids import append_grid, text_of, width_of
from legajo.read.containers.sheets.looks import remaining_text
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.source import Source
from legajo.text.cleaning import shorten
from legajo.text.comparing import fold

NO_TABLE = ProblemKind(
    "document-no-table",
    Severity.ERROR,
    N_("This document has no table. Records that are written as paragraphs are not read."),
    N_(
        "Put the records in a table, one to a row, under a row of headers. "
        "If the file holds no records, move it out of records/."
    ),
)
PROSE_UNREAD = ProblemKind(
    "document-text-unread",
    Severity.WARNING,
    N_("Paragraphs and notes outside the tables are not published. This document has {count}."),
    N_("Move any that describe a unit into a table, or into a page in content/."),
)
EMBEDDED = ProblemKind(
    "document-embeds-file",
    Severity.WARNING,
    N_("Other files are embedded in this document as objects, and are not read: {count}."),
    N_("If one holds records, open it with a double click and save it in records/."),
)

MOST_LETTERHEAD_LINES = 8
LONGEST_LETTERHEAD_LINE = 200

_DEEPEST_HEADER = 4
_PAGE_TURN = re.compile(rf"(?:(?:{any_of('sheets', 'documents', 'page_turns')}|\d{{1,3}})\b ?)*")


class _Section(NamedTuple):
    """One table, in as many pieces as its pages made of it, with the text that leads to it."""

    before: list[Paragraph]
    pieces: list[Grid]


def sheets_of(document: Document, source: Source) -> list[Sheet]:
    """Return a sheet for each table, and count the paragraphs that none of them holds.

    Text that is not read may still say not to publish, so it stands over the sheets as a banner.
    """
    if document.embedded:
        source.report(EMBEDDED.at(source.origin, count=document.embedded))
    sections, after = _sections(_flow(document.blocks))
    if not sections:
        raise BuildError(NO_TABLE.at(source.origin))
    unread: list[Paragraph] = []
    sheets: list[Sheet] = []
    headings: list[Paragraph] = []  # those that the table in hand lies under
    everywhere = [*document.margins, *everything_in(after)]
    for number, (before, pieces) in enumerate(sections, 1):
        sheet = Sheet(Origin(source.origin.file, str(number) if len(sections) > 1 else ""), [])
        letterhead = _letterhead(before)
        sheet.rows.extend([line] for each in letterhead if (line := remaining_text(each.runs)))
        for piece in pieces:
            append_grid(sheet, piece)
        unread += [*before[: len(before) - len(letterhead)], *_asides(pieces)]
        for heading in (each for each in before if each.level):
            headings = [*(each for each in headings if each.level < heading.level), heading]
        sheet.banners.extend(everything_in((*headings, *before)))
        # What precedes any heading may be a title for all the tables, or a foot for the last.
        ends = next((n for n, each in enumerate(before) if each.level), len(before))
        if sheets:
            sheets[-1].banners.extend(everything_in(before[:ends]))
        else:
            everywhere += everything_in(each for each in before if not each.level)
        sheets.append(sheet)
    for sheet in sheets:
        sheet.banners[:] = dict.fromkeys((*sheet.banners, *everywhere))
    _count_unread([each.text for each in (*unread, *after) if each.text], source)
    return sheets


def _flow(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the tables and the paragraphs that say anything, out of whatever only frames them."""
    for block in blocks:
        if isinstance(block, Paragraph):
            if block.text or block.comments:
                yield block._replace(asides=[])
            yield from _flow(block.asides)
        elif _only_frames(block):
            yield from _flow(b for row in block.rows for cell in row.cells for b in cell.blocks)
        elif any(everything_in([block])):
            yield block


def _only_frames(grid: Grid) -> bool:
    """Tell whether a table is a box around text, or lays out other tables on the page."""
    cells = [cell for row in grid.rows for cell in row.cells]
    holds_table = any(isinstance(block, Grid) for cell in cells for block in cell.blocks)
    is_frame = len(cells) == 1 or (holds_table and 1 in (len(grid.rows), width_of(grid)))
    return is_frame and not any(row.is_hidden for row in grid.rows)


def _sections(blocks: Iterable[Block]) -> tuple[list[_Section], list[Paragraph]]:
    """Return the tables, each with the paragraphs before it; and the paragraphs after the last."""
    sections: list[_Section] = []
    between: list[Paragraph] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            between.append(block)
            continue
        if sections and all(map(_turns_page, between)) and _continues(sections[-1].pieces, block):
            sections[-1].pieces.append(block)
        else:
            sections.append(_Section(between, [block]))
        between = []
    return sections, between


def _turns_page(paragraph: Paragraph) -> bool:
    """Tell whether a paragraph says no more than "Página 2" or "(continuación)"."""
    return not paragraph.comments and bool(_PAGE_TURN.fullmatch(fold(paragraph.text)))


def _continues(pieces: list[Grid], grid: Grid) -> bool:
    """Tell whether a table has the earlier one's columns, and its headers or rows like its last."""
    if width_of(grid) != width_of(pieces[0]):
        return False
    first = _texts(grid.rows[0])
    return first in map(_texts, pieces[0].rows[:_DEEPEST_HEADER]) or any(
        re.search(r"\d", one) and re.search(r"\d", other)
        for one, other in zip(first, _texts(pieces[-1].rows[-1]), strict=False)
    )


def _texts(row: Row) -> list[str]:
    return [text_of(cell) for cell in row.cells]


def _letterhead(before: list[Paragraph]) -> list[Paragraph]:
    """Return the short paragraphs just before a table, back to the first of its headings."""
    lines: list[Paragraph] = []
    for paragraph in reversed(before[-MOST_LETTERHEAD_LINES:]):
        is_above_heading = lines and lines[0].level and not paragraph.level
        if is_above_heading or len(paragraph.text) > LONGEST_LETTERHEAD_LINE:
            break
        lines.insert(0, paragraph)
    return lines


def _asides(pieces: list[Grid]) -> Iterator[Paragraph]:
    """Yield the paragraphs of the footnotes and the text boxes in a table's cells."""
    return paragraphs_in(aside for each in paragraphs_in(pieces) for aside in each.asides)


def _count_unread(texts: list[str], source: Source) -> None:
    if texts:
        reason = N_("paragraphs outside the tables")
        source.reading.skipped.append(Skipped(source.origin, reason, len(texts)))
        sample = shorten(texts[0], 120)
        source.report(PROSE_UNREAD.at(source.origin, value=sample, count=len(texts)))
