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
    """Return all the units, or else the named fonds and everything below it.

    A fonds is named by its code or its title; exactly, or else however it is punctuated.
    """
    if fonds is None:
        return archive.nodes
    names = {
        node: (node.full_reference, node.unit.reference, node.unit.title) for node in archive.fonds
    }
    key = lookup_key(fonds)
    found = [node for node in names if fonds and fonds == node.full_reference] or [
        node for node, own_names in names.items() if key and key in map(lookup_key, own_names)
    ]
    if len(found) != 1:
        offered = (found or archive.fonds)[:_CHOICES_SHOWN]
        choices = ", ".join(node.full_reference or node.unit.title for node in offered)
        raise BuildError(
            NO_SUCH_FONDS.at(Origin(), "--fonds", fonds, count=len(found), choices=choices)
        )
    return list(walk(found))
