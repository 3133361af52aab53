"""One `<ead>`: its units, how they nest, and which are not for the public."""

from collections.abc import Iterator
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Placement, Record
from legajo.read.columns.status import mark_for
from legajo.read.containers.xml.parsing import Element, attribute, children, name
from legajo.read.profiles.ead.description import COMPONENTS, FindingAid, read_unit
from legajo.read.profiles.ead.header import with_header
from legajo.read.profiles.ead.identifiers import is_full, stated_reach
from legajo.read.profiles.table.rows import UNKNOWN_STATUS
from legajo.read.profiles.xml.audience import cut_out, internal_elements, is_within
from legajo.read.profiles.xml.documents import XmlProfile
from legajo.read.profiles.xml.markup import line
from legajo.read.source import Source

NO_DESCRIPTION = ProblemKind(
    "ead-no-description",
    Severity.ERROR,
    N_("This finding aid has no <archdesc>, so it describes nothing."),
    N_("Export the whole finding aid again."),
)


class _Place(NamedTuple):
    element: Element
    parent: int | None  # its index among this finding aid's units
    origin: Origin
    marks: set[Mark]


def read_finding_aid(ead: Element, marks: frozenset[Mark], source: Source) -> None:
    internal = internal_elements(ead, source)
    places, containers = _survey(ead, internal, source)
    if not places:
        source.lose(NO_DESCRIPTION.at(Origin(source.origin.file, line=ead.sourceline or 0)))
        return
    aid = FindingAid(source, _public(containers, places, internal), _entities(ead))
    units = {place.element for place in places}
    # Its wording is for staff, but it may be what closes the unit.
    restricted = {
        next((above for above in each.iterancestors() if above in units), None)
        for each in internal
        if name(each) == "accessrestrict"
    }
    for element in internal - units - {ead, *ead.iterancestors()}:
        cut_out(element)
    records = source.reading.records
    first = len(records)
    # The last is read first and then removed, so that no unit holds the text of another.
    read, reaches = [], [stated_reach(place.element) for place in places]
    for place in reversed(places):
        read.append(read_unit(place.element, place.origin, aid))
        cut_out(place.element)
    full_codes: list[str] = []
    for place, unit, reach in zip(places, reversed(read), reaches, strict=True):
        element, parent, origin, own_marks = place
        above = "" if parent is None else full_codes[parent]
        is_whole = reach == "full" if reach else is_full(unit.reference, above)
        is_local = parent is not None and not is_whole
        full_codes.append(above if is_local else unit.reference)
        placement = Placement(
            nested_in=None if parent is None else first + parent,
            under=source.settings.under if parent is None else "",
            order=len(records),
        )
        records.append(
            Record(
                origin=origin,
                unit=with_header(unit, ead) if parent is None else unit,
                placement=placement,
                is_local=is_local,
                marks=marks | own_marks,
                not_open=element in restricted,
            )
        )


def _survey(
    ead: Element, internal: set[Element], source: Source
) -> tuple[list[_Place], list[Element]]:
    """Every unit, wherever it stands, and the containers that are linked by id."""
    places: list[_Place] = []
    indexes: dict[Element, int] = {}
    containers, statuses = [], []

    def owner(element: Element) -> int | None:
        return next((indexes[each] for each in element.iterancestors() if each in indexes), None)

    for element in ead.iterdescendants():
        kind = name(element)
        if kind in COMPONENTS or kind == "archdesc":
            number = len(source.reading.records) + len(places) + 1
            origin = Origin(source.origin.file, record=number, line=element.sourceline or 0)
            marks = {Mark.INTERNAL} if is_within(element, internal) else set()
            parent = owner(element)
            if parent is None and places and kind != "archdesc":
                parent = 0  # a <dsc> that strayed out of its <archdesc>
            indexes[element] = len(places)
            places.append(_Place(element, parent, origin, marks))
        elif kind == "container" and (element.get("id") or element.get("parent")):
            containers.append(element)
        elif kind == "odd" and _is_status(element) and (index := owner(element)) is not None:
            statuses.append(element)
            places[index].marks.update(_status(element, places[index].origin, source))
    for element in statuses:
        cut_out(element)
    return places, containers


def _is_status(odd: Element) -> bool:
    return attribute(odd, "type", "localtype").lower() == "publicationstatus"


def _status(odd: Element, origin: Origin, source: Source) -> Iterator[Mark]:
    """AtoM's. It counts even when it is itself internal."""
    if (value := line(odd)) and (mark := mark_for("status", value)):
        if mark is Mark.UNKNOWN_STATUS:
            source.report(UNKNOWN_STATUS.at(origin, "publicationStatus", value))
        yield mark


def _public(
    containers: list[Element], places: list[_Place], internal: set[Element]
) -> dict[str, Element]:
    closed = internal | {place.element for place in places if place.marks}
    by_id: dict[str, Element] = {}
    for container in containers:
        if not is_within(container, closed):
            by_id[container.get("id", "")] = container
    # A folder's `parent` may also name a component that describes the box.
    named = {each.get("parent") for each in containers}
    for unit in (place.element for place in places if place.element.get("id", "") in named):
        own = (each for did in children(unit, "did") for each in children(did, "container"))
        for container in own:
            if not is_within(container, closed):
                by_id.setdefault(unit.get("id", ""), container)
    by_id.pop("", None)
    return by_id


def _entities(ead: Element) -> dict[str, str]:
    dtd = ead.getroottree().docinfo.internalDTD
    return {e.name or "": e.system_url for e in dtd.iterentities() if e.system_url} if dtd else {}


PROFILE = XmlProfile("EAD", ("ead",), read_finding_aid)
