"""What a finding aid's header and front matter add to its top unit."""

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.elements import Element as Isad
from legajo.model.unit import Note, Unit
from legajo.read.containers.xml.parsing import Element, attribute, children, descendants, name
from legajo.read.profiles.ead.notes import notes_of
from legajo.read.profiles.xml.crosswalk import HEADER, NOTES
from legajo.read.profiles.xml.markup import line
from legajo.text.comparing import fold


def with_header(unit: Unit, ead: Element) -> Unit:
    """Of who encoded or revised the file, only the date is taken."""
    headers = children(ead, "eadheader", "control")

    def found(*names: str) -> list[Element]:
        return [each for header in headers for each in descendants(header, *names)]

    prefaces = [div for each in children(ead, "frontmatter") for div in children(each, "div")]
    notes = [n for each in (*found(*HEADER), *prefaces) for n in notes_of(each, HEADER[name(each)])]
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
        Note(Isad.TECHNICAL_DATA, each, N_("Title of the finding aid"))
        for each in titles
        if fold(title) not in fold(each)
    ]
    notes += [
        Note(Isad.TECHNICAL_DATA, text, N_("Description identifier"))
        for text in map(line, found("eadid", "recordid"))
        if text != unit.reference
    ]
    dates = [date for each in found("creation", "change") for date in children(each, "date")]
    notes += [
        Note(Isad.DESCRIPTION_DATE, line(each) or attribute(each, "standarddatetime", "normal"))
        for each in (*dates, *found("eventdatetime"))
    ]
    repository = NOTES["repository"]
    if not any(note.label == repository.label for note in unit.notes):
        notes += [note for each in found("publisher") for note in notes_of(each, repository)]
    added = dict.fromkeys(note for note in notes if note.text and note not in unit.notes)
    return structs.replace(unit, title=title, notes=(*unit.notes, *added))
