"""Units as jobs take them: frozen, and whole in themselves, with no link back into the tree."""

from msgspec import Struct

from legajo.model.elements import Element
from legajo.model.heading import Heading, Role
from legajo.model.unit import Note, Unit
from legajo.render.media import Attachment, Picture


class Entry(Struct, frozen=True, gc=False):
    """A unit as it appears in a list."""

    url: str
    title: str  # empty when the record gives nothing to call the unit by
    code: str
    date: str
    level: str
    extent: str
    size: int  # how many units lie below it
    picture: Picture | None


class Crumb(Struct, frozen=True, gc=False):
    """A unit as it appears in breadcrumbs and in the tree."""

    url: str
    title: str
    has_children: bool
    listed_on: int  # the page of its parent's children that it is on
    is_first: bool
    is_last: bool


class LinkedHeading(Struct, frozen=True, gc=False):
    """`names` are the forms that its authority record gives, the authorised one first."""

    heading: Heading
    url: str
    names: tuple[str, ...] = ()


class Inheritance(Struct, frozen=True, gc=False):
    element: Element
    source: Crumb
    notes: tuple[Note, ...]
    creators: tuple[LinkedHeading, ...]


class LinkedRelation(Struct, frozen=True, gc=False):
    label: str
    text: str
    url: str  # empty when the other record is not in the site


class Card(Struct, frozen=True, gc=False):
    entry: Entry
    unit: Unit  # in the language of the page, where it has been translated
    full_reference: str
    is_grouping: bool
    is_open: bool
    trail: tuple[Crumb, ...]  # its ancestors, from the top
    fonds: Crumb | None  # the nearest, which may be itself
    headings: tuple[LinkedHeading, ...]
    inherited: tuple[Inheritance, ...]
    relations: tuple[LinkedRelation, ...]
    files: tuple[tuple[Picture | Attachment, str], ...]  # each with its label
    published: str  # the day of its first publication
    transcript: str = ""  # the text of its PDFs, transcriptions and captions
    catalog_url: str = ""  # its record in the library catalogue

    @property
    def url(self) -> str:
        return self.entry.url

    @property
    def is_fonds(self) -> bool:
        return self.fonds is not None and self.fonds.url == self.entry.url

    def notes_of(self, element: Element) -> tuple[Note, ...]:
        """Its own, else those that it inherits."""
        own = tuple(note for note in self.unit.notes if note.element is element)
        return own or next((each.notes for each in self.inherited if each.element is element), ())

    @property
    def creators(self) -> tuple[LinkedHeading, ...]:
        """Its own, else those that it inherits."""
        own = tuple(each for each in self.headings if each.heading.role is Role.CREATOR)
        return own or next((each.creators for each in self.inherited if each.creators), ())
