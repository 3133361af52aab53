"""One tree of units as an EAD 2002 finding aid."""

import re
from collections.abc import Iterator, Sequence

from legajo.edition.cards import Card
from legajo.edition.site import Site
from legajo.export.ead_markup import phrase
from legajo.export.ead_notes import notes_in_ead
from legajo.export.units import ExportedUnit, exported_units
from legajo.export.wording import heading_text
from legajo.export.xml import DECLARATION, XLINK, XSI, attribute, element, escaped, link_to
from legajo.i18n.language_codes import three_letters
from legajo.i18n.translator import Translator, translator_for
from legajo.model.dates import DateSpan, Qualifier
from legajo.model.elements import Element
from legajo.model.heading import Heading, HeadingKind, Role
from legajo.model.level import Level, Rank
from legajo.model.location import ShelfMark
from legajo.model.rich_text import Span, Tag
from legajo.model.unit import MATERIAL_NAMES, Note
from legajo.notation.addresses import is_linkable

_NAMES = {
    HeadingKind.PERSON: "persname",
    HeadingKind.FAMILY: "famname",
    HeadingKind.ORGANISATION: "corpname",
    HeadingKind.NAME: "name",
}
_ACCESS_POINTS = _NAMES | {
    HeadingKind.TOPIC: "subject",
    HeadingKind.PLACE: "geogname",
    HeadingKind.FORM: "genreform",
}
# ISO 639-2 gained these after the list in EAD 2002's schema was closed.
_NEWER_LANGUAGES = [
    "ain",
    "alt",
    "anp",
    "cnr",
    "frr",
    "frs",
    "gsw",
    "krl",
    "nqo",
    "rup",
    "srn",
    "syc",
    "zbl",
    "zgh",
    "zxx",
    "zza",
]
_NOT_IN_EAD = (Rank.INSTITUTION, Rank.SECTION, Rank.SUBSECTION, Rank.OTHER)
# What the value of `otherlevel` may not hold, such as the space in "Unidad documental".
_NOT_IN_A_TOKEN = re.compile("[^A-Za-z0-9À-ÖØ-öø-ıА-я.-]+")
# "Box 12", "Carpeta 3a"
_CONTAINER = re.compile(r"([A-Z][a-zà-öø-ÿ-]+) (\d[^\s,]*)")
# Punctuation that reading the file back would change in a heading, unless it is called verbatim.
_READERS_WOULD_TIDY = re.compile(
    r"""
    [./:;,=] (\ --\ | $)  # "Mitre, B." or "Ports. -- History"
    | —                   # "Ports—History"
    | \S-- | --\S         # "Ports--History"
    """,
    re.VERBOSE,
)
# "1927", "1927-03", "1927-03-23"
_NORMAL = re.compile(r"[012]\d{3}(-\d\d){0,2}")


def ead(site: Site, cards: Sequence[Card]) -> Iterator[bytes]:
    """Yield the finding aid. The first card is its top, and the others all lie below it."""
    translator = translator_for(site.language, site.themes)

    yield _header(site, cards[0], translator).encode()
    depth = 0
    for exported in exported_units(cards):
        level, body = _level(exported.card.unit.level), _unit(exported, site.base_url, translator)
        if exported.depth:
            before = "</c>" * (depth - exported.depth + 1) if depth else "\n<dsc>"
            yield f"{before}\n<c{level}>{body}".encode()
        else:
            level = level or ' level="otherlevel"'
            yield f'<archdesc{level} relatedencoding="ISAD(G)v2">{body}'.encode()
        depth = exported.depth
    yield f"{'</c>' * depth}{'</dsc>' if depth else ''}\n</archdesc>\n</ead>\n".encode()


def _header(site: Site, top: Card, translator: Translator) -> str:
    language = _language(site.language, translator)
    url = attribute("url", site.base_url and site.base_url + top.url)
    return (
        f'{DECLARATION}<ead xmlns="urn:isbn:1-931666-22-9" {XLINK} {XSI} '
        'xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">\n'
        '<eadheader langencoding="iso639-2b" dateencoding="iso8601">'
        f"<eadid{url}>{escaped(top.full_reference)}</eadid><filedesc>"
        f"<titlestmt><titleproper>{escaped(top.entry.title)}</titleproper></titlestmt>"
        f"<publicationstmt><publisher>{escaped(site.name)}</publisher></publicationstmt></filedesc>"
        f"<profiledesc><langusage>{language}</langusage></profiledesc></eadheader>\n"
    )


