"""How the columns of a table were read, and why."""

from enum import StrEnum

from legajo.model.frozen import Frozen
from legajo.model.problem import Origin


class Basis(StrEnum):
    """What a column's meaning rests on. The values are public, in the JSON report."""

    SET = "set"  # legajo.toml says so
    KNOWN = "known"  # its header is a known one, and its values agree
    INFERRED = "inferred"  # its header's words and its values point one way
    RECORDED = "recorded"  # an earlier build read it so
    PRIVATE = "private"
    TECHNICAL = "technical"
    UNKNOWN = "unknown"


class Meaning(Frozen, frozen=True):
    """A value of the `columns` setting, or none, with the label that its cells are shown under."""

    target: str = ""
    label: str = ""

    @property
    def is_left_out(self) -> bool:
        return self.target in ("", "private")


class Reason(Frozen, frozen=True):
    """One clause of an explanation. `message` is untranslated, and `details` fill it."""

    message: str
    details: tuple[tuple[str, str | int], ...] = ()


def because(message: str, **details: str | int) -> Reason:
    return Reason(message, tuple(details.items()))


class Verdict(Frozen, frozen=True):
    """A meaning, with its grounds."""

    meaning: Meaning
    basis: Basis
    reasons: tuple[Reason, ...] = ()


class ColumnReading(Frozen, frozen=True):
    """How one column was read. `name` is its header, numbered if its sheet repeats it."""

    name: str
    number: int  # from 1; 0 for what is not a column of the sheet, such as a form's heading
    verdict: Verdict
    sample: str = ""
    first_release: Meaning = Meaning()  # how the release that kept no record read it
    cells: tuple[str, ...] = ()  # those of the first rows, blanks included


class TableReading(Frozen, frozen=True):
    """How one table was read. `origin` is its first row of headers."""

    origin: Origin
    profile: str
    columns: tuple[ColumnReading, ...]
