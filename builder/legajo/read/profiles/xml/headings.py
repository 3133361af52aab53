"""EAD's access points and creators."""

import re
from collections.abc import Iterator

from legajo.model.heading import NAME_KINDS, Heading, HeadingKind, Role
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name
from legajo.read.profiles.marc.headings import RELATORS
from legajo.read.profiles.marc.punctuation import trim
from legajo.read.profiles.xml.crosswalk import ACCESS_POINTS
from legajo.read.profiles.xml.hints import hints
from legajo.read.profiles.xml.markup import line

_SUBDIVISION = re.compile(r"\s*(?:--|—)\s*")
_SUBDIVIDING_PARTS = ("v", "x", "y", "z", "topical", "geographic", "temporal", "genre_form")
_RELATOR_CODE = re.compile(r" \([a-z]{3}\)$")  # the Archivists' Toolkit writes "Donor (dnr)"


def creators(origination: XmlElement) -> Iterator[Heading]:
    """Yield the headings in an `<origination>`.

    ArchivesSpace also files donors here, with the label "source".
    """
    is_source = attribute(origination, "label").lower() == "source"
    role = Role.ASSOCIATED if is_source else Role.CREATOR
    for element in children(origination, *ACCESS_POINTS) or [origination]:
        yield from access_point(element, role)


def access_point(element: XmlElement, role: Role = Role.SUBJECT) -> Iterator[Heading]:
    """Yield the heading that an element such as `<persname>` makes, unless it is empty."""
    kind = ACCESS_POINTS.get(name(element), HeadingKind.NAME)
    text = _parts(element, kind) or line(element) or attribute(element, "normal")
    said = hints(element)
    terms = text.split(" -- ") if "verbatim" in said else list(map(trim, _SUBDIVISION.split(text)))
    terms = list(filter(None, terms))
    relation = _RELATOR_CODE.sub("", attribute(element, "role", "relator"))
    relation = RELATORS.get(relation.rpartition("/")[2].lower(), relation)
    if relation.lower() in ("subject", role.value):
        relation = ""
    if stated := [candidate for candidate in (Role.SUBJECT, Role.ASSOCIATED) if candidate in said]:
        role = stated[0]
    elif relation and role is Role.SUBJECT and kind in NAME_KINDS:
        role = Role.ASSOCIATED
    if terms:
        identifier = attribute(element, "authfilenumber", "identifier")
        yield Heading(kind, role, terms[0], tuple(terms[1:]), relation, identifier)


def _parts(element: XmlElement, kind: HeadingKind) -> str:
    """Join an EAD3 heading's parts: a name's make one name, a subject's are its subdivisions."""
    text = ""
    for part in children(element, "part"):
        divides = kind not in NAME_KINDS or attribute(part, "localtype") in _SUBDIVIDING_PARTS
        text = f"{text}--{line(part)}" if divides else joined_name(text, line(part), kind)
    return text


def joined_name(text: str, part: str, kind: HeadingKind) -> str:
    """Add a part to a name, with the punctuation that its kind takes.

    EAD3 and EAC-CPF must spell a name alike, for a heading to find its authority record.
    """
    if not (text and part) or text.endswith((",", ".")) or part.startswith("("):
        return f"{text} {part}".strip()
    return f"{text}{'.' if kind is HeadingKind.ORGANISATION else ','} {part}"
