"""How fully each fonds is described."""

from collections import Counter, defaultdict

from msgspec import Struct

from legajo.model.elements import Element
from legajo.report.advice.essentials import ESSENTIALS, lacking
from legajo.screen.public import PublicNode
from legajo.screen.stage import Screening

MEASURED = (*ESSENTIALS, Element.SCOPE, Element.ACCESS)


class Completeness(Struct, frozen=True):
    """The number of a fonds' published descriptions that have each element.

    That of the loose units has no title.
    """

    title: str
    reference: str
    units: int
    stated: dict[str, int]


def completeness(screening: Screening) -> list[Completeness]:
    """Return the counts for each fonds, and one for all the loose units."""
    totals: Counter[PublicNode | None] = Counter()
    missing: dict[PublicNode | None, Counter[Element]] = defaultdict(Counter)
    for node, public in screening.shown.items():
        if node.records and (public.fonds or not public.children):  # not the institution
            totals[public.fonds] += 1
            stated = {*(note.element for note in node.unit.notes), *node.inherited}
            missing[public.fonds].update(lacking(node))
            missing[public.fonds].update({Element.SCOPE, Element.ACCESS} - stated)
    return [
        Completeness(
            title=fonds.unit.title if fonds else "",
            reference=fonds.full_reference if fonds else "",
            units=total,
            stated={element.value: total - missing[fonds][element] for element in MEASURED},
        )
        for fonds, total in totals.items()
    ]
