"""856: a record's links and digital objects."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.unit import DigitalObject, Link
from legajo.notation.addresses import link_or_file
from legajo.read.profiles.marc.punctuation import trim
from legajo.read.raw import Field

_BY_SECOND_INDICATOR = {
    "0": N_("Online resource"),
    "1": N_("Online version"),
    "2": N_("Related resource"),
}


def resources_in(field: Field) -> Iterator[Link | DigitalObject]:
    """Yield the web addresses and files in an 856, each with its label."""
    addresses = field.all("u") or [
        value for _, value in field.subfields if re.match(r"https?://", value)
    ]
    if not addresses and field.first("f") and not field.first("a"):
        addresses = field.all("f")
    labels = (trim(value) for code in "yz3" for value in field.all(code) if value not in addresses)
    label = " · ".join(dict.fromkeys(labels))
    for address in addresses:
        found = link_or_file(address, label)
        if isinstance(found, Link) and not label:
            found = Link(found.url, _BY_SECOND_INDICATOR.get(field.indicators[1], ""))
        yield found
