"""The facts that a citation is made of. Zotero and our scripts read them from the page's head."""

import re
from collections.abc import Iterator

from msgspec import Struct

from legajo.edition.cards import Card
from legajo.model import labels
from legajo.model.dates import DateSpan, Qualifier
from legajo.model.elements import Element
from legajo.model.heading import Heading, HeadingKind
from legajo.model.unit import Material
from legajo.notation.access import says_open
from legajo.notation.vocabulary.lookup import any_of

# Zotero's item types. It files every other archival unit as a manuscript.
ITEM_TYPES = {
    Material.PHOTOGRAPH: "artwork",
    Material.GRAPHIC: "artwork",
    Material.OBJECT: "artwork",
    Material.MAP: "map",
    Material.BOOK: "book",
    Material.SERIAL: "book",
    Material.ARTICLE: "journalArticle",
    Material.SOUND: "audioRecording",
    Material.FILM: "videoRecording",
    Material.COMPUTER_FILE: "document",
}
# Zotero's fields, by the label of the note that holds each.
_FIELDS = {
    labels.EDITION: "edition",
    labels.ISBN: "ISBN",
    labels.ISSN: "ISSN",
    labels.HOST_ITEM: "publicationTitle",
}

_LATIN = re.compile("[A-Za-z]")
_LIFE_DATES = re.compile(
    r"""
    \s* \( [^)]* \)    # " (1821-1906)"
    | , [^,]* \d .*    # ", 1821-1906"
    """,
    re.VERBOSE,
)
# The end of "Buenos Aires : Peuser, [ca. 1927]", from its comma.
_IMPRINT_DATE = re.compile(
    r"""
    (?: ^ | , ) \s* \[?
    (?: ca?\.? | [©℗p] )? \s* \[?  # "ca. ", "c", "©"
    \d\d [\d-]{2} .*               # "1927", "192-]"
    """,
    re.VERBOSE,
)
_NOT_KNOWN = re.compile(any_of("citations", "imprint", "unknown"), re.IGNORECASE)


class Reference(Struct, frozen=True, gc=False):
    """The facts for citing one unit."""

    fields: tuple[tuple[str, str], ...]  # under Zotero's names; none is empty
    creators: tuple[tuple[str, bool], ...]  # each name, and whether it reads "Surname, Given"
    details: tuple[tuple[str, str], ...]  # what Zotero has no field for; none is empty


def reference_to(card: Card) -> Reference:
    """Return the facts for citing a unit. Templates call this."""
    unit = card.unit
    fonds = card.fonds.title if card.fonds and not card.is_fonds else ""
    fields = {
        "itemType": "manuscript" if card.is_fonds else ITEM_TYPES.get(unit.material, "manuscript"),
        "title": card.entry.title,
        "date": cited_date(unit.date),
        "archiveLocation": ", ".join(filter(None, (fonds, locator(card)))),
    }
    for name, value in _publication(card):
        fields.setdefault(name, value)
    conditions = (note.text for note in card.notes_of(Element.ACCESS))
    details = {
        "kind": "fonds" if card.is_fonds else unit.material.value,
        "fonds": fonds,
        "reference": card.full_reference,
        "marks": "; ".join(mark.text for mark in unit.shelf_marks),
        "restricted": "" if card.is_open or says_open(conditions) else "yes",
    }
    # An inherited creator gathered the fonds, and need not have written this letter in it.
    return Reference(
        tuple((name, value) for name, value in fields.items() if value),
        tuple(dict.fromkeys(map(_cited_name, _authors(unit.creators)))),
        tuple((name, value) for name, value in details.items() if value),
    )


def locator(card: Card) -> str:
    """Return the reference code and the shelf marks, each once."""
    codes = [card.full_reference, *(mark.text for mark in card.unit.shelf_marks)]
    return "; ".join(dict.fromkeys(filter(None, codes)))


def cited_date(date: DateSpan) -> str:
    """Return iSO 8601 for one sure day, month or year; else years, with their doubt."""
    if not (date.start and date.end):
        return date.text
    if date.start == date.end and not date.qualifier:
        return date.start
    years = "–".join(dict.fromkeys((date.start[:4], date.end[:4])))
    if date.qualifier is Qualifier.APPROXIMATE:
        return f"ca. {years}"
    return f"{years}?" if date.qualifier is Qualifier.UNCERTAIN else years


def _authors(creators: tuple[Heading, ...]) -> list[Heading]:
    """Return the creators whose names are in Latin letters, or else all of them.

    A romanised record repeats its names in their own script (880): they are not more people.
    """
    return [creator for creator in creators if _LATIN.search(creator.name)] or list(creators)


def _cited_name(heading: Heading) -> tuple[str, bool]:
    """Return a name, without a person's dates, and whether it reads "Surname, Given"."""
    if heading.kind is HeadingKind.PERSON:
        name = _LIFE_DATES.sub("", heading.name) or heading.name
        return name, "," in name
    # Where the record does not say what it names, only "Surname, Given" is taken for a person.
    if heading.kind is HeadingKind.NAME:
        name = _LIFE_DATES.sub("", heading.name)
        surname, _, given = name.partition(", ")
        if given and "," not in given and max(surname.count(" "), given.count(" ")) < 2:
            return name, True
    return heading.name, False


def _publication(card: Card) -> Iterator[tuple[str, str]]:
    """Yield Zotero's fields for a publication. Of two with one name, the first is the better."""
    for note in card.unit.notes:
        if note.label in _FIELDS:
            yield _FIELDS[note.label], note.text
        elif note.label == labels.PUBLICATION:
            place, colon, publisher = _IMPRINT_DATE.sub("", note.text).partition(":")
            if not colon:
                place, publisher = "", place
            for name, text in (("place", place), ("publisher", publisher)):
                if not _NOT_KNOWN.search(text):
                    yield name, text.partition(";")[0].replace("[", "").replace("]", "").strip(" ,")
    if card.unit.material is Material.ARTICLE:
        yield from (
            ("publicationTitle", relation.text)
            for relation in card.relations
            if relation.label == labels.HOST_ITEM
        )
        yield from (("publicationTitle", parent.title) for parent in card.trail[-1:])
