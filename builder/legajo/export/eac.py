"""Authority records as EAC-CPF 2010, the version that AtoM and ArchivesSpace import."""

import re
from collections.abc import Iterator, Mapping, Sequence

from msgspec import Struct

from legajo.edition.site import Site
from legajo.export.oai import OAI
from legajo.export.wording import labelled
from legajo.export.xml import DECLARATION, XLINK, XSI, element, escaped, link_to
from legajo.i18n.translator import Translator, translator_for
from legajo.model.authority import Aspect, Authority, Fact, SeeAlso
from legajo.model.dates import DateSpan
from legajo.model.heading import HeadingKind
from legajo.model.labels import AUTHORITY_RELATIONS
from legajo.notation.addresses import is_linkable
from legajo.screen.public import PublicNode, Term

_ENTITY_TYPES = {
    HeadingKind.PERSON: "person",
    HeadingKind.FAMILY: "family",
    HeadingKind.ORGANISATION: "corporateBody",
}
# What goes around each fact. The schema fixes the order of the three groups, and of the first.
_IN_CONTROL = {
    Aspect.RULES: "<conventionDeclaration><citation>{}</citation></conventionDeclaration>",
    Aspect.SOURCES: "<source><sourceEntry>{}</sourceEntry></source>",
}
_IN_DESCRIPTION = {
    Aspect.PLACES: "<place><placeEntry>{}</placeEntry></place>",
    Aspect.LEGAL_STATUS: "<legalStatus><term>{}</term></legalStatus>",
    Aspect.FUNCTIONS: "<function><term>{}</term></function>",
    Aspect.MANDATES: "<mandate><term>{}</term></mandate>",
    Aspect.STRUCTURE: "<structureOrGenealogy><p>{}</p></structureOrGenealogy>",
    Aspect.CONTEXT: "<generalContext><p>{}</p></generalContext>",
}
_RELATION_TYPES = {label: kind for kind, label in AUTHORITY_RELATIONS.items()}
_STANDARD_DATE = re.compile(r"(?!0000)([01]\d|20)\d\d(-\d\d){0,2}")


class Described(Struct, frozen=True):
    """A public authority as a job takes it. A relation's `identifier` is the URL of its page."""

    url: str
    authority: Authority

    @property
    def record_id(self) -> str:
        return self.url.rpartition("/")[2].removesuffix(".html")


def described(terms: Sequence[Term], urls: Mapping[PublicNode | Term, str]) -> Iterator[Described]:
    """Those of which more is known than a name. `heading.html` asks the same before it links."""
    for term in terms:
        is_told = term.variants or term.facts or term.see_also or term.dates.text or term.links
        if is_told and term.kind in _ENTITY_TYPES:
            authority = Authority(
                name=term.name,
                kind=term.kind,
                variants=term.variants,
                dates=term.dates,
                facts=term.facts,
                links=term.links,
                see_also=tuple(
                    SeeAlso(
                        each.name, each.label, each.note, urls[each.target] if each.target else ""
                    )
                    for each in term.see_also
                ),
            )
            yield Described(urls[term], authority)


def eac(site: Site, each: Described, translator: Translator) -> bytes:
    return (DECLARATION + _record(site, each, translator)).encode()


def eac_list(site: Site, authorities: Sequence[Described], day: str) -> Iterator[bytes]:
    """EAC-CPF has no element for several records, so they go in OAI-PMH's envelope."""
    translator = translator_for(site.language, site.themes)
    yield (
        f'{DECLARATION}<OAI-PMH xmlns="{OAI}" {XSI} xsi:schemaLocation="{OAI} {OAI}OAI-PMH.xsd">'
        f"<responseDate>{day}T00:00:00Z</responseDate><request>{escaped(site.base_url)}</request>"
        "<ListRecords>\n"
    ).encode()
    for each in authorities:
        yield (
            f"<record><header>{element('identifier', site.base_url + each.url)}<datestamp>{day}"
            f"</datestamp></header><metadata>{_record(site, each, translator)}</metadata>"
            "</record>\n"
        ).encode()
    yield b"</ListRecords></OAI-PMH>\n"


