"""880: a field again, in its original script."""

from collections.abc import Iterator

from legajo.read.profiles.marc.privacy import linkage
from legajo.read.raw import Field, TaggedRecord


def in_pairs(record: TaggedRecord) -> Iterator[tuple[Field, Field | None]]:
    """Yield each field, followed by its 880s under its own tag and indicators.

    With an 880 comes the field that it renders; with any other, None. An 880 that renders none
    stands as a field itself.
    """
    regular = [field for field in record.fields if field.tag != "880"]
    renderings: dict[Field, list[Field]] = {}
    alone = []
    for field in record.tagged("880"):
        tag, occurrence = linkage(field)
        same_tag = [other for other in regular if other.tag == tag]
        paired = [other for other in same_tag if occurrence and linkage(other)[1] == occurrence]
        if original := next(iter(paired or (same_tag if len(same_tag) == 1 else ())), None):
            indicators = original.indicators if paired else field.indicators
            renderings.setdefault(original, []).append(Field(tag, indicators, field.subfields))
        else:
            is_data_field = len(tag) == 3 and tag >= "010"
            alone.append(Field(tag, field.indicators, field.subfields) if is_data_field else field)
    for field in regular:
        yield field, None
        yield from ((rendering, field) for rendering in renderings.get(field, ()))
    yield from ((field, None) for field in alone)
