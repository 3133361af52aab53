"""Authority records: a heading's other forms, its ISAAR(CPF) description and its relations."""

from enum import StrEnum

from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan
from legajo.model.frozen import Frozen
from legajo.model.heading import HeadingKind
from legajo.model.problem import Origin
from legajo.model.record import Mark
from legajo.model.rich_text import RichText
from legajo.model.unit import Link


class Aspect(StrEnum):
    """ISAAR(CPF)'s elements of description and control, in its order."""

    IDENTIFIERS = "identifiers"
    HISTORY = "history"
    PLACES = "places"
    LEGAL_STATUS = "legal_status"
    FUNCTIONS = "functions"
    MANDATES = "mandates"
    STRUCTURE = "structure"
    CONTEXT = "context"
    NOTES = "notes"  # with a label: works, exhibitions, prizes, a subject's scope
    RULES = "rules"
    SOURCES = "sources"


ASPECT_NAMES = {
    Aspect.IDENTIFIERS: N_("Identifiers"),
    Aspect.HISTORY: N_("History"),
    Aspect.PLACES: N_("Places"),
    Aspect.LEGAL_STATUS: N_("Legal status"),
    Aspect.FUNCTIONS: N_("Functions, occupations and activities"),
    Aspect.MANDATES: N_("Mandates / sources of authority"),
    Aspect.STRUCTURE: N_("Internal structures / genealogy"),
    Aspect.CONTEXT: N_("General context"),
    Aspect.NOTES: N_("Notes"),
    Aspect.RULES: N_("Rules or conventions"),
    Aspect.SOURCES: N_("Sources"),
}


class Fact(Frozen, frozen=True):
    """One element of an authority's description.

    As in a unit's `Note`, `text` is always there, and `label` is looked up in the catalogues.
    """

    aspect: Aspect
    text: str
    label: str = ""
    rich: RichText = ()


class SeeAlso(Frozen, frozen=True):
    """Another heading, by its name. `label` is the kind of relation."""

    name: str
    label: str = ""
    note: str = ""
    identifier: str = ""


class Authority(Frozen, frozen=True, kw_only=True):
    """The description of a name or a subject.

    `name` and `variants` are written as `Heading.text` would be.
    """

    name: str
    kind: HeadingKind = HeadingKind.NAME
    variants: tuple[str, ...] = ()
    dates: DateSpan = DateSpan()  # of existence
    facts: tuple[Fact, ...] = ()
    see_also: tuple[SeeAlso, ...] = ()
    links: tuple[Link, ...] = ()


class AuthorityRecord(Frozen, frozen=True, kw_only=True):
    """An authority as read, with where it came from and the marks that may withhold it.

    Records with one name become one authority, so a record may hold only a part of it.
    """

    origin: Origin
    authority: Authority
    identifiers: tuple[str, ...] = ()  # by which a `Heading.identifier` may cite it
    marks: frozenset[Mark] = frozenset()
    stands_alone: bool = False  # it has a page even if no unit cites it
