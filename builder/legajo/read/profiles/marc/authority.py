"""One authority record (leader/06 `z`)."""

from collections.abc import Iterator

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.authority import Aspect, Authority, AuthorityRecord, Fact, SeeAlso
from legajo.model.columns import Meaning
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.heading import Heading, HeadingKind, Role
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.model.unit import Link
from legajo.notation.coordinates import point_among
from legajo.notation.dates import parse_range
from legajo.read.columns.recorded import may_publish
from legajo.read.profiles.marc import privacy
from legajo.read.profiles.marc.authority_fields import (
    FACT_FIELDS,
    KINDS,
    REFERENCE_FIELDS,
    RELATIONS,
)
from legajo.read.profiles.marc.dates import hyphenated
from legajo.read.profiles.marc.headings import HeadingSlot, as_identifier, headings_of
from legajo.read.profiles.marc.punctuation import joined, trim
from legajo.read.profiles.marc.resources import resources_in
from legajo.read.profiles.marc.scripts import in_pairs
from legajo.read.profiles.marc.titles import without_controls
from legajo.read.raw import Field, TaggedRecord
from legajo.read.source import Source

NO_HEADING = ProblemKind(
    "marc-authority-without-heading",
    Severity.WARNING,
    N_("This authority record has no heading (1XX), so nothing can cite it. It was left out."),
    N_("Give it a heading in the catalogue, or delete it."),
)

_DELETED = "dsx"  # leader/05: outright, split into several headings, or replaced by one
_REFERENCES = ("b", "c", "g")  # 008/09


def read_authority(whole: TaggedRecord, source: Source) -> None:
    """Add an authority record to the reading, or count it as skipped if it has no heading."""
    record = without_controls(privacy.public_part(whole, lambda _: False, source))
    fields = [field for field, _ in in_pairs(record)]
    marks = privacy.marks_of(whole)
    if whole.leader[5].lower() in _DELETED:
        marks |= {Mark.DELETED}
    names = [heading for _, heading in _headings(fields, "1")]
    if not names:
        if not marks:  # a deletion is often sent as a bare number
            source.report(NO_HEADING.at(record.origin, "1XX"))
        source.reading.skipped.append(Skipped(record.origin, N_("authorities with no heading")))
        return
    name = names[0].text
    # `$w/3` set to `a` asks that the reference not be displayed.
    traced = (heading for field, heading in _headings(fields, "4") if field.first("w")[3:4] != "a")
    variants = (heading.text for heading in (*names, *traced) if heading.text != name)
    resources = (resource for field in record.tagged("856") for resource in resources_in(field))
    facts = (fact for field in fields for fact in _facts(field))
    authority = Authority(
        name=name,
        kind=names[0].kind,
        variants=tuple(dict.fromkeys(variants)),
        dates=_dates(record),
        facts=tuple(dict.fromkeys((*facts, *_coordinates(record, source)))),
        see_also=tuple(dict.fromkeys(_see_also(fields))),
        links=tuple(resource for resource in resources if isinstance(resource, Link)),
    )
    source.reading.authorities.append(
        AuthorityRecord(
            origin=record.origin,
            authority=_referred(authority, record, is_live=not marks),
            identifiers=_identifiers(record),
            marks=marks,
        )
    )


def _coordinates(record: TaggedRecord, source: Source) -> Iterator[Fact]:
    """Yield the centre of each 034."""
    meaning = Meaning(Element.OTHER_DETAILS.value, labels.COORDINATES)
    for field in record.tagged("034"):
        text = " ".join(field.first(code) for code in "defg")
        point = point_among([(labels.CODED_COORDINATES, text)])
        if point and may_publish("034", meaning, text, source):
            yield Fact(Aspect.PLACES, f"{point.latitude}, {point.longitude}", labels.COORDINATES)


def _headings(fields: list[Field], hundred: str) -> Iterator[tuple[Field, Heading]]:
    """Yield the headings, each with its field, whose tags begin with the digit `hundred`."""
    for field in fields:
        if field.tag[0] == hundred and field.tag[1:2] != "9":  # X9X is local
            kind = KINDS.get(field.tag[1:], HeadingKind.NAME)
            slot = HeadingSlot(kind, Role.SUBJECT, "j" if field.tag[1:] == "11" else "e")
            yield from ((field, heading) for heading in headings_of(field, slot))


def _see_also(fields: list[Field]) -> Iterator[SeeAlso]:
    """Yield the references in 5XX, but for those that ask not to be displayed."""
    for field, heading in _headings(fields, "5"):
        control = field.first("w")
        if control[3:4] != "a":
            label = trim(field.first("i")) or RELATIONS.get(control[:1], heading.relation)
            yield SeeAlso(heading.text, label, identifier=heading.identifier)


def _referred(authority: Authority, record: TaggedRecord, *, is_live: bool) -> Authority:
    """Return the authority with the headings that it refers to, if it is a reference record.

    A reference to one heading is a variant of it; one to several leads to each.
    """
    if record.control("008")[9:10] not in _REFERENCES:
        return authority
    targets = [
        trim(text).replace("--", " — ")
        for field in record.tagged(*REFERENCE_FIELDS)
        for text in field.all(REFERENCE_FIELDS[field.tag])
    ]
    # A withdrawn reference keeps its own name, or its mark would fall on the heading in use.
    if len(targets) == 1 and is_live:
        variants = (authority.name, *authority.variants)
        return structs.replace(authority, name=targets[0], variants=variants)
    leads = (SeeAlso(target, N_("Search under")) for target in targets)
    return structs.replace(authority, see_also=(*authority.see_also, *leads))


def _facts(field: Field) -> Iterator[Fact]:
    for slot in FACT_FIELDS.get(field.tag, ()):
        if text := joined(field.all(slot.subfields), slot.separator):
            period = " – ".join(hyphenated(field.first(code)) for code in "st").strip()
            is_dated = field.tag.startswith("3") and field.tag != "360" and field.first("st")
            yield Fact(slot.aspect, f"{text} ({period})" if is_dated else text, slot.label)


def _dates(record: TaggedRecord) -> DateSpan:
    """Return the dates in 046.

    They are birth and death, else establishment and termination, else activity, else creation.
    """
    for codes in ("fg", "qr", "st", "kl"):
        start, end = (hyphenated(record.first("046", code)) for code in codes)
        if start or end:
            return parse_range(start, end)[0]
    return DateSpan()


def _identifiers(record: TaggedRecord) -> tuple[str, ...]:
    """Return the numbers by which a heading's `$0` or `$9` may cite this record."""
    number, agency = record.control("001").strip(), record.control("003").strip()
    lccn = record.first("010", "a")
    found = [
        number,
        number and agency and f"({agency}){number}",
        lccn and f"(DLC){lccn}",
        *(text for field in record.tagged("024", "035") for text in field.all("a01")),
    ]
    return tuple(dict.fromkeys(as_identifier(text) for text in found if text))
