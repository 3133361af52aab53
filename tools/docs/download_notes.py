"""The table of where each element goes in EAD, CSV and Dublin Core."""

from collections.abc import Iterator

from legajo.export.atom_csv import NOTE_COLUMNS
from legajo.export.ead_notes import BLOCKS, IN_DID
from legajo.export.oai import NOTE_TERMS
from legajo.model.elements import ELEMENTS
from legajo.read.columns.targets import TEXTS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Element", "EAD", "CSV", "Dublin Core"
    for each in TEXTS.values():
        in_ead = IN_DID.get((each, None)) or BLOCKS.get(each, f'odd type="{each.value}"')
        in_csv, term = NOTE_COLUMNS.get(each, "generalNote"), NOTE_TERMS.get(each)
        yield " ".join(ELEMENTS[each]), f"`{in_ead}`", f"`{in_csv}`", f"`{term}`" if term else ""
