"""The table of where each MARC 21 field goes, and the rows that other manuals' tables share."""

from collections.abc import Iterator, Mapping

from legajo.model.elements import ELEMENTS, Element
from legajo.read.profiles.marc.constants import LINKS
from legajo.read.profiles.marc.fields import LINKING_FIELDS, NoteSlot
from legajo.read.profiles.marc.headings import HeadingSlot
from legajo.read.profiles.marc.manuals import MARC21
from legajo.read.profiles.marc.rules import Rules


def rows() -> Iterator[tuple[str, ...]]:
    linking = {
        tag: (
            *(NoteSlot(Element.RELATED, text, second=n) for n, text in LINKS.get(tag, {}).items()),
            NoteSlot(Element.RELATED, label),
        )
        for tag, label in LINKING_FIELDS.items()
    }
    return field_rows({**MARC21.notes, **linking}, MARC21.headings)


def field_rows(
    notes: Mapping[str, tuple[NoteSlot, ...]], headings: Mapping[str, HeadingSlot]
) -> Iterator[tuple[str, ...]]:
    """Yield the table of where each field's notes and headings go."""
    yield "Field", "Goes to", "Label"
    for tag in sorted({*notes, *headings}):
        if tag in headings:
            yield tag, f"Access point: {headings[tag].kind}, as {headings[tag].role}", ""
        for slot in notes.get(tag, ()):
            conditions = (
                "".join(f"`${code}` " for code in slot.subfields),
                slot.first and f"(first indicator {slot.first.strip() or 'blank'})",
                slot.second and f"(second indicator {slot.second})",
                "" if slot.in_archival else "(unless archival or graphic)",
            )
            elements = " and ".join(" ".join(ELEMENTS[e]) for e in (slot.element, slot.also) if e)
            yield " ".join((tag, *conditions)), elements, slot.label


def rule_rows(rules: Rules) -> Iterator[tuple[str, ...]]:
    """Yield the table of a cataloguing manual's rules."""

    def written(name: str) -> str:
        return " ".join((name[:3], *(f"`${code}`" for code in name[3:])))

    yield "Rule", "Fields"
    for rule, names in (
        ("Essential (a subfield, where its field is present)", rules.essential),
        ("Essential in graphic records", rules.essential_in_graphics),
        ("Not repeatable", rules.unrepeatable),
        *((f"At most {limit} characters", (name,)) for name, limit in rules.longest),
    ):
        if names:
            yield rule, ", ".join(map(written, names))
