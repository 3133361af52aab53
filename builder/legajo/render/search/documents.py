"""What search knows of a unit or of a described heading. No word of the interface is indexed."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from msgspec import Struct

from legajo.edition.cards import Card, LinkedHeading, creators_among
from legajo.i18n.translator import Translator
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.heading import NAME_KINDS, HeadingKind, Role
from legajo.model.unit import MATERIAL_NAMES
from legajo.render.pages.indexes import INDEXES
from legajo.screen.public import Term
from legajo.text.cleaning import shorten

# The cards that differ in another language, each with that language.
TranslatedCards = tuple[tuple[str, Card], ...]
# One text, or a text for each language; the empty key is for any language that is not listed.
Label = str | dict[str, str]
# What stands for a facet's value in a URL, and what it is called.
FacetValue = tuple[str, Label]


class Document(Struct, frozen=True, kw_only=True):
    """A unit or a heading, as one row of the index.

    `titles`, `creators`, `text` and `tail` are indexed, in that order; the rest is shown, counted
    or sorted. Excerpts are cut from all but the tail.
    """

    url: str
    title: Label
    titles: str  # in every language, a line each
    creators: str = ""  # its own, which the units below it inherit
    text: str
    tail: str = ""  # its date and code, and wordings that many units share
    level: str  # untranslated
    date: DateSpan
    code: str = ""
    full_reference: str = ""
    non_filing: int = 0
    trail: tuple[Label, ...] = ()
    picture: str = ""
    facets: Mapping[str, Sequence[FacetValue]] = {}


# These say the same of most units, and nothing of what any holds.
_BOILERPLATE = (Element.ACCESS, Element.REPRODUCTION, Element.CITATION, Element.RULES)
_FEWEST_SHARING = 20


def _texts(card: Card) -> Iterator[str]:
    """Yield what a unit says of itself, its scope and content first."""
    notes = sorted(card.unit.all_notes, key=lambda note: note.element is not Element.SCOPE)
    unshown = (Element.TECHNICAL_DATA, *_BOILERPLATE)
    yield from (note.text for note in notes if note.element not in unshown and not note.coding)
    yield from _names(linked for linked in card.headings if linked.heading.role is not Role.CREATOR)
    yield from (relation.text for relation in card.relations)
    yield from (mark.text for mark in card.unit.shelf_marks)
    yield card.transcript


def _names(headings: Iterable[LinkedHeading]) -> Iterator[str]:
    return (name for linked in headings for name in (linked.heading.text, *linked.names))


def _shared_notes(cards: Sequence[Card]) -> set[str]:
    """Return the notes, other than a scope, that a third of these units have word for word."""
    uses = Counter(
        n.text for card in cards for n in card.unit.notes if n.element is not Element.SCOPE
    )
    return {text for text, count in uses.items() if count >= max(_FEWEST_SHARING, len(cards) / 3)}


def unit_documents(
    cards: Sequence[Card], translated: TranslatedCards, languages: Sequence[str]
) -> list[Document]:
    """Return a document for each card, with its text in every language."""
    versions: dict[str, dict[str, Card]] = defaultdict(dict)
    for language, card in translated:
        versions[card.url][language] = card

    def label(url: str, title: str, limit: int) -> Label:
        """Return a unit's title, shortened, in each language in which it differs."""
        others = {
            code: shorten(version.entry.title, limit) for code, version in versions[url].items()
        }
        return {"": shorten(title, limit), **others} if others else shorten(title, limit)

    translators = [Translator(language, {}) for language in languages]

    def language_value(code: str) -> FacetValue:
        names = {translator.language: translator.language_name(code) for translator in translators}
        return names[languages[0]], names  # so that spa, es and Español are one value

    shared = _shared_notes(cards)

    def document(card: Card) -> Document:
        entry, unit, fonds = card.entry, card.unit, card.fonds
        others = versions.get(entry.url, {})
        titles = {
            "": entry.title,
            **{code: version.entry.title for code, version in others.items()},
        }
        material = MATERIAL_NAMES.get(unit.material)
        places, subjects = _places_and_subjects(card.headings)
        texts = [text for version in (card, *others.values()) for text in _texts(version)]
        formulas = (n.text for n in unit.all_notes if n.element in _BOILERPLATE and not n.coding)
        return Document(
            url=entry.url,
            title=titles if others else entry.title,
            titles=_lines(
                (*titles.values(), *(translation.title for translation in unit.translations))
            ),
            creators=_lines(_names(creators_among(card.headings))),
            text=_lines(text for text in texts if text not in shared),
            tail=_lines(
                (
                    unit.date.text,
                    card.full_reference,
                    *formulas,
                    *(text for text in texts if text in shared),
                )
            ),
            level=entry.level,
            date=unit.date,
            code=entry.code,
            full_reference=card.full_reference,
            non_filing=unit.non_filing,
            trail=tuple(label(crumb.url, crumb.title, 60) for crumb in card.trail),
            picture=entry.picture.thumbnail.url
            if entry.picture
            else next((each.thumbnail for each in entry.online), ""),
            facets={
                "fonds": [(fonds.url, label(fonds.url, fonds.title, 90))] if fonds else (),
                "level": [(entry.level, entry.level)] if entry.level else (),
                "material": [(unit.material.value, material)] if material else (),
                "language": [language_value(code) for code in unit.languages],
                "digital": [("1", "")] if card.files else (),
                "creator": [_heading_value(creator) for creator in card.creators],
                "subject": subjects,
                "place": places,
                "name": [_heading_value(e) for e in card.headings if e.heading.kind in NAME_KINDS],
            },
        )

    return [document(card) for card in cards]


def heading_document(term: Term, url: str) -> Document:
    """Return the document of a heading that has an authority record."""
    return Document(
        url=url,
        title=term.name,
        titles=term.name,
        text=_lines((*term.variants, *(fact.text for fact in term.facts), term.dates.text)),
        level=INDEXES[term.kind][1],
        date=term.dates,
    )


def _places_and_subjects(
    headings: Sequence[LinkedHeading],
) -> tuple[list[FacetValue], list[FacetValue]]:
    places, subjects = [], []
    for linked in headings:
        if linked.heading.kind is HeadingKind.PLACE:
            places.append(_heading_value(linked))
        elif linked.heading.role is Role.SUBJECT:
            subjects.append(_heading_value(linked))
    return places, subjects


def _heading_value(linked: LinkedHeading) -> FacetValue:
    return linked.url, linked.names[0] if linked.names else linked.heading.text


def _lines(texts: Iterable[str]) -> str:
    """Join texts as lines, leaving out the empty and the repeated."""
    return "\n".join(dict.fromkeys(filter(None, texts)))
