"""One bibliographic record to one unit."""

from msgspec import structs

from legajo.language import N_
from legajo.model.elements import Element
from legajo.model.heading import Heading
from legajo.model.location import ShelfMark
from legajo.model.record import ControlNumber, Placement, Record, Relation
from legajo.model.unit import DigitalObject, Link, Note, Unit
from legajo.read.containers.raw import Field, TaggedRecord
from legajo.read.marc import kind, links, privacy, shelving
from legajo.read.marc.dates import date_field, date_of
from legajo.read.marc.fields import LINKING_FIELDS
from legajo.read.marc.headings import headings_of
from legajo.read.marc.notes import notes_of
from legajo.read.marc.profile import Profile
from legajo.read.marc.punctuation import joined, trim
from legajo.read.source import Source
from legajo.text import one_line

_TITLE_SUBFIELDS = "abknps"
_READ_ELSEWHERE = ("001", "003", "005", "006", "007", "008")


def read_bibliographic(whole: TaggedRecord, profile: Profile, source: Source) -> Record:
    record = privacy.public_part(whole, profile.maps)
    fields = _Fields(record, profile, source)
    title_field = next(record.tagged("245"), Field("245"))
    skipped = title_field.indicators[1]
    unit = Unit(
        title=title_of(title_field),
        non_filing=int(skipped) if skipped in "123456789" else 0,
        reference=fields.reference,
        date=date_of(record, source),
        level=kind.level_of(record),
        material=kind.material_of(record),
        languages=kind.languages_of(record),
        notes=tuple(dict.fromkeys(fields.notes)),
        headings=tuple(dict.fromkeys(fields.headings)),
        shelf_marks=tuple(dict.fromkeys(fields.shelf_marks)),
        links=tuple(each for each in fields.resources if isinstance(each, Link)),
        digital_objects=tuple(each for each in fields.resources if isinstance(each, DigitalObject)),
    )
    own = links.control_number(record.control("001"))
    agency = record.control("003").strip() or own.agency
    return Record(
        origin=record.origin,
        unit=unit,
        placement=_placement(record, source),
        control=ControlNumber(own.number, agency) if own.number else None,
        aliases=_aliases(whole),
        relations=tuple(fields.relations),
        marks=privacy.marks_of(whole),
        not_open=any(field.indicators[0] == "1" for field in record.tagged("506")),
    )


def title_of(field: Field) -> str:
    title = ""
    for code, value in field.subfields:
        if code in _TITLE_SUBFIELDS:
            title = joined([title, value] if title else [value], " : " if code in "bk" else ". ")
        elif code == "h" and title and value[-1] in ":;=":  # `$h [graphic] :` leads to the rest
            title += f" {value[-1]}"
    return one_line(trim(title))


class _Fields:
    """Deals each public field out to the part of the unit that it belongs to."""

    def __init__(self, record: TaggedRecord, profile: Profile, source: Source) -> None:
        self.notes: list[Note] = []
        self.headings: list[Heading] = []
        self.shelf_marks: list[ShelfMark] = []
        self.resources: list[Link | DigitalObject] = []
        self.relations: list[Relation] = []
        self._record, self._profile, self._source = record, profile, source
        coded, code = shelving.reference_field(record) or (None, "")
        self.reference = " ".join(coded.all(code)) if coded else ""
        dated = (date_field(record) or (None,))[0]
        for field in record.fields:
            is_only_the_date = field is dated and not field.without("c").subfields
            if field is coded and field.tag == "024":
                self._deal(field.without(code))
            elif field.tag not in _READ_ELSEWHERE and not is_only_the_date:
                self._deal(field)
        if number := record.control("001").strip():
            self.notes.append(Note(Element.CATALOGUE, number, N_("Control number")))

    def _deal(self, field: Field) -> None:
        tag = field.tag
        if tag in self._profile.headings:
            self.headings += headings_of(field, self._profile.headings[tag])
        elif tag in LINKING_FIELDS:
            self.relations.append(links.relation_in(field))
        elif tag == "856" and (resources := list(links.resources_in(field))):
            self.resources += resources
        elif tag == "852" or tag in shelving.CALL_NUMBER_FIELDS:
            texts, rest = shelving.shelf_marks_in(field)
            self.shelf_marks += self._source.shelf_marks(texts, self._record.origin, tag)
            self.notes += notes_of(rest, self._profile.notes)
        else:
            self.notes += notes_of(
                field.without("c") if tag == "351" else field, self._profile.notes
            )


def _placement(record: TaggedRecord, source: Source) -> Placement:
    is_grouped = kind.is_archival_or_graphic(record)
    series = (
        trim(joined(field.all("anp"), ". "))
        for tag in (("830", "490", "440") if is_grouped else ())
        for field in record.tagged(tag)
    )
    pointers = (links.pointer_in(field) for field in record.tagged("773"))
    return Placement(
        parents=tuple(pointer for pointer in pointers if pointer.text),
        series=tuple(dict.fromkeys(filter(None, series))),
        under=source.settings.under,
        creates_groupings=is_grouped,
    )


def _aliases(record: TaggedRecord) -> tuple[ControlNumber, ...]:
    """035 and 010; and Koha's own record number, which its analytics point to."""
    numbers = [
        links.control_number(text) for field in record.tagged("035") for text in field.all("a")
    ]
    if lccn := record.first("010", "a"):
        numbers.append(structs.replace(links.control_number(lccn), agency="DLC"))
    if biblionumber := record.first("999", "c"):
        numbers.append(ControlNumber(biblionumber))
    return tuple(numbers)