def _record(site: Site, each: Described, translator: Translator) -> str:
    authority = each.authority

    def told(aspect: Aspect, pattern: str) -> str:
        facts = (fact for fact in authority.facts if fact.aspect is aspect)
        return "".join(pattern.format(text) for fact in facts for text in _texts(fact, translator))

    def within(name: str, content: str) -> str:
        return f"<{name}>{content}</{name}>\n" if content else ""

    form = "<nameEntry><part>{}</part><{form}>local</{form}></nameEntry>"
    identity = (
        told(Aspect.IDENTIFIERS, "<entityId>{}</entityId>")
        + element("entityType", _ENTITY_TYPES[authority.kind])
        + form.format(escaped(authority.name), form="authorizedForm")
        + "".join(form.format(escaped(v), form="alternativeForm") for v in authority.variants)
        + within("descriptiveNote", told(Aspect.NOTES, "<p>{}</p>"))
    )
    description = (
        within("existDates", _dates(authority.dates))
        + "".join(told(*slot) for slot in _IN_DESCRIPTION.items())
        + within("biogHist", told(Aspect.HISTORY, "<p>{}</p>"))
    )
    relations = "".join(_relation(other, site.base_url, translator) for other in authority.see_also)
    others = (
        element("otherRecordId", link.url) for link in authority.links if is_linkable(link.url)
    )
    return (
        f'<eac-cpf xmlns="urn:isbn:1-931666-33-4" {XLINK} {XSI} xsi:schemaLocation='
        '"urn:isbn:1-931666-33-4 http://eac.staatsbibliothek-berlin.de/schema/cpf.xsd">\n'
        f"<control><recordId>{each.record_id}</recordId>{''.join(others)}"
        "<maintenanceStatus>derived</maintenanceStatus>"
        f"<maintenanceAgency>{element('agencyName', site.name)}</maintenanceAgency>"
        f"{told(Aspect.RULES, _IN_CONTROL[Aspect.RULES])}"
        "<maintenanceHistory><maintenanceEvent><eventType>derived</eventType><eventDateTime/>"
        "<agentType>machine</agentType><agent>Legajo</agent></maintenanceEvent></maintenanceHistory>"
        f"{within('sources', told(Aspect.SOURCES, _IN_CONTROL[Aspect.SOURCES]))}</control>\n"
        f"<cpfDescription>{within('identity', identity)}{within('description', description)}"
        f"{within('relations', relations)}</cpfDescription>\n</eac-cpf>\n"
    )


def _texts(fact: Fact, translator: Translator) -> list[str]:
    """EAC-CPF has no line break, so each line stands alone."""
    return escaped(labelled(fact.label, fact.text, translator)).split("\n")


def _dates(dates: DateSpan) -> str:
    def point(name: str, iso: str) -> str:
        return element(name, iso, f' standardDate="{iso}"' if _STANDARD_DATE.fullmatch(iso) else "")

    if not dates.is_known:
        return element("date", dates.text)
    span = f"<dateRange>{point('fromDate', dates.start)}{point('toDate', dates.end)}</dateRange>"
    written = element("p", dates.text) if dates.text != f"{dates.start}-{dates.end}" else ""
    return span + (written and f"<descriptiveNote>{written}</descriptiveNote>")


def _relation(other: SeeAlso, base_url: str, translator: Translator) -> str:
    kind = _RELATION_TYPES.get(other.label)
    attributes = f' cpfRelationType="{kind}"' if kind else ""
    attributes += link_to(base_url + other.identifier) if base_url and other.identifier else ""
    note = "; ".join(filter(None, ("" if kind else translator.gettext(other.label), other.note)))
    remark = note and f"<descriptiveNote>{element('p', note)}</descriptiveNote>"
    return f"<cpfRelation{attributes}>{element('relationEntry', other.name)}{remark}</cpfRelation>"
