"""What a MARC record says of its own publication, and which of its fields are for staff."""

from collections.abc import Callable

from msgspec import structs

from legajo.model.record import Mark
from legajo.read.private_fields import PRIVATE_SUBFIELDS, PRIVATE_WHEN_FIRST_INDICATOR_0
from legajo.read.raw import Field, TaggedRecord
from legajo.text.comparing import fold


def marks_of(record: TaggedRecord) -> frozenset[Mark]:
    """Return the marks that the leader, Aleph's STA and DEL, or Koha's 942 give a record."""

    def words(tag: str, codes: str = "a") -> set[str]:
        texts = (text for field in record.tagged(tag) for text in (field.data, *field.all(codes)))
        return {word for text in texts for word in fold(text).split()}

    status = words("STA")
    marks = set()
    if record.leader[5] in "dD" or "deleted" in status or "y" in words("DEL"):
        marks.add(Mark.DELETED)
    # Koha writes 1; older versions and other loaders write a word.
    koha = words("942", "n") - {"0", "no", "n", "false"}
    if record.leader[19] in "sS" or "suppressed" in status or koha:
        marks.add(Mark.SUPPRESSED)
    return frozenset(marks)


def restricts_access(record: TaggedRecord) -> bool:
    """Tell whether a 506 has first indicator 1, in either script."""
    return any(
        field.indicators[0] == "1" and (field.tag == "506" or linkage(field)[0] == "506")
        for field in record.tagged("506", "880")
    )


def public_part(record: TaggedRecord, is_mapped: Callable[[str], bool]) -> TaggedRecord:
    """Return the record without its staff fields. A profile sees nothing else of it.

    `is_mapped` tells whether the profile publishes a local tag.
    """

    def is_private(tag: str, field: Field) -> bool:
        # 886 wraps a field of another format, which may be any of these.
        is_local = not tag.isdigit() or tag.startswith(("59", "886", "9"))
        is_flagged = tag in PRIVATE_WHEN_FIRST_INDICATOR_0 and field.indicators[0] == "0"
        return is_flagged or (is_local and not is_mapped(tag))

    private = [
        field for field in record.fields if field.tag != "880" and is_private(field.tag, field)
    ]
    private_pairs = {(field.tag, linkage(field)[1]) for field in private}
    public = []
    for field in record.fields:
        tag = field.tag
        if tag == "880":
            tag, occurrence = linkage(field)
            # With no $6 there is no telling which field it renders.
            if (not tag and private) or {(tag, occurrence), (tag, "")} & private_pairs:
                continue
            if not tag:
                public.append(field.without("x"))
                continue
        if not is_private(tag, field):
            public.append(
                field.without(PRIVATE_SUBFIELDS[tag]) if tag in PRIVATE_SUBFIELDS else field
            )
    return structs.replace(record, fields=tuple(public))


def linkage(field: Field) -> tuple[str, str]:
    """Return the tag and the occurrence number in `$6 245-01/(N`."""
    tag, _, rest = field.first("6").partition("-")
    return tag.strip().upper(), rest.partition("/")[0].strip().lstrip("0")
