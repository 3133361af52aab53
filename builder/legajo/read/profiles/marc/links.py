"""856, and the fields that point to other records."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.record import ControlNumber, Pointer, Relation
from legajo.model.unit import DigitalObject, Link
from legajo.notation.addresses import link_or_file
from legajo.read.profiles.marc.constants import LINKS
from legajo.read.profiles.marc.fields import LINKING_FIELDS
from legajo.read.profiles.marc.notes import CONTROL_SUBFIELDS
from legajo.read.profiles.marc.punctuation import statement, trim
from legajo.read.raw import Field

_BY_SECOND_INDICATOR = {
    "0": N_("Online resource"),
    "1": N_("Online version"),
    "2": N_("Related resource"),
}


def resources_in(field: Field) -> Iterator[Link | DigitalObject]:
    addresses = field.all("u") or [v for _, v in field.subfields if re.match(r"https?://", v)]
    if not addresses and field.first("f") and not field.first("a"):
        addresses = field.all("f")
    labels = (trim(value) for code in "yz3" for value in field.all(code) if value not in addresses)
    label = " · ".join(dict.fromkeys(labels))
    for address in addresses:
        found = link_or_file(address, label)
        if isinstance(found, Link) and not label:
            found = Link(found.url, _BY_SECOND_INDICATOR.get(field.indicators[1], ""))
        yield found


def control_number(text: str) -> ControlNumber:
    """`(DLC)   75001234`. Spaces are padding."""
    match = re.match(r"\s*\(([^)]*)\)(.*)", text)
    agency, number = match.groups() if match else ("", text)
    return ControlNumber("".join(number.split()), agency.strip())


def pointer_in(field: Field) -> Pointer:
    numbers = tuple(control_number(trim(value)) for value in field.all("w"))
    return Pointer(field.tag, numbers, trim(field.first("o")), trim(field.first("t")))


def relation_in(field: Field, original: Field | None = None) -> Relation:
    """An 880 points where its `original` does, so that both go when that record is withheld."""
    named = original or field
    constant = LINKS.get(field.tag, {}).get(named.indicators[1], LINKING_FIELDS[field.tag])
    text = trim(statement(field.without(CONTROL_SUBFIELDS + "iw").subfields, field.tag))
    return Relation(trim(named.first("i")) or constant, text, pointer_in(named))