def _unit(exported: ExportedUnit, base_url: str, translator: Translator) -> str:
    """Return a unit's `<did>`, notes and access points, without its children."""
    card, unit = exported.card, exported.card.unit
    within, after = notes_in_ead((*exported.notes, *_references(card, base_url)), translator)
    is_local = exported.code != card.full_reference
    reach = attribute("altrender", "full" if exported.code_is_full else "local" if is_local else "")
    title = phrase(unit.rich_title) if unit.rich_title else escaped(unit.title)
    exact = ' altrender="verbatim"' if title.endswith(",") else ""
    title = f"<unittitle{exact}>{title}</unittitle>"
    did = [element("unitid", exported.code, reach), title, _date(unit.date)]
    points = []
    for heading in exported.headings:
        if heading.role is Role.CREATOR:
            name = _NAMES.get(heading.kind, "name")
            did.append(f"<origination>{_heading(name, heading, translator)}</origination>")
        else:
            points.append(_heading(_ACCESS_POINTS[heading.kind], heading, translator))
    if unit.material:
        kind = f' altrender="material" normal="{unit.material.value}"'
        points.append(element("genreform", translator.gettext(MATERIAL_NAMES[unit.material]), kind))
    if unit.languages:
        languages = "".join(_language(language, translator) for language in unit.languages)
        did.append(f"<langmaterial>{languages}</langmaterial>")
    did += (within, _containers(unit.shelf_marks))
    addresses = [(link.url, link.label) for link in unit.links if is_linkable(link.url)]
    addresses += [(base_url + file.url, label) for file, label in card.files if base_url]
    for url, label in addresses:
        did.append(f"<dao{link_to(url)}{attribute('xlink:title', translator.gettext(label))}/>")
    access = f"<controlaccess>{''.join(points)}</controlaccess>" if points else ""
    return f"<did>{''.join(did)}</did>{after}{access}"


def _references(card: Card, base_url: str) -> Iterator[Note]:
    """Yield, as notes, the related records and the addresses that may not be links."""
    for relation in card.relations:
        link = (
            (Span(Tag.LINK, (relation.text,), base_url + relation.url),)
            if base_url and relation.url
            else ()
        )
        yield Note(Element.RELATED, relation.text, relation.label, link)
    for other in card.unit.links:
        if not is_linkable(other.url):
            yield Note(Element.COPIES, other.url, other.label)


def _level(level: Level) -> str:
    """Return the attributes `level` and `otherlevel`, as far as they apply."""
    if not level:
        return ""
    is_other = level.rank in _NOT_IN_EAD
    name = level.local_name or (level.rank.value if is_other else "")
    other = attribute("otherlevel", _NOT_IN_A_TOKEN.sub("_", name))
    return f' level="{"otherlevel" if is_other else level.rank.value}"{other}'


def _date(date: DateSpan) -> str:
    """Return the `<unitdate>`. The schema has no normal form for a span that lacks an end."""
    normal = date.start if date.start == date.end else f"{date.start}/{date.end}"
    is_normal = _NORMAL.fullmatch(date.start) and _NORMAL.fullmatch(date.end)
    attributes = f' normal="{normal}"' if is_normal else ""
    if date.qualifier in (Qualifier.APPROXIMATE, Qualifier.UNCERTAIN):
        attributes += f' certainty="{date.qualifier.value}"'
    return element("unitdate", date.text or normal, attributes)


def _heading(name: str, heading: Heading, translator: Translator) -> str:
    """Return a heading as the element `name`, with the hints needed to read it back unchanged.

    The authority's identifier stays out: it could tell what a withheld authority says.
    """
    relation = heading.relation if name not in ("subject", "genreform") else ""
    attributes = attribute("role", translator.gettext(relation)) if relation else ""
    text = heading_text(heading)
    hints = ["verbatim"] if _READERS_WOULD_TIDY.search(text) else []
    if heading.role is Role.ASSOCIATED or (relation and heading.role is Role.SUBJECT):
        hints.append(heading.role.value)
    return element(name, text, attributes + attribute("altrender", " ".join(hints)))


def _language(language: str, translator: Translator) -> str:
    if code := language_code(language):
        return element("language", translator.language_name(code), f' langcode="{code}"')
    return element("language", language)


def _containers(shelf_marks: Sequence[ShelfMark]) -> str:
    """Return the shelf marks as `<container>` elements.

    `Box 1, Folder 2` is two containers, if it stays clear where each shelf mark begins.
    """
    found, first = [], ""
    for shelf_mark in shelf_marks:
        for index, text in enumerate(shelf_mark.text.split(", ")):
            part = _CONTAINER.fullmatch(text)
            first = first or (part[1] if part else "")
            if not part or (part[1] == first) != (index == 0):
                return "".join(element("container", whole.text) for whole in shelf_marks)
            found.append(element("container", part[2], f' type="{part[1].lower()}"'))
    return "".join(found)


def language_code(language: str) -> str:
    """Return a language's code, if EAD's schema allows it."""
    code = three_letters(language)
    return "" if code in _NEWER_LANGUAGES else code
