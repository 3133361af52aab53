"""Which units an export holds: all, or those of one fonds."""

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.model.tree import walk
from legajo.notation.codes import lookup_key
from legajo.screen.public import PublicArchive, PublicNode

NO_SUCH_FONDS = ProblemKind(
    "export-fonds",
    Severity.ERROR,
    N_("This must name exactly one published fonds; it names {count}."),
    N_("Use one of: {choices}"),
)

_CHOICES_SHOWN = 20


def chosen_units(archive: PublicArchive, fonds: str | None) -> list[PublicNode]:
    """A fonds is named by its code or its title; exactly, or else however it is punctuated."""
    if fonds is None:
        return archive.nodes
    names = {
        each: (each.full_reference, each.unit.reference, each.unit.title) for each in archive.fonds
    }
    key = lookup_key(fonds)
    found = [each for each in names if fonds and fonds == each.full_reference] or [
        each for each, own in names.items() if key and key in map(lookup_key, own)
    ]
    if len(found) != 1:
        offered = (found or archive.fonds)[:_CHOICES_SHOWN]
        choices = ", ".join(each.full_reference or each.unit.title for each in offered)
        raise BuildError(
            NO_SUCH_FONDS.at(Origin(), "--fonds", fonds, count=len(found), choices=choices)
        )
    return list(walk(found))
