"""Holds back a note on acquisition or custody that says how to reach or identify a person."""

import re
from collections.abc import Sequence
from typing import TypeVar
from urllib.parse import unquote

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item, item_name
from legajo.model.elements import Element
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Record, Supplement
from legajo.model.rich_text import addresses_in
from legajo.model.unit import Note
from legajo.notation.contacts import contacts_in
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.source import Source
from legajo.text.comparing import unaccented

PERSONAL_DETAILS = ProblemKind(
    "note-personal-details",
    Severity.WARNING,
    N_("This note holds an identity number, a telephone or an e-mail, so it is not published."),
    N_("Move those details to a column for staff. To publish the note, run: legajo review"),
)

Described = TypeVar("Described", Record, Supplement)

_ON_PROVENANCE = (Element.ACQUISITION, Element.ARCHIVAL_HISTORY)
_GIVER = re.compile(rf"\b{any_of('publication', 'contacts', 'giver')}")
_DIGITS_COMPARED = 7  # of a telephone: its prefixes are written in many ways


def hold_personal_notes(source: Source) -> None:
    """Take such notes out of the reading, unless an answer publishes them, and ask about them."""
    reading, own = source.reading, source.settings.privacy.own_contacts
    described: list[Record | Supplement] = [*reading.records, *reading.supplements]
    items = tuple(
        _item(each, note)
        for each in described
        for note in each.unit.all_notes
        if _is_personal(note, own)
    )
    if items:
        doubt = Doubt(
            kind=PERSONAL_DETAILS, holding=Holding.PARTS, origin=source.origin, items=items
        )
        held = set(items) - source.ask(doubt)
        reading.records = [_without(held, each) for each in reading.records]
        reading.supplements = [_without(held, each) for each in reading.supplements]


def _item(each: Record | Supplement, note: Note) -> Item:
    return Item(each.origin, note.text, item_name(each.unit, note.text))


def _without(held: set[Item], each: Described) -> Described:
    unit = each.unit.without_notes(lambda note: _item(each, note) in held)
    return structs.replace(each, unit=unit)


def _is_personal(note: Note, own: Sequence[str]) -> bool:
    is_on_provenance = note.element in _ON_PROVENANCE or (
        note.element is Element.NOTES and _GIVER.search(unaccented(f"{note.label} {note.text}"))
    )
    if not is_on_provenance:
        return False
    texts = (note.text, *map(unquote, addresses_in(note.rich)))
    return not all(_is_own(contact, own) for text in texts for contact in contacts_in(text))


def _is_own(contact: str, own: Sequence[str]) -> bool:
    """Tell whether a telephone or an e-mail is one that the settings give for the archive."""
    if "@" in contact:
        return any(contact == each.lower().strip() for each in own)
    ending = re.sub(r"\D", "", contact)[-_DIGITS_COMPARED:]
    return any(ending in re.sub(r"\D", "", each) for each in own)
