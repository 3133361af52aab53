"""A unit's digital objects: `<dao>`, `<daogrp>` and `<daoset>`."""

from collections.abc import Iterator, Mapping

from legajo.model.unit import DigitalObject, Link
from legajo.notation.addresses import link_or_file
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name
from legajo.read.profiles.xml.markup import line
from legajo.text.cleaning import clean


def digital_objects(
    element: XmlElement, entities: Mapping[str, str], label: str = ""
) -> Iterator[Link | DigitalObject | str]:
    """Yield the links and files of a `<dao>`, or of a group of them.

    A string is the description of an object that has no address.
    """
    described = " ".join(map(line, children(element, "daodesc", "descriptivenote")))
    own = described or clean(attribute(element, "title", "linktitle"))
    members = children(element, "dao", "daoloc")
    if address := attribute(element, "href") or entities.get(attribute(element, "entityref")):
        yield link_or_file(address, own or label)
    elif own and not members and name(element) != "daoloc":
        yield own
    for member in members:
        yield from digital_objects(member, entities, own or label)
