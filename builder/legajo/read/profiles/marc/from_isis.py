"""MARC 21 kept in ISIS, as ABCD and Catalis keep it."""

import re
from collections.abc import Sequence

from legajo.read.containers.isis.iso import LEADER_TAGS
from legajo.read.private_fields import PRIVATE_WHEN_FIRST_INDICATOR_0
from legajo.read.profiles.marc.profile import MarcProfile
from legajo.read.profiles.marc.records import read_marc
from legajo.read.profiles.numbered import NumberedProfile, subfields
from legajo.read.raw import (
    Field,
    FieldMaker,
    MarcRecords,
    NumberedRecord,
    NumberedRecords,
    TaggedRecord,
)
from legajo.read.source import Source

_CATALIS_LEADER_TAGS = 900
_POSITIONS = (5, 6, 7, 8, 9, 17, 18, 19)
_BLANK_LEADER = "00000n   a2200000   4500"
_WITH_SUBFIELDS = re.compile(r"[0-9#_\\ ]{0,2}\^[a-z0-9]", re.IGNORECASE)  # `10^aTitle`
_WITH_INDICATORS = re.compile(r"[0-9#_ ]{2}\^a")  # `1#^aLuna, Ana`
_INDICATORS_THEN_TEXT = re.compile(r"[0-9#_][#_]|[#_][0-9]")  # `1#Luna, Ana`
_HEADINGS = (100, 110, 111, 130, 150, 151)


def profile_for(marc_profiles: Sequence[MarcProfile]) -> NumberedProfile:
    """Make the profile that turns numbered fields into MARC, and reads that with these."""

    def read(database: NumberedRecords, source: Source) -> None:
        records = (tagged(record, source.field_maker) for record in database.as_marc)
        read_marc(MarcRecords(records), marc_profiles, source)

    return NumberedProfile(tuple(profile.setting for profile in marc_profiles), recognises, read)


def recognises(database: NumberedRecords) -> bool:
    """Tell whether most of a database's records are MARC."""
    return sum(map(_is_marc, database.as_stored)) * 2 > len(database.as_stored)


def _is_marc(record: NumberedRecord) -> bool:
    has_leader = bool(_leader_code(record, 6) and _leader_code(record, 7))
    return has_leader or any(map(_WITH_SUBFIELDS.match, record.all(245))) or _is_authority(record)


def _is_authority(record: NumberedRecord) -> bool:
    """Tell whether a record has a heading and no title or description.

    Files of references have no leader to say so: only a heading and its other forms.
    """
    tags = {tag for tag, text in record.fields if _WITH_INDICATORS.match(text)}
    return bool(tags.intersection(_HEADINGS)) and not any(map(record.all, (245, 260, 264, 300)))


def _leader_code(record: NumberedRecord, position: int) -> str:
    """Return one position of the leader, from the field that ABCD or Catalis keeps it in.

    Catalis uses 9XX; a library's own 9XX is told by holding more than one character.
    """
    texts = record.all(LEADER_TAGS + position) + record.all(_CATALIS_LEADER_TAGS + position)
    codes = [text.strip().lower() for text in texts if len(text.strip()) == 1]
    # Of two values, the one that withholds the record counts.
    withholding = {5: "d", 19: "s"}.get(position)
    return withholding if withholding and withholding in codes else "".join(codes[:1]).strip("#_")


def tagged(record: NumberedRecord, maker: FieldMaker) -> TaggedRecord:
    """Rewrite a numbered record as MARC, with a leader made from its fields."""
    leader = list(_BLANK_LEADER)
    if _is_authority(record):
        leader[6] = "z"
    for position in _POSITIONS:
        leader[position] = _leader_code(record, position) or leader[position]
    if record.is_deleted:
        leader[5] = "d"
    # ISIS keeps fields in the order in which they were last edited.
    ordered = sorted(record.fields, key=lambda field: field[0])
    fields = tuple(
        _field(tag, text, maker)
        for tag, text in ordered
        if tag < 1000 and not (tag - _CATALIS_LEADER_TAGS in _POSITIONS and len(text) < 2)
    )
    return TaggedRecord(record.origin, "".join(leader), fields)


def _field(tag: int, text: str, maker: FieldMaker) -> Field:
    """Make a MARC field from text whose indicators and first `^a` may be missing."""
    name = f"{tag:03d}"
    if tag < 10:
        return maker.control_field(name, text.replace("#", " ") if tag > 5 else text)
    size = text.index("^") if "^" in text[:3] else 0
    is_private = name in PRIVATE_WHEN_FIRST_INDICATOR_0 and re.match("0[ 0-9]", text)
    if not size and (_INDICATORS_THEN_TEXT.match(text) or is_private):
        size = 2
    indicators, rest = text[:size], text[size:]
    if size == 1 and 648 <= tag <= 655:
        indicators = " " + indicators  # the editor trimmed the blank first indicator
    if tag == 10:
        rest = rest.replace("#", " ")
    parts = subfields(rest, trimmed=not maker.is_verbatim)
    return maker.data_field(name, indicators, ((code.strip("*"), value) for code, value in parts))
