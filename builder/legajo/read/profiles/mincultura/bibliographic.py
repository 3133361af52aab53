"""A bibliographic worksheet, rewritten as a standard MARC 21 record and mapped as one."""

import re
from collections.abc import Iterator, Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Record, Skipped
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.containers.caret_text.subfields import field_of
from legajo.read.profiles.marc.bibliographic import read_bibliographic
from legajo.read.profiles.marc.privacy import marks_of
from legajo.read.profiles.mincultura import coded, rules
from legajo.read.profiles.mincultura import worksheet_fields as table
from legajo.read.profiles.mincultura.omissions import Omissions
from legajo.read.profiles.mincultura.recognition import describes_a_document, is_fixed_field
from legajo.read.raw import Field, NumberedRecord, TaggedRecord, control_field
from legajo.read.source import Source
from legajo.text.comparing import fold

NOT_A_WORKSHEET = ProblemKind(
    "mincultura-no-description",
    Severity.ERROR,
    N_("These fields do not describe a document: they have no title (245)."),
    N_(
        "Add the title, or join them to their record. If this is an artist's file, set its profile "
        "to mincultura-music, mincultura-stage or mincultura-visual-arts in legajo.toml."
    ),
)
UNKNOWN_STATUS = ProblemKind(
    "mincultura-status",
    Severity.WARNING,
    N_("The manual has no such record status, so the record is withheld."),
    N_("Write ^an for a new record, ^ac for a corrected one or ^ad for a deleted one."),
)

_ESSENTIAL = (2, 8, 245)
_SINGLE = (2, 3, 5, 8, 100, 110, 111, 130, 240, 245)
_MARC21_LEADER = re.compile(r"[\d_ ]{5}[a-z]{3}.{16}")  # `00000nam a2200000 a 4500`
_PURCHASE = re.compile(rf"\b{any_of('marc', 'acquisition', 'purchase')}")
_FAMILY = re.compile(any_of("marc", "names", "family"))


def read_worksheets(records: Sequence[NumberedRecord], source: Source) -> None:
    """Add each worksheet to the reading, and count the records that are not worksheets."""
    source.reading.profile = table.PROFILE.name
    omissions = Omissions(source)
    for record in records:
        if describes_a_document(record) and any(tag >= 100 for tag, _ in record.fields):
            source.reading.records.append(_read(record, omissions, source))
        elif record.is_deleted or not record.fields:
            source.reading.skipped.append(Skipped(record.origin, N_("empty or deleted records")))
        else:
            source.lose(NOT_A_WORKSHEET.at(record.origin))


def _read(record: NumberedRecord, omissions: Omissions, source: Source) -> Record:
    """Rewrite a worksheet's allowed fields as MARC 21, and read that."""
    whole = TaggedRecord(record.origin, "", tuple(_fields(record)))
    origin = structs.replace(record.origin, control_number=whole.control("001"))
    leader_codes, fixed_codes = (next(whole.tagged(tag), Field(tag)) for tag in ("002", "008"))
    picture = coded.picture_field(leader_codes, whole.first("245", "h"), whole.first("300", "a"))
    leader = coded.leader_of(leader_codes, bool(picture), bool(record.all(773)))
    fields = [control_field(tag, whole.control(tag)) for tag in ("001", "003")]
    fields += filter(None, (picture, coded.fixed_field(fixed_codes, leader)))
    title = next(whole.tagged("245"), None)
    for field in whole.fields:
        if field.tag == "245" and field is not title:
            fields.append(Field("246", "  ", field.subfields))
        elif int(field.tag) in table.ALLOWED:
            fields += _standard(_public(field, omissions, origin))
        elif int(field.tag) not in table.CODED:
            omissions.add(origin, field.tag)
    if not record.is_deleted:
        rules.check_fields(record, _ESSENTIAL, _SINGLE, source)
        rules.check_codes(leader_codes, fixed_codes, origin, source)
    read = read_bibliographic(TaggedRecord(origin, leader, tuple(fields)), table.PROFILE, source)
    marks = {*read.marks, *_marks(structs.replace(whole, leader=leader), source)}
    if record.is_deleted:
        marks.add(Mark.DELETED)
    return structs.replace(read, marks=frozenset(marks))


def _fields(record: NumberedRecord) -> Iterator[Field]:
    """Yield a worksheet's fields, mending the known mix-ups of 001, 002, 008 and 009."""
    for tag, text in record.fields:
        if tag == 2 and _MARC21_LEADER.fullmatch(text):
            text = f"^a{text[5]}^b{text[6]}^c{text[7]}^d{text[8]}"
        elif tag == 2 and "^" not in text and any(map(str.isdigit, text)):
            tag = 1  # the blank worksheets call 002 the identification number
        elif tag == 9 and is_fixed_field(text):  # as one of the manual's examples has it
            tag = 8
        if (field := field_of(tag, text)).subfields:
            yield field


def _marks(whole: TaggedRecord, source: Source) -> Iterator[Mark]:
    """Yield the marks that MARC 21's fields and the status in 002 `^a` give a worksheet."""
    yield from marks_of(whole)  # a field that is not published may still withhold
    for field in whole.tagged("002"):
        status = coded.code_in(field, "a")
        if status == "d":
            yield Mark.DELETED
        elif status and status not in list(coded.LEADER_CODES["a"]):
            source.report(UNKNOWN_STATUS.at(whole.origin, "002 ^a", status))
            yield Mark.UNKNOWN_STATUS


def _public(field: Field, omissions: Omissions, origin: Origin) -> Field:
    """Return a field without the subfields that could name a price, a supplier or a contact."""
    tag = int(field.tag)
    if tag == 541 and _PURCHASE.search(fold(" ".join(field.all("ac")))):
        field = field.without("a")  # the source of a purchase is a supplier
    if allowed := table.ONLY_SUBFIELDS.get(tag):
        return omissions.keep(field, allowed, table.STAFF_SUBFIELDS.get(tag, ""), origin)
    return field


def _standard(field: Field) -> Iterator[Field]:
    """Yield the field as MARC 21 would have it, after a note for any remarks in a name."""
    tag, (first, second), name = int(field.tag), tuple(field.indicators), field.first("a")
    if tag in (100, 600, 700) and first == "3" and "," in name and not _FAMILY.search(fold(name)):
        first = "1"  # the manual's examples give 3 to persons
    if tag == 245 and second in "123456789" and name[int(second) - 1 :][:2].isalnum():
        second = "0"  # filing cannot start within a word
    if tag == 100 and (remarks := field.all("fg")):  # about the work or the copy, not the name
        yield Field("500", subfields=(("a", ", ".join(remarks)),))
        field = field.without("fg")
    if subfields := tuple(_punctuated(field.subfields, table.PUNCTUATION.get(tag, {}))):
        yield Field(table.RETAGGED.get(tag, field.tag), first + second, subfields)


def _punctuated(
    subfields: Sequence[tuple[str, str]], punctuation: dict[str, str]
) -> Iterator[tuple[str, str]]:
    """Yield the subfields, each ending in the punctuation that goes before the next."""
    for index, (code, value) in enumerate(subfields, 1):
        following, text = subfields[index] if index < len(subfields) else ("", " ")
        ending = punctuation.get(following, "")
        is_punctuated = value[-1] in ",;:=+/" or value.endswith(ending) or text[0] in "+(;:"
        yield code, value if is_punctuated else value + ending
