"""One EAC-CPF record, of 2010 or of version 2.0, as an authority record."""

from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect, Authority, AuthorityRecord, Fact, SeeAlso
from legajo.model.heading import HeadingKind
from legajo.model.labels import AUTHORITY_RELATIONS
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.model.unit import Link
from legajo.notation.addresses import is_linkable
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, descendants, name
from legajo.read.profiles.eac.isaar import ENTITY_TYPES, PROSE, STATEMENTS
from legajo.read.profiles.xml.audience import cut_out, internal_elements, is_within
from legajo.read.profiles.xml.dates import read_dates
from legajo.read.profiles.xml.documents import XmlProfile
from legajo.read.profiles.xml.headings import joined_name
from legajo.read.profiles.xml.markup import line, passages
from legajo.read.source import Source

NO_NAME = ProblemKind(
    "eac-no-name",
    Severity.ERROR,
    N_("This authority record has no name."),
    N_("Give it a <nameEntry>, or export it again as EAC-CPF."),
)

_PROSE = {key.lower(): target for key, target in PROSE.items()}
_STATEMENTS = {key.lower(): target for key, target in STATEMENTS.items()}
# <places> holds places, and may say something of them all.
_PLURALS = {
    **{f"{key}s": target for key, target in _STATEMENTS.items()},
    "legalstatuses": _STATEMENTS["legalstatus"],
    "languagesused": _STATEMENTS["languageused"],
}
_SECTIONS = (
    "control",
    "multipleidentities",
    "cpfdescription",
    "identity",
    "description",
    "existdates",
)
_PART_ORDER = {"abbreviation": 0, "shortcode": 0, "term": 1, "citation": 2, "reference": 2}
_CONTACTS = ("address", "contact")
_NOT_WORDS = ("placerole", "geographiccoordinates", "objectbinwrap", "script", "writingsystem")


def read_authority(eac: XmlElement, marks: frozenset[Mark], source: Source) -> None:
    """Add one EAC-CPF record to the reading, without its internal parts."""
    origin = Origin(source.origin.file, record=source.reading.count + 1, line=eac.sourceline or 0)
    internal = internal_elements(eac, source)
    marks |= frozenset(_status(eac))
    descriptions = descendants(eac, "cpfdescription") or [eac]
    if all(is_within(description, internal) for description in descriptions):
        marks |= {Mark.INTERNAL}
    else:
        had_name = bool(descendants(eac, "nameentry"))
        for element in internal:
            cut_out(element)
        if had_name and not any(map(line, descendants(eac, "nameentry"))):
            source.reading.skipped.append(Skipped(origin, N_("marked as internal")))
            return
    types = (
        attribute(stated, "value") or line(stated) for stated in descendants(eac, "entitytype")
    )
    kind = ENTITY_TYPES.get(next(types, "").lower(), HeadingKind.NAME)
    entries = sorted(descendants(eac, "nameentry"), key=_preference)
    names = list(dict.fromkeys(filter(None, (_name(entry, kind) for entry in entries))))
    if not names:
        source.lose(NO_NAME.at(origin))
        return
    if kind is not HeadingKind.ORGANISATION:  # a home address is not for a website
        for element in descendants(eac, *_CONTACTS):
            cut_out(element)
    identifiers = list(map(line, descendants(eac, "recordid", "otherrecordid")))
    identifiers += filter(is_linkable, map(line, descendants(eac, "entityid", "identityid")))
    relations = descendants(eac, "cpfrelation", "functionrelation", "relation")
    authority = Authority(
        name=names[0],
        kind=kind,
        variants=tuple(names[1:]),
        dates=read_dates(descendants(eac, "existdates"), origin, source),
        facts=tuple(sorted(dict.fromkeys(_facts(eac)), key=_standard_order)),
        see_also=tuple(
            dict.fromkeys(reference for relation in relations for reference in _see_also(relation))
        ),
        links=tuple(
            Link(address) for address in dict.fromkeys(identifiers) if is_linkable(address)
        ),
    )
    cited_as = tuple(dict.fromkeys(filter(None, identifiers)))
    source.reading.authorities.append(
        AuthorityRecord(origin=origin, authority=authority, identifiers=cited_as, marks=marks)
    )


def _status(eac: XmlElement) -> Iterator[Mark]:
    """Yield the marks that the record's status gives: elements in 2010, attributes in 2.0."""
    for control in children(eac, "control"):
        for key in ("maintenancestatus", "publicationstatus"):
            value = attribute(control, key) or "".join(map(line, children(control, key)))
            if value.lower().startswith(("deleted", "cancelled")):
                yield Mark.DELETED
            elif value.lower() == "inprocess":
                yield Mark.DRAFT


