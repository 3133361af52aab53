"""Adds holdings, events, boxes and translations to the records that they point to."""

from collections.abc import Iterable, Iterator

from msgspec import structs

from legajo.arrange.register import Register
from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Pointer, Record, Supplement
from legajo.model.tree import Node
from legajo.model.unit import Unit

NO_TARGET = ProblemKind(
    "supplement-unmatched",
    Severity.WARNING,
    N_("This record adds to another, but {count} records have that number. It was left out."),
    N_("Put the record that it belongs to in records/, with a number that no other has."),
)


def join_supplements(
    supplements: Iterable[Supplement], register: Register
) -> Iterator[tuple[Supplement, bool]]:
    """Add each supplement to its units, and yield it with whether it was joined.

    One with a mark never is.
    """
    for supplement in supplements:
        if supplement.marks:
            yield supplement, False
            continue
        is_joined = False
        for pointer in supplement.targets or (Pointer(""),):
            found = _targets(supplement, pointer, register)
            if len(found) == 1:
                found[0].unit = with_additions(found[0].unit, supplement.unit)
                is_joined = True
            else:
                problem = NO_TARGET.at(
                    supplement.origin, pointer.field, pointer.text, count=len(found)
                )
                register.problems.append(problem)
        yield supplement, is_joined


def _targets(supplement: Supplement, pointer: Pointer, register: Register) -> list[Node]:
    """Return the units that one of a supplement's pointers may mean."""
    asker = Record(origin=supplement.origin, unit=supplement.unit)
    found = next(filter(None, register.pointed_at(pointer, asker, None)), [])
    # Catalogues that repeat a number export each record's holdings just after it.
    here = supplement.origin
    before = [n for n in found if n.origin.file == here.file and 0 < n.origin.record < here.record]
    return before[-1:] or found or (register.with_title(pointer.title) if pointer.title else [])


def with_additions(unit: Unit, more: Unit) -> Unit:
    """Return the unit with its lists extended and its blanks filled from another.

    Nothing that the unit says is replaced.
    """
    titled = unit if unit.title else more
    lists = {
        name: tuple(dict.fromkeys(getattr(unit, name) + getattr(more, name)))
        for name in unit.__struct_fields__
        if isinstance(getattr(unit, name), tuple) and name != "rich_title"
    }
    return structs.replace(
        unit,
        title=titled.title,
        rich_title=titled.rich_title,
        non_filing=titled.non_filing,
        reference=unit.reference or more.reference,
        date=unit.date if unit.date.text else more.date,
        level=unit.level or more.level,
        material=unit.material or more.material,
        **lists,
    )
