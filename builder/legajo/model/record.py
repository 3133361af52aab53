"""A record as read: a unit, where it says it belongs, and the marks that may withhold it."""

from enum import StrEnum

from legajo.model.dates import DateSpan
from legajo.model.frozen import Frozen
from legajo.model.level import Level
from legajo.model.problem import Origin
from legajo.model.unit import Unit


class Mark(StrEnum):
    """What a record says of its own publication. Only `screen` acts on it."""

    SUPPRESSED = "suppressed"
    DELETED = "deleted"
    DRAFT = "draft"
    RESTRICTED = "restricted"
    UNKNOWN_STATUS = "unknown-status"
    INTERNAL = "internal"
    IN_DOUBT = "in-doubt"  # only on what is not a unit; `screen` holds units by their doubts


class ControlNumber(Frozen, frozen=True):
    """A system's number for a record. Without an `agency` (003) it holds only within its file."""

    number: str
    agency: str = ""


class Pointer(Frozen, frozen=True):
    """One record's way of naming another. Numbers are tried first, then code, then title."""

    field: str
    numbers: tuple[ControlNumber, ...] = ()
    code: str = ""
    title: str = ""

    @property
    def text(self) -> str:
        """The name of the other record, as shown in a problem."""
        return self.code or self.title or " ".join(control.number for control in self.numbers)


class Relation(Frozen, frozen=True):
    """A note about another record, which becomes a link when that record is published."""

    label: str
    text: str
    target: Pointer


class Step(Frozen, frozen=True):
    """One name in a path, or one cell of a row's level columns."""

    name: str
    level: Level = Level()


class Placement(Frozen, frozen=True, kw_only=True):
    """Everything that a record says about its place in the tree."""

    nested_in: int | None = None  # the parent's index among the records of the same file
    parents: tuple[Pointer, ...] = ()  # a parent column, or 773
    path: tuple[Step, ...] = ()  # the ancestors, from the top
    own_step: str = ""  # the name by which other rows' paths call this unit
    series: tuple[str, ...] = ()
    series_records: tuple[Pointer, ...] = ()  # 830 $w
    under: str = ""  # the `under` setting of its file
    order: int | None = None  # its place in the archivist's order, within its file
    creates_groupings: bool = True
    below_row: int = 0  # a row of its sheet that it seems to hang from, though it does not name it

    @property
    def names_parent(self) -> bool:
        return bool(self.parents or self.path or self.under or self.nested_in is not None)


class Record(Frozen, frozen=True, kw_only=True):
    """A unit as one file describes it, with all that the later stages need and readers do not."""

    origin: Origin
    unit: Unit
    placement: Placement = Placement()
    is_local: bool = False  # `unit.reference` is declared a local identifier
    control: ControlNumber | None = None
    aliases: tuple[ControlNumber, ...] = ()  # other numbers by which pointers may name it
    biblionumber: str = ""  # Koha's number for it
    former_codes: tuple[str, ...] = ()
    relations: tuple[Relation, ...] = ()
    marks: frozenset[Mark] = frozenset()
    closed_until: tuple[DateSpan, ...] = ()
    not_open: bool = False  # described in public, but flagged as closed to readers
    withheld_files: tuple[str, ...] = ()  # files that it names for staff alone

    @property
    def scoped_number(self) -> str:
        """The control number with its agency, or else with the name of its file."""
        if self.control is None:
            return ""
        file = self.origin.file.rpartition("/")[2].rsplit(".", 1)[0].lower()
        return f"{self.control.agency or file} {self.control.number}"

    @property
    def is_live(self) -> bool:
        """Whether the record has not been deleted."""
        return Mark.DELETED not in self.marks

    @property
    def is_from_catalogue(self) -> bool:
        """Whether it comes from a catalogue, and not from a table or a finding aid.

        Those have an order; a catalogue exports in no order that means anything.
        """
        return self.placement.order is None


class Supplement(Frozen, frozen=True, kw_only=True):
    """A record that only adds to others, in any file: holdings, an event, a box, a translation.

    The lists in `unit` are added to each target's; its other values fill those that are blank.
    A supplement with any mark is withheld, and its targets are not.
    """

    origin: Origin
    targets: tuple[Pointer, ...]
    unit: Unit
    marks: frozenset[Mark] = frozenset()


class Skipped(Frozen, frozen=True):
    """Records that were read and are not units. `reason` is untranslated."""

    origin: Origin
    reason: str
    count: int = 1