def _preference(entry: XmlElement) -> tuple[bool, bool, bool]:
    """Return the key by which names are sorted.

    Authorised forms come first, and of those the preferred one; then the file's order.
    """
    group = entry.getparent()
    is_grouped = group is not None and name(group) != "identity"
    own = [entry, group] if group is not None and is_grouped else [entry]
    said = {attribute(element, "status") for element in own} | {
        name(child) for element in own for child in element
    }
    is_preferred = "preferredform" in said or attribute(entry, "preferredform") in ("true", "1")
    is_authorised = bool(said & {"authorized", "authorizedform"})
    return not is_authorised, bool(said & {"alternative", "alternativeform"}), not is_preferred


def _name(entry: XmlElement, kind: HeadingKind) -> str:
    """Join the parts of a name."""
    text = ""
    for part in children(entry, "part"):
        text = joined_name(text, line(part), kind)
    return text


def _standard_order(fact: Fact) -> tuple[int, str]:
    """Return the key that sorts facts as ISAAR(CPF) orders them."""
    return list(Aspect).index(fact.aspect), fact.label


def _facts(element: XmlElement) -> Iterator[Fact]:
    """Yield what an element's children say of the entity, going down through sections."""
    within = name(element)
    for child in element:
        kind = name(child)
        if kind in _PROSE:
            aspect, label = _PROSE[kind]
            yield from (Fact(aspect, text, label, rich) for text, rich in passages(child, child))
        elif kind in _STATEMENTS:
            aspect, label = _STATEMENTS[kind]
            role = "; ".join(map(line, children(child, "placerole")))
            if text := _statement(child):
                yield Fact(aspect, text, role or label or _local_type(child))
        elif kind in (*_PLURALS, *_SECTIONS):
            yield from _facts(child)
        elif within in (*_PLURALS, "description") or kind == "descriptivenote":
            aspect, label = _PLURALS.get(within, (Aspect.NOTES, ""))
            yield from (Fact(aspect, text, label, rich) for text, rich in passages(child))


def _local_type(element: XmlElement) -> str:
    """Return an element's type as a label, if it is a word and not a vocabulary's address."""
    local_type = attribute(element, "localtype")
    return "" if ":" in local_type else local_type


def _statement(element: XmlElement) -> str:
    """Return a term with its dates, place and note, on one line.

    The two versions order the parts differently, and 2.0 moves citations into the note.
    """
    parts = sorted(
        (paragraph for part in element for paragraph in children(part, "p") or [part]),
        key=_part_order,
    )
    texts = [_words(part) for part in parts if name(part) not in _NOT_WORDS]
    addresses = (attribute(below, "href") for below in element.iter())
    found = [*(texts if len(element) else [line(element)]), *filter(is_linkable, addresses)]
    return "; ".join(dict.fromkeys(filter(None, found)))


def _part_order(part: XmlElement) -> int:
    """Return the key that sorts a statement's parts alike in both versions."""
    kind = "citation" if children(part, "reference") else name(part)
    return _PART_ORDER.get(kind, len(_PART_ORDER))


def _words(element: XmlElement) -> str:
    """Return an element's text, or else the date or language that its attributes give."""
    return line(element) or attribute(element, "standarddate", "languagecode")


def _see_also(relation: XmlElement) -> Iterator[SeeAlso]:
    """Yield the other entity that a relation names, if it names one.

    Relations to resources are left out: they would show the titles of withheld units.
    """
    targets = children(relation, "relationentry", "targetentity")
    if name(relation) == "functionrelation" or not targets:
        return
    target = targets[0]
    if attribute(target, "targettype") in ("resource", "function"):
        return
    types = [attribute(relation, "cpfrelationtype"), *map(line, children(relation, "relationtype"))]
    kind = next(filter(None, types), "")
    details = children(relation, "date", "daterange", "dateset", "descriptivenote")
    if text := _name(target, HeadingKind.NAME) or line(target):
        yield SeeAlso(
            text,
            AUTHORITY_RELATIONS.get(kind, kind),
            "; ".join(filter(None, map(_words, details))),
            attribute(relation, "href") or attribute(target, "valueuri"),
        )


PROFILE = XmlProfile("EAC-CPF", ("eac-cpf", "eac"), read_authority)
