"""What a finding aid's header and front matter add to its top unit."""

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.unit import Note, Unit
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, descendants, name
from legajo.read.profiles.ead.notes import notes_of
from legajo.read.profiles.xml.crosswalk import HEADER, NOTES
from legajo.read.profiles.xml.markup import line
from legajo.text.comparing import fold


def with_header(unit: Unit, ead: XmlElement) -> Unit:
    """Return the top unit with the title and notes of the header.

    Of who encoded or revised the file, only the date is taken.
    """
    headers = children(ead, "eadheader", "control")

    def found(*names: str) -> list[XmlElement]:
        return [below for header in headers for below in descendants(header, *names)]

    prefaces = [div for front in children(ead, "frontmatter") for div in children(front, "div")]
    notes = [
        note
        for element in (*found(*HEADER), *prefaces)
        for note in notes_of(element, HEADER[name(element)])
    ]
    titles = [
        line(title)
        for statement in found("titlestmt")
        for title in children(statement, "titleproper")
        if attribute(title, "type", "localtype") != "filing"
    ]
    title = unit.title
    if titles and title == unit.date.text:
        title = titles[0] or title
    notes += [
        Note(Element.TECHNICAL_DATA, stated, N_("Title of the finding aid"))
        for stated in titles
        if fold(title) not in fold(stated)
    ]
    notes += [
        Note(Element.TECHNICAL_DATA, text, N_("Description identifier"))
        for text in map(line, found("eadid", "recordid"))
        if text != unit.reference
    ]
    dates = [date for event in found("creation", "change") for date in children(event, "date")]
    notes += [
        Note(
            Element.DESCRIPTION_DATE,
            line(stated_date) or attribute(stated_date, "standarddatetime", "normal"),
        )
        for stated_date in (*dates, *found("eventdatetime"))
    ]
    repository = NOTES["repository"]
    if not any(note.label == repository.label for note in unit.notes):
        notes += [
            note for publisher in found("publisher") for note in notes_of(publisher, repository)
        ]
    added = dict.fromkeys(note for note in notes if note.text and note not in unit.notes)
    return structs.replace(unit, title=title, notes=(*unit.notes, *added))
