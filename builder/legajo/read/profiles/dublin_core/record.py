"""One record of Dublin Core to one unit, whatever element wraps it."""

import re
from collections.abc import Iterator

from legajo.model.record import Mark
from legajo.notation.dates import parse_date
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name, text_of
from legajo.read.profiles.dublin_core.terms import DSPACE_FIELDS, DSPACE_PLAIN_QUALIFIERS, TERMS
from legajo.read.profiles.xml import values
from legajo.read.profiles.xml.documents import XmlProfile
from legajo.read.profiles.xml.gathering import Gathering
from legajo.read.profiles.xml.slots import Use
from legajo.read.profiles.xml.unmapped import report_unmapped, staff_parts
from legajo.read.raw import tidy
from legajo.read.source import Source

_NAMESPACES = ("{http://purl.org/dc/", "{https://purl.org/dc/")
_WRAPPERS = ("dc", "qdc", "qualifieddc", "simpledc", "dublin_core", "dim")
_DSPACE_VALUES = ("dcvalue", "field")
_TERMS = {term.lower(): term for term in TERMS}
_ORDER = {term: number for number, term in enumerate(TERMS)}
# DSpace may serve its log as a description. It has the depositor's name and e-mail.
_DEPOSIT_LOG = re.compile(
    r"""(?: (?: Submitted | Rejected | Approved\ for\ entry\ into\ archive ) \ by\ .* \ on\ \d{4}-
    | Made\ available\ in\ DSpace\ on | Item\ (?: withdrawn | reinstated ) \ by
    | Step:\ \w+\ -\ action )
    """,
    re.VERBOSE,
)
_EMBARGO_END = "info:eu-repo/date/embargoEnd/"


def holds_record(element: XmlElement) -> bool:
    """Tell whether an element's own children are those of a Dublin Core record."""
    if name(element) in _WRAPPERS and any(_term(child) in TERMS for child in element):
        return True
    own = [name(child) for child in element if _is_dublin_core(child)]
    if children(element, "title"):  # another vocabulary may only borrow a few terms
        return "title" in own
    return len(own) > 1 and len(own) * 2 > len(element)


def _is_dublin_core(element: XmlElement) -> bool:
    return str(element.tag).startswith(_NAMESPACES)


def read_record(document: XmlElement, marks: frozenset[Mark], source: Source) -> None:
    """Add a record to the reading. An element that no term maps is left out, and reported."""
    own_marks, internal = staff_parts(document, source)
    gathering = Gathering(document, source)
    for element in (each for each in list(document.iter("*")) if each in internal):
        term, text = _term(element), tidy(text_of(element))
        gathering.keep_back(text, term, is_condition=term in ("accessRights", "rights"))
        if term == "isPartOf" and text:
            gathering.hide_parent(values.pointer_to(text, term))
        element.clear()
    found = sorted(_values(document), key=lambda pair: _ORDER.get(pair[0], len(_ORDER)))
    for term, text in _without_deposit_dates(found):
        slot = TERMS.get(term)
        if slot is None:
            report_unmapped(term, text, gathering.origin, source)
        elif term == "available" and not parse_date(values.without_time(text))[0].end:
            gathering.add(Use.STAFF, text, term)
        else:
            is_code = term == "accessRights" and values.is_access_code(text)
            gathering.add(Use.RIGHTS if is_code else slot, text, term)
    gathering.finish(marks | own_marks)


def _values(document: XmlElement) -> Iterator[tuple[str, str]]:
    """Yield each term of a record with its text, or with the address that it points to."""
    is_named = name(document) in _WRAPPERS
    for child in document:
        if name(child) in ("header", "about") or (
            not _is_dublin_core(child) and holds_record(child)
        ):
            continue
        term, text = _term(child), tidy(text_of(child)) or attribute(child, "resource", "href")
        if not (is_named or _is_dublin_core(child) or "europeana.eu" in str(child.tag)):
            term = f"<{name(child)}>"  # another vocabulary's "description" may mean anything
        elif text.startswith(_EMBARGO_END):
            term, text = "embargoEnd", text.removeprefix(_EMBARGO_END)
        elif _DEPOSIT_LOG.match(text):
            term = "depositHistory"
        if text:
            yield term, text


def _term(element: XmlElement) -> str:
    """Return the term that an element stands for; or its own name, if there is none."""
    written = name(element)
    if written in _DSPACE_VALUES:
        written = f"{attribute(element, 'element')}.{attribute(element, 'qualifier')}".lower()
        schema = attribute(element, "mdschema") or element.xpath("string(../@schema)")
        if schema not in ("", "dc", "dcterms"):
            return f"{schema}.{written}".rstrip(".")
    base, _, qualifier = written.partition(".")
    term = base if qualifier in DSPACE_PLAIN_QUALIFIERS else qualifier
    return DSPACE_FIELDS.get(written) or _TERMS.get(term, written.rstrip("."))


def _without_deposit_dates(found: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Drop the dates on which a repository took the document in.

    In simple Dublin Core they are `date` too. They have a time of day, and come before its own.
    """
    dates = [pair for pair in found if TERMS.get(pair[0]) is Use.DATE]
    stamped = [
        pair for pair in dates if pair[0] == "date" and values.without_time(pair[1]) != pair[1]
    ]
    own = [] if len(stamped) < len(dates) else stamped[-1:]
    return [pair for pair in found if pair not in stamped or pair in own]


PROFILE = XmlProfile(
    "Dublin Core", (), read_record, holds_record, is_quoted_by_others=True, is_later=True
)
