"""Reports the subfields whose code is no letter or digit, since no table can place their text."""

from collections.abc import Iterator
from string import ascii_lowercase, digits

from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.unit import Unit
from legajo.read.raw import TaggedRecord

ODD_CODE = ProblemKind(
    "marc-subfield-odd-code",
    Severity.WARNING,
    N_("MARC has no such subfield code, so this text may be missing from the page."),
    N_("Type its code after the delimiter."),
)

_CODES = frozenset(ascii_lowercase + digits)


def odd_codes(record: TaggedRecord, unit: Unit) -> Iterator[Problem]:
    """Yield a warning for each one that no note shows. The record must have only public fields."""
    for field in record.fields:
        for code, value in field.subfields:
            if code not in _CODES and not any(value in note.text for note in unit.notes):
                yield ODD_CODE.at(record.origin, f"{field.tag} ${code}", value)
