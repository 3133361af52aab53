"""Units as jobs take them: frozen, and whole in themselves, with no link back into the tree."""

import msgspec
from msgspec import Struct
from xxhash import xxh3_128_digest

from legajo.edition.media import Attachment, Picture
from legajo.model.elements import Element
from legajo.model.heading import Heading, Role
from legajo.model.unit import Note, Unit
from legajo.runtime.hashing import Prehashed


class Entry(Struct, frozen=True, gc=False, array_like=True):
    """A unit as it appears in a list."""

    url: str
    title: str  # empty when the record gives nothing to call the unit by
    code: str
    date: str
    level: str
    extent: str
    size: int  # how many units lie below it
    picture: Picture | None


class Crumb(Struct, frozen=True, gc=False, array_like=True, cache_hash=True):
    """A unit as it appears in breadcrumbs and in the tree."""

    url: str
    title: str
    has_children: bool
    listed_on: int  # the page of its parent's children that it is on
    is_first: bool
    is_last: bool


class LinkedHeading(Struct, frozen=True, gc=False, array_like=True):
    """`names` are the forms that its authority record gives, the authorised one first."""

    heading: Heading
    url: str
    names: tuple[str, ...] = ()


class Inheritance(Struct, frozen=True, gc=False, array_like=True, cache_hash=True):
    element: Element
    source: Crumb
    notes: tuple[Note, ...]
    creators: tuple[LinkedHeading, ...]


class LinkedRelation(Struct, frozen=True, gc=False, array_like=True):
    label: str
    text: str
    url: str  # empty when the other record is not in the site


class Ancestry(Struct, frozen=True, gc=False, array_like=True):
    """What a card has in common with its siblings."""

    trail: tuple[Crumb, ...]
    fonds: Crumb | None
    inherited: tuple[Inheritance, ...]


class CardData(Struct, frozen=True, gc=False, array_like=True):
    """What is a card's alone. `Card` says what each is."""

    entry: Entry
    unit: Unit
    full_reference: str
    is_grouping: bool
    is_open: bool
    headings: tuple[LinkedHeading, ...]
    relations: tuple[LinkedRelation, ...]
    files: tuple[tuple[Picture | Attachment, str], ...]
    published: str
    transcript: str
    catalog_url: str


_ENCODER, _DECODER = msgspec.msgpack.Encoder(), msgspec.msgpack.Decoder(CardData)


class Card(Prehashed):
    """One unit. Each goes to several jobs, so it is hashed once, and travels as MessagePack."""

    __slots__ = (
        "own",
        "ancestry",
        *CardData.__struct_fields__,
        *Ancestry.__struct_fields__,
    )

    def __init__(self, own: CardData, ancestry: Ancestry, ancestry_key: bytes = b"") -> None:
        self.own, self.ancestry = own, ancestry
        # It stands for the card in the key of a job. Workers make no jobs, and need none.
        self.content_hash = ancestry_key and xxh3_128_digest(_ENCODER.encode(own) + ancestry_key)
        self.entry = own.entry
        self.unit = own.unit  # in the language of the page, where it has been translated
        self.full_reference = own.full_reference
        self.is_grouping = own.is_grouping
        self.is_open = own.is_open
        self.trail = ancestry.trail  # its ancestors, from the top
        self.fonds = ancestry.fonds  # the nearest, which may be itself
        self.inherited = ancestry.inherited
        self.headings = own.headings
        self.relations = own.relations
        self.files = own.files  # each with its label
        self.published = own.published  # the day of its first publication
        self.transcript = own.transcript  # the text of its PDFs, transcriptions and captions
        self.catalog_url = own.catalog_url  # its record in the library catalogue

    def __reduce__(self) -> tuple[object, ...]:
        return _unpacked, (_ENCODER.encode(self.own), self.ancestry)

    @property
    def url(self) -> str:
        return self.entry.url

    @property
    def is_fonds(self) -> bool:
        return self.fonds is not None and self.fonds.url == self.entry.url

    def notes_of(self, element: Element) -> tuple[Note, ...]:
        """Its own, else those that it inherits."""
        if self.unit.notes and (own := [n for n in self.unit.notes if n.element is element]):
            return tuple(own)
        for each in self.inherited:
            if each.element is element:
                return each.notes
        return ()

    @property
    def creators(self) -> tuple[LinkedHeading, ...]:
        """Its own, else those that it inherits."""
        if self.headings and (own := [e for e in self.headings if e.heading.role is Role.CREATOR]):
            return tuple(own)
        for each in self.inherited:
            if each.creators:
                return each.creators
        return ()


def _unpacked(own: bytes, ancestry: Ancestry) -> Card:
    return Card(_DECODER.decode(own), ancestry)
