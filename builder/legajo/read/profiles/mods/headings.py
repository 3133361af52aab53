"""The titles, names and subjects of MODS, each of which comes in parts."""

from collections.abc import Iterator

from legajo.model.heading import Heading, HeadingKind, Role
from legajo.read.containers.xml.parsing import (
    XmlElement,
    attribute,
    children,
    descendants,
    name,
    text_of,
)
from legajo.read.profiles.marc.headings import RELATORS, as_identifier
from legajo.read.profiles.marc.punctuation import joined, trim
from legajo.read.profiles.mods.elements import CREATING_ROLES, NAMES, SUBJECTS
from legajo.read.profiles.xml.headings import joined_name
from legajo.read.raw import tidy
from legajo.text.cleaning import one_line

_SUBJECTS = {key.lower(): kind for key, kind in SUBJECTS.items()}
_NAME_PARTS = ("family", "", "given", "termsofaddress", "date")  # in the order of a heading


def lines(elements: list[XmlElement]) -> list[str]:
    """Return the text of each element that has any, on one line."""
    return [line for each in elements if (line := one_line(tidy(text_of(each))))]


def title_of(title_info: XmlElement) -> tuple[str, int]:
    """Return a title, and how many characters at its head are skipped in sorting."""
    article = "".join(lines(children(title_info, "nonsort")))
    article += " " if article[-1:].isalnum() else ""
    title = ""
    for part in children(title_info, "title", "subtitle", "partnumber", "partname"):
        separator = " : " if name(part) == "subtitle" else ". "
        title = joined(filter(None, (title, *lines([part]))), separator)
    return trim(article + title), len(article) if title else 0


def name_heading(element: XmlElement, role: Role | None = None) -> Iterator[Heading]:
    """Yield the heading that a `name` makes. Its affiliation and its description are left out."""
    kind = NAMES.get(attribute(element, "type").lower(), HeadingKind.NAME)
    text = ""
    for part in lines(sorted(children(element, "namepart"), key=_place_in_name)):
        text = joined_name(text, part.strip(", "), kind)
    text = trim(text or "".join(lines(children(element, "displayform"))[:1]))
    terms = [trim(term) for term in lines(descendants(element, "roleterm"))]
    is_creator = (
        not terms
        or attribute(element, "usage") == "primary"
        or any(term.lower() in CREATING_ROLES for term in terms)
    )
    named = (RELATORS.get(term, "") if len(term) == 3 else term.lower() for term in terms)
    relation = next((each for each in named if each and each != "creator"), "")
    if text:
        role = role or (Role.CREATOR if is_creator else Role.ASSOCIATED)
        yield Heading(kind, role, text, (), relation, as_identifier(attribute(element, "valueuri")))


def _place_in_name(part: XmlElement) -> int:
    kind = attribute(part, "type").lower()
    return _NAME_PARTS.index(kind if kind in _NAME_PARTS else "")


def subject_heading(subject: XmlElement) -> Iterator[Heading]:
    """Yield the heading that a `subject` makes, with its later parts as subdivisions."""
    terms = [term for part in subject for term in _terms(part)]
    if terms:
        first, *rest = (trim(text) for _, text in terms)
        yield Heading(terms[0][0], Role.SUBJECT, first or terms[0][1], tuple(filter(None, rest)))


def _terms(part: XmlElement) -> Iterator[tuple[HeadingKind, str]]:
    if name(part) == "name":
        yield from ((each.kind, each.name) for each in name_heading(part, Role.SUBJECT))
    elif name(part) == "titleinfo":
        yield from ((HeadingKind.TOPIC, text) for text in title_of(part)[:1] if text)
    elif kind := _SUBJECTS.get(name(part)):
        texts = (term.strip() for line in lines(list(part) or [part]) for term in line.split("--"))
        yield from ((kind, text) for text in texts if text)
