"""The table of the MARC field that each element is exported to."""

from collections.abc import Iterator

from legajo.export.marc_fields import BNMM, FOR_THE_CATALOGUE, STANDARD
from legajo.model.elements import ELEMENTS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Element", "In `catalog`", "With the BNMM profile", "In `marcxml`"
    for element in STANDARD:
        places = (table[element] for table in (FOR_THE_CATALOGUE, BNMM, STANDARD))
        cells = (f"{p.tag} {p.indicators.replace(' ', '#')} `${p.code}`" for p in places)
        yield " ".join(ELEMENTS[element]), *cells
