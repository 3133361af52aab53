"""Access points: the names, subjects, places and forms that a unit is found under."""

from enum import StrEnum

from msgspec import Struct


class HeadingKind(StrEnum):
    PERSON = "person"
    FAMILY = "family"
    ORGANISATION = "organisation"
    NAME = "name"  # one of the three above; the record does not say which
    TOPIC = "topic"
    PLACE = "place"
    FORM = "form"


class Role(StrEnum):
    CREATOR = "creator"
    SUBJECT = "subject"
    ASSOCIATED = "associated"


class Heading(Struct, frozen=True):
    """`subdivisions` narrow a subject; `relation` says what a name did (photographer).

    `identifier` cites an authority record: MARC's `$0`, EAD's `authfilenumber`.
    """

    kind: HeadingKind
    role: Role
    name: str
    subdivisions: tuple[str, ...] = ()
    relation: str = ""
    identifier: str = ""

    @property
    def text(self) -> str:
        return " — ".join((self.name, *self.subdivisions))
