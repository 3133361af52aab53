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
# What the schema takes: "1927", "1927-03" or "1927-03-23", in the years 1 to 2099.
_STANDARD_DATE = re.compile(r"(?!0000)([01]\d|20)\d\d(-\d\d){0,2}")


class PublicAuthority(Struct, frozen=True):
    """A public authority as a job takes it. A relation's `identifier` is the URL of its page."""

    url: str
    authority: Authority

    @property
    def record_id(self) -> str:
        return self.url.rpartition("/")[2].removesuffix(".html")


def described_authorities(
    terms: Sequence[Term], urls: Mapping[PublicNode | Term, str]
) -> Iterator[PublicAuthority]:
    """Yield the people, families and bodies of which more is known than a name.

    `heading.html` asks the same before it links.
    """
    for term in terms:
        is_described = term.variants or term.facts or term.see_also or term.dates.text or term.links
        if is_described and term.kind in _ENTITY_TYPES:
            authority = Authority(
                name=term.name,
                kind=term.kind,
                variants=term.variants,
                dates=term.dates,
                facts=term.facts,
                links=term.links,
                see_also=tuple(
                    SeeAlso(
                        other.name,
                        other.label,
                        other.note,
                        urls[other.target] if other.target else "",
                    )
                    for other in term.see_also
                ),
            )
            yield PublicAuthority(urls[term], authority)


def eac(site: Site, public: PublicAuthority, translator: Translator) -> bytes:
    """Return one authority as an EAC-CPF document."""
    return (DECLARATION + _record(site, public, translator)).encode()


def eac_list(site: Site, authorities: Sequence[PublicAuthority], day: str) -> Iterator[bytes]:
    """Yield several authorities as one document.

    EAC-CPF has no element for several records, so they go in OAI-PMH's envelope.
    """
    translator = translator_for(site.language, site.themes)
    yield (
        f'{DECLARATION}<OAI-PMH xmlns="{OAI}" {XSI} xsi:schemaLocation="{OAI} {OAI}OAI-PMH.xsd">'
        f"<responseDate>{day}T00:00:00Z</responseDate><request>{escaped(site.base_url)}</request>"
        "<ListRecords>\n"
    ).encode()
    for public in authorities:
        yield (
            f"<record><header>{element('identifier', site.base_url + public.url)}<datestamp>{day}"
            f"</datestamp></header><metadata>{_record(site, public, translator)}</metadata>"
            "</record>\n"
        ).encode()
    yield b"</ListRecords></OAI-PMH>\n"


def _record(site: Site, public: PublicAuthority, translator: Translator) -> str:
    """Return the `<eac-cpf>` element of an authority."""
    authority = public.authority

    def facts_as(aspect: Aspect, pattern: str) -> str:
        """Return each line of the facts of one aspect, put into the pattern."""
        facts = (fact for fact in authority.facts if fact.aspect is aspect)
        return "".join(pattern.format(text) for fact in facts for text in _texts(fact, translator))

    def within(name: str, content: str) -> str:
        return f"<{name}>{content}</{name}>\n" if content else ""

    form = "<nameEntry><part>{}</part><{form}>local</{form}></nameEntry>"
    identity = (
        facts_as(Aspect.IDENTIFIERS, "<entityId>{}</entityId>")
        + element("entityType", _ENTITY_TYPES[authority.kind])
        + form.format(escaped(authority.name), form="authorizedForm")
        + "".join(form.format(escaped(v), form="alternativeForm") for v in authority.variants)
        + within("descriptiveNote", facts_as(Aspect.NOTES, "<p>{}</p>"))
    )
    description = (
        within("existDates", _dates(authority.dates))
        + "".join(facts_as(*slot) for slot in _IN_DESCRIPTION.items())
        + within("biogHist", facts_as(Aspect.HISTORY, "<p>{}</p>"))
    )
    relations = "".join(_relation(other, site.base_url, translator) for other in authority.see_also)
    others = (
        element("otherRecordId", link.url) for link in authority.links if is_linkable(link.url)
    )
    return (
        f'<eac-cpf xmlns="urn:isbn:1-931666-33-4" {XLINK} {XSI} xsi:schemaLocation='
        '"urn:isbn:1-931666-33-4 http://eac.staatsbibliothek-berlin.de/schema/cpf.xsd">\n'
        f"<control><recordId>{public.record_id}</recordId>{''.join(others)}"
        "<maintenanceStatus>derived</maintenanceStatus>"
        f"<maintenanceAgency>{element('agencyName', site.name)}</maintenanceAgency>"
        f"{facts_as(Aspect.RULES, _IN_CONTROL[Aspect.RULES])}"
        "<maintenanceHistory><maintenanceEvent><eventType>derived</eventType><eventDateTime/>"
        "<agentType>machine</agentType><agent>Legajo</agent></maintenanceEvent></maintenanceHistory>"
        f"{within('sources', facts_as(Aspect.SOURCES, _IN_CONTROL[Aspect.SOURCES]))}</control>\n"
        f"<cpfDescription>{within('identity', identity)}{within('description', description)}"
        f"{within('relations', relations)}</cpfDescription>\n</eac-cpf>\n"
    )


def _texts(fact: Fact, translator: Translator) -> list[str]:
    """Return a fact's lines, escaped. EAC-CPF has no line break, so each stands alone."""
    return escaped(labelled(fact.label, fact.text, translator)).split("\n")


def _dates(dates: DateSpan) -> str:
    """Return the content of `<existDates>`, with the dates as written if they say more."""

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
