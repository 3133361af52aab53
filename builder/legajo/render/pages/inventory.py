"""The rows of a finding aid, for the page and the PDF alike. Each says only what is new."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from msgspec import Struct, structs

from legajo.edition.cards import Card, Entry, creators_among
from legajo.edition.volumes import NOT_FOR_ITEMS, NOT_FOR_SERIES
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import Role
from legajo.model.rich_text import RichText
from legajo.render.pages.description import Statement, describe

# What holds for everything below a unit, and so is not said again (ISAD(G) 2.4).
_SAID_ONCE = frozenset(
    (
        Element.HISTORY,
        Element.ARCHIVAL_HISTORY,
        Element.ACQUISITION,
        Element.ACCESS,
        Element.REPRODUCTION,
        Element.LANGUAGE,
        Element.ORIGINALS,
        Element.COPIES,
        Element.CITATION,
        Element.ARCHIVIST_NOTE,
        Element.RULES,
    )
)
_CONTENTS_DEPTH, _CONTENTS_LINES, _MOST_CONTENTS_LINES = 3, 120, 1000

_Said = Mapping[str, object]  # by element, or by label


class InventorySlice(Struct, frozen=True):
    """Consecutive units of a fonds. `above` are the first one's ancestors below the fonds."""

    fonds: Card
    above: tuple[Card, ...]
    cards: tuple[Card, ...]


class InventoryRow(Struct, frozen=True, gc=False):
    """One unit in a finding aid."""

    entry: Entry
    anchor: str
    depth: int  # 1 for a child of the fonds
    rich_title: RichText
    reference: str
    shelf_marks: tuple[str, ...]
    extent: str
    statements: tuple[Statement, ...]
    is_continued: bool  # a series that began in an earlier part or volume


def slice_of(tree: tuple[Card, ...], run: Sequence[int]) -> InventorySlice:
    """Return a run of a fonds' units, with the series that it begins within.

    `tree` is a fonds and all below it; `run` numbers those below it from 0.
    """
    fonds, above = tree[0], []
    if not run:
        return InventorySlice(fonds, (), ())
    index = run[0] + 1
    for crumb in reversed(tree[index].trail[len(fonds.trail) + 1 :]):
        while tree[index].entry.url != crumb.url:
            index -= 1
        above.append(tree[index])
    return InventorySlice(fonds, tuple(above[::-1]), tree[run[0] + 1 : run[-1] + 2])


def depth_in(fonds: Card, card: Card) -> int:
    """Return how far below its fonds a unit is: 1 for a child."""
    return len(card.trail) - len(fonds.trail)


def anchor_of(url: str) -> str:
    """Return the id of a unit's row in the finding aid."""
    return "unit-" + url.rpartition("/")[2].removesuffix(".html")


def contents_depth(fonds: Card, cards: Sequence[Card]) -> int:
    """Return how many levels of series a table of contents can list and stay easy to read."""
    counts = Counter(depth_in(fonds, card) for card in cards if card.entry.size)
    if counts[1] > _MOST_CONTENTS_LINES:
        return 0
    lines = counts[1]
    for depth in range(2, _CONTENTS_DEPTH + 1):
        lines += counts[depth]
        if lines > _CONTENTS_LINES:
            return depth - 1
    return _CONTENTS_DEPTH


def inventory_rows(inventory: InventorySlice) -> Iterator[InventoryRow]:
    """Yield a row for each of `above`, then one for each of `cards`."""
    fonds = inventory.fonds
    inherited: dict[str, object] = {
        inheritance.element: inheritance.creators or inheritance.notes
        for inheritance in fonds.inherited
    }
    said: list[_Said] = [inherited | _passed_down(fonds)]
    for index, card in enumerate(inventory.above + inventory.cards):
        unit, depth = card.unit, depth_in(fonds, card)
        own, is_continued = _passed_down(card), index < len(inventory.above)
        repeated = {key for key, value in own.items() if said[depth - 1].get(key) == value}
        if card.entry.size:
            said[depth:] = [{**said[depth - 1], **own}]
        yield InventoryRow(
            entry=card.entry,
            anchor=anchor_of(card.url),
            depth=depth,
            rich_title=unit.rich_title,
            reference=unit.reference,
            shelf_marks=tuple(mark.text for mark in unit.shelf_marks),
            extent="; ".join(unit.texts(Element.EXTENT)),
            statements=() if is_continued else _statements(card, repeated),
            is_continued=is_continued,
        )


def _passed_down(card: Card) -> dict[str, object]:
    """Return what a unit states that holds for everything below it."""
    unit = card.unit
    found: dict[str, object] = {
        element: tuple(note for note in unit.notes if note.element is element)
        for element in _SAID_ONCE.intersection(note.element for note in unit.notes)
    }
    if unit.languages and not unit.texts(Element.LANGUAGE):
        found[Element.LANGUAGE] = (unit.languages, found.get(Element.LANGUAGE))
    if repository := [note.text for note in unit.notes if note.label == labels.REPOSITORY]:
        found[labels.REPOSITORY] = repository
    if creators := creators_among(card.headings):
        found[Element.CREATOR] = creators
    return found


def _statements(card: Card, repeated: set[str]) -> tuple[Statement, ...]:
    """Return the statements of a unit's row, less the `repeated` elements and labels."""
    unit, is_series = card.unit, bool(card.entry.size)
    left_out = repeated | (NOT_FOR_SERIES if is_series else NOT_FOR_ITEMS)
    notes = tuple(
        note
        for note in unit.notes
        if note.element not in left_out
        and note.label not in repeated
        and (note.element is not Element.EXTENT or note.label)  # it stands beside the title
    )
    languages = () if Element.LANGUAGE in repeated else unit.languages
    headings = tuple(
        linked
        for linked in card.headings
        if (Element.CREATOR not in repeated if linked.heading.role is Role.CREATOR else is_series)
    )
    if not (notes or languages or headings or card.relations):
        return ()
    unit = structs.replace(unit, notes=notes, languages=languages)
    data = structs.replace(card.data, unit=unit, headings=headings)
    description = describe(Card(data, structs.replace(card.ancestry, inherited=())))
    return (
        *description.scope,
        *([description.creator] if description.creator else []),
        *description.access,
        *(statement for area in description.areas for statement in area.statements),
        *description.headings,
    )
