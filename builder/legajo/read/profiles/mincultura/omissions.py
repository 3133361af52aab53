"""Leaves out the fields and subfields that the manual's lists do not allow, and says so."""

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.raw import Field
from legajo.read.source import Source

NOT_ALLOWED = ProblemKind(
    "mincultura-not-published",
    Severity.WARNING,
    N_("This field or subfield is not among those that may be published. It was left out."),
    N_("If readers should see it, move its text to a field that the manual defines for it."),
)


class Omissions:
    """The reporter of what is left out: once in a file for each field, and never its value."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._reported: set[str] = set()

    def add(self, origin: Origin, where: str) -> None:
        """Report that a field or subfield, such as `541 ^f`, was left out."""
        if where not in self._reported:
            self._reported.add(where)
            self._source.report(NOT_ALLOWED.at(origin, where))

    def keep(self, field: Field, allowed: str, known: str, origin: Origin) -> Field:
        """Return the field with its allowed subfields, and report the others.

        Those `known` to be for staff go unreported.
        """
        others = "".join(code for code, _ in field.subfields if code not in allowed)
        for code in others:
            if code not in known:
                self.add(origin, f"{field.tag} ^{code}")
        return field.without(others)
