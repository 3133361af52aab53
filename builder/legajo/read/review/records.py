"""Looks over the records of one file, once its reader has finished."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec import structs

from legajo.archive.settings.answers import settle
from legajo.model.doubt import Doubt, Holding, item_name, one_for_each_cause, table_of
from legajo.model.elements import Element, name_of
from legajo.model.problem import Origin
from legajo.model.record import Mark
from legajo.model.unit import Material, Unit
from legajo.notation.codes import is_bare_number
from legajo.notation.instructions import Voice, instruction_in, instruction_in_path
from legajo.read.orders import IN_FILE_NAME, IN_SHEET_NAME, TOLD_NOT_TO, told_not_to, voice_of
from legajo.read.review.december import settle_december
from legajo.read.review.hidden import hide_elements
from legajo.read.review.personal import hold_personal_notes
from legajo.read.source import Reading, Source


def review_records(source: Source) -> None:
    """Raise the doubts that the records' words raise, and take out what must stay private."""
    reading = source.reading
    settle_december(source)
    units = _units(reading)
    _heed_names(list(units), source)
    for origin, unit in units.items():
        if not origin.row:  # a table's cells have been heeded already, under their headers
            for text, element in _texts(unit):
                source.heed(text, origin, name_of(element), _voice_in_catalogue(element, unit))
    for each in reading.authorities:
        for fact in each.authority.facts if not each.origin.row else ():
            source.heed(fact.text, each.origin, name_of(Element.NOTES), Voice.DESCRIPTION)
    hide_elements(source)
    hold_personal_notes(source)
    doubts = one_for_each_cause((*reading.doubts, *_mentioned(reading)))
    reading.doubts = [_named(doubt, units) for doubt in doubts]
    _mark_what_is_not_a_unit(source)


def _voice_in_catalogue(element: Element, unit: Unit) -> Voice:
    """Return the voice of a public element in a catalogue or a finding aid.

    Its notes were written for readers, and one on a book quotes what is printed in it.
    """
    if voice_of(element) is not Voice.NOTE:
        return voice_of(element)
    is_printed = unit.material in (Material.BOOK, Material.SERIAL, Material.ARTICLE)
    return Voice.CONDITIONS if is_printed else Voice.STAFF


def _units(reading: Reading) -> dict[Origin, Unit]:
    """Return what each record describes. An authority stands as a unit that has only a title."""
    return (
        {each.origin: Unit(title=each.authority.name) for each in reading.authorities}
        | {each.origin: each.unit for each in reading.supplements}
        | {each.origin: each.unit for each in reading.records}
    )


def _texts(unit: Unit) -> Iterator[tuple[str, Element]]:
    yield unit.title, Element.TITLE
    for note in unit.notes:
        yield note.text, note.element
        if note.label and not note.label.startswith("MARC"):
            yield note.label, Element.SCOPE


def _heed_names(origins: list[Origin], source: Source) -> None:
    """Put in doubt the records of a folder, a file or a sheet whose name says not to publish."""
    if name := instruction_in_path(source.origin.file.removeprefix("records/")):
        source.ask(told_not_to(source.origin, IN_FILE_NAME, name, origins))
        return
    for sheet in dict.fromkeys(table_of(origin) for origin in origins if origin.sheet):
        if instruction_in(sheet.sheet, Voice.NAME):
            rows = (origin for origin in origins if origin.sheet == sheet.sheet)
            source.ask(told_not_to(sheet, IN_SHEET_NAME, sheet.sheet, rows))


def _mentioned(reading: Reading) -> Iterator[Doubt]:
    """Yield a doubt for each record whose code an instruction gives: "No publicar el A-2"."""
    told = {
        i.sample: doubt
        for doubt in reading.doubts
        if doubt.kind == TOLD_NOT_TO
        for i in doubt.items
    }
    by_code = defaultdict(list)
    for record in reading.records if told else ():
        if not is_bare_number(record.unit.reference):
            by_code[record.unit.reference].append(record.origin)
    for clause, doubt in told.items():
        for word in clause.split():
            yield told_not_to(doubt.origin, doubt.about, clause, by_code.get(word.strip(",()"), ()))


def _named(doubt: Doubt, units: dict[Origin, Unit]) -> Doubt:
    """Give each item the name of its unit, and drop those whose rows turned out to hold none."""
    items = (
        item
        if item.name
        else structs.replace(item, name=item_name(units[item.origin], item.sample))
        for item in doubt.items
        if item.name or item.origin in units
    )
    return structs.replace(doubt, items=tuple(items))


def _mark_what_is_not_a_unit(source: Source) -> None:
    """Mark the authorities and the supplements that are in doubt."""
    reading, held = source.reading, set()
    for doubt in reading.doubts if reading.authorities or reading.supplements else ():
        if doubt.holding not in (Holding.PARTS, Holding.NOTHING):
            settled = settle(doubt, source.settings.privacy.answers)
            held |= {item.origin for item in (*settled.withheld, *settled.unanswered)}
    for index, authority in enumerate(reading.authorities):
        if authority.origin in held and not authority.marks:
            reading.authorities[index] = structs.replace(
                authority, marks=frozenset([Mark.IN_DOUBT])
            )
    for index, addition in enumerate(reading.supplements):
        if addition.origin in held and not addition.marks:
            reading.supplements[index] = structs.replace(addition, marks=frozenset([Mark.IN_DOUBT]))
