"""The table of the MARC 21 field that each UNIMARC field is read as."""

from collections.abc import Iterator

from legajo.read.profiles.unimarc.fields import FIELDS, Equivalent


def rows() -> Iterator[tuple[str, ...]]:
    yield "UNIMARC", "Name", "MARC 21", "Subfields"
    tags: dict[Equivalent, list[str]] = {}
    for tag, equivalent in sorted(FIELDS.items()):
        tags.setdefault(equivalent, []).append(tag)
    for equivalent, own in tags.items():
        codes = (old if old == new else f"{old}→{new}" for old, new in equivalent.codes.items())
        yield ", ".join(own), equivalent.name, equivalent.tag, " ".join(codes)
