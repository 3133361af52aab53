"""What is wrong, where, and what to do about it."""

from enum import StrEnum

from legajo.model.frozen import Frozen


class Severity(StrEnum):
    ERROR = "error"  # records would be lost: the build stops
    WARNING = "warning"  # published, with a doubt
    ADVICE = "advice"  # good cataloguing; never fails a build


class Origin(Frozen, frozen=True):
    """A place in the archive's files. `file` is relative to the archive; numbers start at 1."""

    file: str = ""
    sheet: str = ""
    row: int = 0
    record: int = 0
    line: int = 0
    control_number: str = ""


class ProblemKind(Frozen, frozen=True):
    """A kind of problem, declared beside the code that finds it.

    `code` is public and never changes. `message` and `remedy` are untranslated, and may hold
    `{placeholders}` for a problem's details.
    """

    code: str
    severity: Severity
    message: str
    remedy: str

    def at(
        self, origin: Origin, field: str = "", value: str = "", **details: "str | int | Origin"
    ) -> "Problem":
        """Return a problem of this kind at a place. `details` fill the placeholders."""
        return Problem(self, origin, field, value, tuple(details.items()))


class Problem(Frozen, frozen=True):
    """One occurrence of a `ProblemKind`, with the field and the value at fault."""

    kind: ProblemKind
    origin: Origin
    field: str = ""
    value: str = ""
    details: tuple[tuple[str, str | int | Origin], ...] = ()

    @property
    def is_error(self) -> bool:
        return self.kind.severity is Severity.ERROR


class BuildError(Exception):
    """A failure that stops the work in hand. Its problems are reported; no traceback is."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
