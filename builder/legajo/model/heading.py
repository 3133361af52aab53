"""Access points: the names, subjects, places and forms that a unit is found under."""

from enum import StrEnum
from typing import NamedTuple

from legajo.model.frozen import Frozen
from legajo.text.comparing import fold


class HeadingKind(StrEnum):
    PERSON = "person"
    FAMILY = "family"
    ORGANISATION = "organisation"
    NAME = "name"  # one of the three above; the record does not say which
    TOPIC = "topic"
    PLACE = "place"
    FORM = "form"


class Role(StrEnum):
    """What a heading is to its unit: its creator, what it is about, or otherwise linked to it."""

    CREATOR = "creator"
    SUBJECT = "subject"
    ASSOCIATED = "associated"


class Heading(Frozen, frozen=True):
    """A name, subject, place or form, as one unit cites it.

    `subdivisions` narrow a subject; `relation` says what a name did (photographer). `identifier`
    cites an authority record: MARC's `$0`, EAD's `authfilenumber`.
    """

    kind: HeadingKind
    role: Role
    name: str
    subdivisions: tuple[str, ...] = ()
    relation: str = ""
    identifier: str = ""

    @property
    def text(self) -> str:
        """The name with its subdivisions."""
        return " — ".join((self.name, *self.subdivisions))


class TermKey(NamedTuple):
    """The key that makes several headings one term of the indexes. URLs are made from it."""

    family: HeadingKind
    name: str


NAME_KINDS = (HeadingKind.PERSON, HeadingKind.FAMILY, HeadingKind.ORGANISATION, HeadingKind.NAME)


def term_key(kind: HeadingKind, name: str) -> TermKey:
    """Return a heading's key. Persons, families and organisations share one family of keys.

    Case, accents and punctuation do not count. Ñ does: Peña is not Pena.
    """
    words = fold(name.lower().replace("ñ", "nñ")) or name
    return TermKey(HeadingKind.NAME if kind in NAME_KINDS else kind, words)
