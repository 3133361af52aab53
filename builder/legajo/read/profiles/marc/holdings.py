"""A holdings record, which adds shelf marks, links and notes to the record that it belongs to."""

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.record import ControlNumber, Pointer, Record, Supplement
from legajo.model.unit import Coding, Note
from legajo.read.profiles.marc import links, privacy, shelving
from legajo.read.profiles.marc.manuals import MARC21
from legajo.read.profiles.marc.scripts import in_pairs
from legajo.read.profiles.marc.unit_builder import UnitBuilder
from legajo.read.raw import Field, TaggedRecord
from legajo.read.source import Source

# A supplement has no flag, so the restriction becomes a condition, which is not an open one.
_RESTRICTED = Note(Element.ACCESS, N_("Access is restricted."), coding=Coding.MESSAGE)
_CAPTIONS = ("853", "854", "855")
# Each field of numbers has its captions in one field, and its equivalent in words in another.
_ENUMERATIONS = {"863": ("853", "866"), "864": ("854", "867"), "865": ("855", "868")}


def read_holdings(whole: TaggedRecord, preceding: Record | None, source: Source) -> Supplement:
    """Make the supplement for a holdings record. `preceding` is the record before it."""
    record = privacy.public_part(whole, MARC21.maps, source)
    builder = UnitBuilder(record.origin, MARC21, source)
    for field, original in in_pairs(record):
        tag = field.tag
        if tag in _ENUMERATIONS:
            builder.add(_in_words(field, record))
        elif (tag >= "300" and tag not in _CAPTIONS) or tag in shelving.CALL_NUMBER_FIELDS:
            builder.add(field, original)
    if privacy.restricts_access(whole, source.settings.privacy):
        builder.notes.append(_RESTRICTED)
    return Supplement(
        origin=record.origin,
        targets=_targets(whole, preceding),
        unit=builder.unit(),
        marks=privacy.marks_of(whole),
    )


def _targets(record: TaggedRecord, preceding: Record | None) -> tuple[Pointer, ...]:
    """Return the pointer to the record that holdings belong to: by number, else `preceding`."""
    own = links.control_number(record.control("001")).number
    # Some systems export holdings under their record's number, with an older system's in 004.
    if preceding and preceding.control and preceding.control.number == own:
        return (Pointer("001", (preceding.control,)),)
    agency = record.control("003").strip()
    # 014 with first indicator 0 is the number of other holdings.
    linked = next(
        (field for field in record.tagged("014") if field.indicators[0] != "0"), Field("014")
    )
    for tag, text, its_agency in (
        ("004", record.control("004"), agency),
        ("LKR", record.first("LKR", "b"), ""),
        ("014", linked.first("a"), linked.first("b")),
    ):
        if (found := links.control_number(text)).number:
            return (Pointer(tag, (ControlNumber(found.number, found.agency or its_agency),)),)
    if preceding is None:
        return ()
    if preceding.control:
        return (Pointer("004", (preceding.control,)),)
    return (Pointer("004", preceding.aliases, preceding.unit.reference, preceding.unit.title),)


def _in_words(field: Field, record: TaggedRecord) -> Field:
    """Return a field of numbers as its equivalent in words.

    `853 $av.$i(year)` and `863 $a1-3$i1979-1983` make `v. 1-3 (1979-1983)`.
    """
    caption_tag, textual_tag = _ENUMERATIONS[field.tag]
    link = field.first("8").partition(".")[0]
    captions = next(
        (other for other in record.tagged(caption_tag) if other.first("8") == link), Field("")
    )

    def levels(codes: str) -> str:
        pairs = ((captions.first(code), value) for code, value in field.subfields if code in codes)
        return ", ".join(
            value if caption.startswith("(") else f"{caption} {value}".strip()
            for caption, value in pairs
        )

    numbers, dates = levels("abcdefgh"), levels("ijklm")
    text = f"{numbers} ({dates})" if numbers and dates else numbers or dates
    return Field(textual_tag, subfields=(("a", text), *(("z", note) for note in field.all("z"))))
