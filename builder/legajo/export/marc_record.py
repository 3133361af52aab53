"""A public unit as a new MARC 21 record."""

from collections.abc import Iterator, Mapping

from msgspec import structs
from pymarc import Field, Leader, Record, Subfield

from legajo.edition.cards import Card
from legajo.edition.site import Site
from legajo.export import marc_fields
from legajo.export.marc_fields import BY_LABEL, GENERAL_NOTE, NoteField, new_field
from legajo.export.marc_headings import heading_fields
from legajo.export.wording import labelled, text_of
from legajo.i18n.language_codes import three_letters
from legajo.i18n.translator import Translator
from legajo.model.dates import DateSpan, Qualifier
from legajo.model.elements import Element
from legajo.model.heading import Role
from legajo.model.level import Rank
from legajo.model.unit import Coding, Material, Note
from legajo.notation.addresses import is_linkable
from legajo.text.cleaning import one_line
from legajo.text.naming import digest

# The 003 of the numbers that we give. They are not the catalogue's, so it is not the archive's.
NUMBERED_BY = "Legajo"


def control_number(url: str) -> str:
    """Return the 001 that we give a unit. It is as lasting as the unit's URL."""
    return f"lg{digest(url)[:14]}"


def new_record(
    card: Card,
    site: Site,
    translator: Translator,
    crosswalk: Mapping[Element, NoteField],
    *,
    is_top: bool,
) -> Record:
    """Return a unit's record, with its notes in the fields that the crosswalk gives.

    A record at the top has no parent in its file, so it states what it inherits.
    """
    unit = card.unit
    headings, notes = [linked.heading for linked in card.headings], list(unit.notes)
    if is_top:
        for inheritance in card.inherited:
            headings += (creator.heading for creator in inheritance.creators)
            notes += inheritance.notes
    languages = list(dict.fromkeys(filter(None, map(_language_code, unit.languages))))
    if not unit.texts(Element.LANGUAGE):
        unnamed = (language for language in unit.languages if not _language_code(language))
        notes += (Note(Element.LANGUAGE, language, coding=Coding.LANGUAGE) for language in unnamed)
    has_main_entry = any(heading.role is Role.CREATOR for heading in headings)
    title_indicators = f"{has_main_entry:d}{unit.non_filing if unit.non_filing < 10 else 0}"
    agency = site.catalog.agency
    source = new_field(
        "040", "  ", ("a", agency), ("b", _language_code(site.language)), ("c", agency)
    )
    fields = [
        Field("001", data=control_number(card.url)),
        Field("003", data=NUMBERED_BY),
        Field("008", data=_fixed_data(card, languages)),
        new_field("024", "8 ", ("a", card.full_reference if unit.reference else "")),
        source,
        new_field("041", "  ", *(("a", code) for code in languages if len(languages) > 1)),
        _period(unit.date),
        new_field(
            "245", title_indicators, ("a", card.entry.title or translator.gettext("Untitled"))
        ),
        new_field("264", " 0", ("c", unit.date.text)),
        new_field("351", "  ", ("c", translator.gettext(unit.level.name))),
        *heading_fields(headings, translator),
        *(new_field("852", "  ", ("h", mark.text)) for mark in unit.shelf_marks),
        *_links(card, translator, is_top=is_top),
    ]
    for note in notes:
        target, text = _field_and_text(note, crosswalk, translator)
        if target.tag == source.tag:
            source.subfields.append(Subfield(target.code, text))
            continue
        is_restriction = target.tag == "506" and note.element is Element.ACCESS and not card.is_open
        indicators = "1 " if is_restriction else target.indicators
        fields.append(new_field(target.tag, indicators, *target.opening, (target.code, text)))
    if not (card.is_open or card.notes_of(Element.ACCESS)):
        tag = crosswalk[Element.ACCESS].tag
        restricted = ("a", translator.gettext("Access is restricted."))
        fields.append(new_field(tag, "1 " if tag == "506" else "  ", restricted))
    record = Record(force_utf8=True)
    record.leader = Leader(_leader(card))
    record.fields = sorted((f for f in fields if f.data or f.subfields), key=lambda f: f.tag)
    return record


def _leader(card: Card) -> str:
    unit = card.unit
    kind = marc_fields.RECORD_TYPES.get(unit.material, "p")
    if card.is_fonds and unit.level:
        level = "c"
    elif unit.level.rank is Rank.ITEM:
        level = {Material.SERIAL: "s", Material.ARTICLE: "a"}.get(unit.material, "m")
    else:
        level = "d"
    is_publication = kind == "a" and not unit.reference
    return f"00000n{kind}{level}{' ' if is_publication else 'a'}a22000004  4500"


def _fixed_data(card: Card, languages: list[str]) -> str:
    """Return the 008: the day of entry, the years and the first language."""
    date = card.unit.date
    start, end = date.start[:4] or "uuuu", date.end[:4] or "uuuu"
    if not date.is_known:
        dates = "nuuuuuuuu"
    elif start == end and not card.is_fonds:
        dates = f"s{start}    "
    else:
        dates = f"i{start}{'9999' if date.qualifier is Qualifier.OPEN and not date.end else end}"
    entered = card.published.replace("-", "")[2:]
    return f"{entered}{dates}xx {'|' * 17}{languages[0] if languages else 'und'} d"


def _period(date: DateSpan) -> Field:
    """Return the 045, which is empty unless a date is finer than the years that 008 holds."""
    is_finer = date.start and date.end and len(date.start + date.end) > len("yyyyyyyy")
    days = dict.fromkeys((date.start, date.end) if is_finer else ())
    coded = (("b", f"d{day.replace('-', '')}") for day in days)
    return new_field("045", "2 " if len(days) > 1 else "0 ", *coded)


def _language_code(language: str) -> str:
    """Return MARC's code. Three letters that ISO lacks may be MARC's own, and are kept."""
    is_code = len(language) == 3 and language.isascii() and language.islower()
    return three_letters(language) or (language if is_code else "")


def _field_and_text(
    note: Note, crosswalk: Mapping[Element, NoteField], translator: Translator
) -> tuple[NoteField, str]:
    """Return where a note goes and its text, labelled unless the field says what it is."""
    text = text_of(structs.replace(note, text=one_line(note.text)), translator)
    if note.label in BY_LABEL:
        return BY_LABEL[note.label], text
    target = crosswalk.get(note.element, GENERAL_NOTE)
    return target, labelled(note.label, text, translator)


def _links(card: Card, translator: Translator, *, is_top: bool) -> Iterator[Field]:
    """Yield the links to the parent (773), to related records (787) and to the web (856)."""

    def number(url: str) -> tuple[str, str]:
        return "w", url and f"({NUMBERED_BY}){control_number(url)}"

    if not is_top:
        parent = card.trail[-1]
        title = parent.title or translator.gettext("Untitled")
        yield new_field("773", "0 ", ("t", title), number(parent.url))
    for relation in card.relations:
        label = ("i", translator.gettext(relation.label))
        yield new_field(
            "787", "08", label, ("t" if relation.url else "n", relation.text), number(relation.url)
        )
    for link in card.unit.links:
        if is_linkable(link.url):
            yield new_field("856", "42", ("u", link.url), ("z", translator.gettext(link.label)))
