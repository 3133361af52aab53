"""Rewrites a UNIMARC record as MARC 21, by the table of equivalent fields."""

import re
from collections.abc import Iterator, Sequence

from legajo.read.profiles.marc.punctuation import joined
from legajo.read.profiles.unimarc import fields as table
from legajo.read.profiles.unimarc.links import points_down, with_standard_subfields
from legajo.read.raw import Field, TaggedRecord

# MARC 21's profile never publishes these, and heeds them as a remark or as data.
_STAFF_NOTE, _LOCAL_DATA = "599", "900"
# What ISBD puts before a subfield, which UNIMARC leaves out. MARC 21's profile adds the rest.
_PUNCTUATION = {
    "200": {"a": "; ", "c": ". ", "d": "= ", "g": "; "},
    "205": {"d": "= ", "f": "/ ", "g": "; "},
    "210": {"e": "; ", "g": ": "},
    "225": {"e": ": "},
}
_DATE_SECOND_INDICATORS = {"1": "0", "2": "2", "3": "3", "4": "4"}  # of 214, and of 264
# Tidying has closed up the blanks of 100 $a, so its years are not at their positions.
_CODED_DATES = re.compile(r"(?:\d{8})?\s*([a-l])(\d[\d ?#-]{3})(\d{4}|\d\d(?= ))?")


def as_marc21(record: TaggedRecord, hidden: Sequence[str]) -> TaggedRecord:
    """Return the record in MARC 21. `hidden` has the tags and subfields that a setting hides."""
    label = record.leader
    kind = table.TYPES.get(label[6], label[6])
    # Label/09 would say so too, but tools made for MARC 21 write `a` there for Unicode.
    control = "a" if any(record.tagged("251")) else " "  # archival
    leader = f"{label[:6]}{kind}{label[7]}{control}a{label[10:]}"
    converted = [each for field in record.fields for each in _converted(field, label, hidden)]
    return TaggedRecord(record.origin, leader, (*_fixed_fields(record), *converted))


def _fixed_fields(record: TaggedRecord) -> Iterator[Field]:
    """Yield the 007 and the 008 that hold the kind of graphic and the coded dates."""
    if graphic := table.GRAPHICS.get(record.first("116", "a")[:1]):
        yield Field("007", data=f"k{graphic}")
    if found := _CODED_DATES.match(record.first("100", "a")):
        kind, first, second = found.groups("")
        first = re.sub(r"\D.*", "", first).ljust(4, "u")
        yield Field("008", data=f"{'':6}{table.DATE_TYPES[kind]}{first}{second}".ljust(40))


def _converted(field: Field, label: str, hidden: Sequence[str]) -> Iterator[Field]:
    tag = field.tag
    if remarks := field.all(table.STAFF_NOTES.get(tag, "")):
        yield Field(_STAFF_NOTE, subfields=tuple(("a", text) for text in remarks))
    if tag == "001" or not tag.isdigit() or tag.startswith("9"):
        yield field  # what suppresses a record is in these, as it is in MARC 21
    elif tag not in table.FIELDS or (tag in hidden and not _restricts(field)):
        yield Field(_STAFF_NOTE if tag.startswith("3") else _LOCAL_DATA, subfields=field.subfields)
    elif tag in hidden:
        yield Field("506", "1 ")
    else:
        shown = field.without("".join(name[4:] for name in hidden if name[:3] == tag))
        converted = _equivalent(with_standard_subfields(shown) if tag[0] == "4" else shown, label)
        yield from [converted] if converted.subfields else []


def _restricts(field: Field) -> bool:
    return table.FIELDS[field.tag].tag == "506" and not _is_about_use(field)


def _is_about_use(field: Field) -> bool:
    return field.tag == "371" and field.indicators[0] == "1"


def _equivalent(field: Field, label: str) -> Field:
    equivalent = table.FIELDS[field.tag]
    tag, indicators, codes = equivalent.tag, equivalent.indicators, equivalent.codes
    if _is_about_use(field):
        tag = "540"
    elif points_down(field.tag, label):
        tag = "774"
    elif field.tag == "214":
        indicators = " " + _DATE_SECOND_INDICATORS.get(field.indicators[1], "1")
    subfields: list[tuple[str, str]] = []
    for code, value in field.subfields:
        if code not in codes or not (text := value.lstrip(",;:= ")):
            continue
        if code == "4":  # some catalogues write the role out
            subfields.append(("4", table.RELATORS.get(text, "")) if text.isdigit() else ("e", text))
        elif field.tag == "327" and subfields:
            subfields[0] = ("a", f"{subfields[0][1]} -- {text}")
        elif subfields and (mark := _PUNCTUATION.get(field.tag, {}).get(code)):
            subfields.append((codes[code], mark + text))
        elif (
            subfields and codes[code] == subfields[-1][0] == "a" and tag[0] in "167" and code != "a"
        ):
            is_qualifier = code == "c" and not text.startswith("(")
            parts = subfields.pop()[1], f"({text})" if is_qualifier else text
            subfields.append(("a", joined(parts, ", ")))
        else:
            subfields.append((codes[code], text))
    return Field(tag, indicators, tuple(pair for pair in subfields if pair[1]))
