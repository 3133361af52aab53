"""Where an element of Dublin Core or MODS goes: the terms in which their tables are written."""

from enum import StrEnum
from typing import NamedTuple

from legajo.model.elements import Element
from legajo.model.heading import HeadingKind, Role


class AsNote(NamedTuple):
    """Text in an ISAD(G) element, or a labelled note beside it."""

    element: Element
    label: str = ""


class AsHeading(NamedTuple):
    """An access point."""

    kind: HeadingKind
    role: Role


class AsRelation(NamedTuple):
    """A note about another record, which is a link if that one is published."""

    label: str
    is_part: bool = False  # that record is withheld with this one


class Use(StrEnum):
    """The other uses of an element. The manual shows these words."""

    TITLE = "The title; any further one is another title"
    DATE = "The date"
    EMBARGO = "Withheld until that day has passed"
    IDENTIFIER = "The reference code, a link, a file or another identifier"
    SHELF_MARK = "A shelf mark"
    ADDRESS = "A link, or a file in `content/media/`"
    LANGUAGE = "The language"
    TYPE = "The kind of material, and an access point for the form"
    FORMAT = "Extent and medium; a media type or a size in bytes is catalogue data"
    COVERAGE = "An access point for a place; with a year, the period covered"
    RIGHTS = "Conditions governing reproduction; of access, if it reads as closed"
    PARENT = "The parent"
    STAFF = "Never published"


Slot = AsNote | AsHeading | AsRelation | Use
