"""The unit of description: one shape for every level and every source format."""

from collections.abc import Callable
from enum import StrEnum

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.frozen import Frozen
from legajo.model.heading import Heading, Role
from legajo.model.level import Level
from legajo.model.location import LocationCode, ShelfMark
from legajo.model.rich_text import RichText


class Material(StrEnum):
    UNKNOWN = ""
    RECORDS = "records"
    PHOTOGRAPH = "photograph"
    GRAPHIC = "graphic"
    MAP = "map"
    BOOK = "book"
    SERIAL = "serial"
    ARTICLE = "article"
    SCORE = "score"
    SOUND = "sound"
    FILM = "film"
    COMPUTER_FILE = "computer_file"
    OBJECT = "object"


MATERIAL_NAMES = {
    Material.RECORDS: N_("Archival material"),
    Material.PHOTOGRAPH: N_("Photograph"),
    Material.GRAPHIC: N_("Graphic material"),
    Material.MAP: N_("Map"),
    Material.BOOK: N_("Book"),
    Material.SERIAL: N_("Serial"),
    Material.ARTICLE: N_("Article"),
    Material.SCORE: N_("Score"),
    Material.SOUND: N_("Sound recording"),
    Material.FILM: N_("Film or video"),
    Material.COMPUTER_FILE: N_("Computer file"),
    Material.OBJECT: N_("Object"),
}


class Coding(StrEnum):
    """What a note's text is, when the record gave a code in place of words."""

    NONE = ""  # the record's own words, never translated
    MESSAGE = "message"  # our words for a code, looked up in the catalogues
    LANGUAGE = "language"  # a language code, shown by its name


class Note(Frozen, frozen=True):
    """Plain text in an element. A `label` is shown in place of the element's own name.

    Labels are looked up in the translation catalogues, and shown as they are when absent.
    `rich` is the same text with its markup, when it has any.
    """

    element: Element
    text: str
    label: str = ""
    rich: RichText = ()
    coding: Coding = Coding.NONE


class Link(Frozen, frozen=True):
    """An address elsewhere. `label` is looked up in the catalogues, like a note's."""

    url: str
    label: str = ""


class DigitalObject(Frozen, frozen=True):
    """A local file: as the record names it, and once found, by its name in `media_files`."""

    path: str
    label: str = ""
    is_back: bool = False  # the verso; it comes just after its front, when there is one


class Translation(Frozen, frozen=True):
    """The description in another language. Its notes replace those of the same element."""

    language: str  # ISO 639-1
    title: str = ""
    notes: tuple[Note, ...] = ()


class Unit(Frozen, frozen=True, kw_only=True):
    """What the public may read about a unit. Fields for staff never enter it."""

    title: str = ""
    rich_title: RichText = ()  # the title with its emphasis, when it has any
    non_filing: int = 0  # leading characters of the title that sorting skips
    reference: str = ""  # as written: a full reference code or a local identifier
    date: DateSpan = DateSpan()
    level: Level = Level()
    material: Material = Material.UNKNOWN
    languages: tuple[str, ...] = ()  # codes or names
    notes: tuple[Note, ...] = ()
    headings: tuple[Heading, ...] = ()
    shelf_marks: tuple[ShelfMark, ...] = ()
    links: tuple[Link, ...] = ()
    digital_objects: tuple[DigitalObject, ...] = ()
    translations: tuple[Translation, ...] = ()

    @property
    def creators(self) -> tuple[Heading, ...]:
        return tuple(heading for heading in self.headings if heading.role is Role.CREATOR)

    @property
    def prints(self) -> tuple[LocationCode, ...]:
        """The location codes of all its shelf marks, each once."""
        return tuple(dict.fromkeys(code for mark in self.shelf_marks for code in mark.prints))

    @property
    def is_picture(self) -> bool:
        return self.material in (Material.PHOTOGRAPH, Material.GRAPHIC)

    @property
    def all_notes(self) -> tuple[Note, ...]:
        """Its notes, and those of its translations."""
        return (*self.notes, *(note for each in self.translations for note in each.notes))

    def without_notes(self, is_dropped: Callable[[Note], bool]) -> "Unit":
        """Return the unit without some of its notes, in every language."""

        def kept(notes: tuple[Note, ...]) -> tuple[Note, ...]:
            return tuple(note for note in notes if not is_dropped(note))

        translations = tuple(structs.replace(t, notes=kept(t.notes)) for t in self.translations)
        return structs.replace(self, notes=kept(self.notes), translations=translations)

    def texts(self, element: Element) -> tuple[str, ...]:
        """Return the element's own text, without the labelled notes that are filed beside it."""
        return tuple(note.text for note in self.notes if note.element is element and not note.label)
