"""The table of where each MARC authority field goes."""

from collections.abc import Iterator

from legajo.model.authority import ASPECT_NAMES
from legajo.read.profiles.marc.authority_fields import FACT_FIELDS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Field", "Goes to", "Label"
    for tag, slots in FACT_FIELDS.items():
        for slot in slots:
            codes = " ".join(f"`${code}`" for code in slot.subfields)
            yield f"{tag} {codes}", ASPECT_NAMES[slot.aspect], slot.label
