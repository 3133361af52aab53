"""An archive's downloads without its pages: made, validated, and read back as a new archive."""

import tempfile
from functools import cache
from pathlib import Path

from lxml import etree

from legajo.edition.edition import edition_for_export
from legajo.export.atom_csv import NOTE_COLUMNS
from legajo.export.units import exported_units
from legajo.export.wording import text_of
from legajo.i18n.translator import translator_for
from legajo.model.elements import Element, name_of
from legajo.model.heading import Role
from legajo.model.rich_text import plain_text
from legajo.notation.addresses import is_linkable
from legajo.pipeline import give_addresses, read_and_screen
from legajo.render.downloads import download_jobs
from legajo.run.options import Options
from legajo.run.session import running
from tests.support.archive import Archive

ON_THE_WEB = 'base_url = "https://example.org/a/"\n[contact]\nemail = "sala@example.org"\n'
PEOPLE = """
    authorizedFormOfName,typeOfEntity,otherFormsOfName,datesOfExistence,history,places
    "Luna, Ana",Person,Anita,1901-1980,Maestra & <fotógrafa>,Puerto Gris
"""
MIXED_CONTENT = """
    <ead><archdesc level="fonds">
    <did><unitid>PG-1</unitid><unittitle>Fondo <emph>Faro</emph> &amp; &lt;b&gt;</unittitle>
    <unitdate normal="1901/1950">ca. 1901-1950</unitdate><abstract>Breve.</abstract>
    <langmaterial><language langcode="spa"/><language langcode="qqq"/></langmaterial></did>
    <scopecontent><p>Vea <extref href="https://example.org/a?b=1&amp;c">esto</extref>.</p>
    <p>Uno<lb/>dos</p><list type="ordered"><item>a<list><item>b</item></list></item></list>
    <list><defitem><label>c</label><item>d</item></defitem></list>
    <chronlist><chronitem><date>1901</date>
    <eventgrp><event>e</event><event>f</event></eventgrp></chronitem></chronlist>
    <table><tgroup><thead><row><entry>g</entry></row></thead>
    <tbody><row><entry>h</entry></row></tbody></tgroup></table></scopecontent>
    <accessrestrict><head>Acceso a cartas</head><p>Libre</p></accessrestrict>
    <accessrestrict><head>Acceso a diarios</head><p>Con permiso</p></accessrestrict>
    <dsc><c level="item"><did><unitid>PG-1-1</unitid><unittitle>Carta</unittitle>
    <container type="caja">1</container><container type="carpeta">2</container>
    <dao href="http://[mal:puerto/100% a#b#c"/><dao href="javascript:alert(1)"/></did>
    <controlaccess><persname role="destinatario">Sol, Eva</persname></controlaccess></c>
    <c><did><unitid>7</unitid><unittitle>Diario</unittitle></did></c></dsc>
    </archdesc></ead>
"""
_SCHEMAS = {
    ".ead.xml": ("SAA-SDT+EAD2002/ead.xsd", "archivesspace+archivesspace/ead.xsd"),
    ".eac.xml": ("archivesspace+archivesspace/cpf.xsd",),
    ".marc.xml": ("folio-org+mod-oai-pmh/MARC21slim.xsd",),
    "/oai.xml": (
        "zimeon+www.openarchives.org/static-repository.xsd zimeon+www.openarchives.org/oai_dc.xsd",
    ),
    ".eac-list.xml": (
        "zimeon+www.openarchives.org/OAI-PMH.xsd archivesspace+archivesspace/cpf.xsd",
    ),
}


def edition_of(archive):
    with running(archive.root, Options()) as run:
        screening = read_and_screen(run)
        addresses = give_addresses(run, screening)
        return edition_for_export(screening.public, addresses, run.folders, run.settings)
    raise AssertionError(run.outcome.problems)


def cards_of(edition, top=None):
    cards = [edition.card_index.cards[node] for node in edition.archive.nodes]
    return [c for c in cards if top is None or top.url in (c.url, *(up.url for up in c.trail))]


def downloads(edition):
    files = {}
    for job in download_jobs(edition):
        for path, content in job.run():
            files[path] = files.get(path, b"") + content
    return files


class _Offline(etree.Resolver):
    def __init__(self, folder):
        entries = etree.parse(folder / "catalog.xml").iterfind("{*}uri")
        self._files = {each.get("name"): str(folder / each.get("uri")) for each in entries}

    def resolve(self, url, _public_id, context):
        return self.resolve_filename(self._files[url], context) if url in self._files else None


@cache
def _schema(folder, names):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Offline(folder))
    imports = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" '
        f'schemaLocation="{path.as_uri()}"/>'
        for path in (folder / name for name in names.split())
    )
    text = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    return etree.XMLSchema(etree.fromstring(text, parser))


def schema_faults(files, corpus):
    for path, content in files.items():
        if path.startswith("downloads/") and path.endswith(".xml"):
            (schemas,) = [names for ending, names in _SCHEMAS.items() if path.endswith(ending)]
            document = etree.fromstring(content)
            for schema in (_schema(corpus / "schemas", names) for names in schemas):
                if not schema.validate(document):
                    yield f"{path}:{schema.error_log[0].line}: {schema.error_log[0].message}"


def read_back(name, content, language="es"):
    with tempfile.TemporaryDirectory() as folder:
        copy = Archive(Path(folder)).settings(f'language = "{language}"')
        return edition_of(copy.records(name, content))


def round_trips(edition, files, ending):
    """For each unit of each fonds: what it said, and what it says once read back."""
    view = _as_ead_keeps if ending == "ead.xml" else _as_csv_keeps
    words = translator_for(edition.site.language)
    for fonds in edition.archive.fonds:
        top = edition.card_index.cards[fonds]
        name = top.url.rpartition("/")[2].replace(".html", f".{ending}")
        copy = read_back(name, files[f"downloads/{name}"], edition.site.language)
        sent, back = exported_units(cards_of(edition, top)), exported_units(cards_of(copy))
        for before, after in zip(sent, back, strict=True):
            yield view(before, words), view(after, words)


def _in_both(each, words):
    unit = each.card.unit
    return {
        "depth": each.depth,
        "code": (each.code, each.card.full_reference),
        "level": unit.level,
        "date": (unit.date.text, unit.date.start, unit.date.end),
        "shelf marks": [(mark.text, mark.prints) for mark in unit.shelf_marks],
    }


def _notes(each, words):
    """The top unit gains the repository's name, and a related record becomes a note."""
    for note in each.notes:
        if each.depth or note.label != "Repository":
            yield note.element, words.gettext(note.label), text_of(note, words), note.rich
    for other in each.card.relations:
        yield Element.RELATED, words.gettext(other.label), other.text, ()
    for link in each.card.unit.links:
        if not is_linkable(link.url):
            yield Element.COPIES, words.gettext(link.label), link.url, ()


def _as_ead_keeps(each, words):
    unit = each.card.unit
    notes = [(element, label, text) for element, label, text, _ in _notes(each, words)]
    return _in_both(each, words) | {
        "title": unit.title or unit.date.text,
        "emphasis": bool(unit.rich_title) and plain_text(unit.rich_title),
        "notes": sorted(notes, key=lambda note: note[:2]),
        "languages": [words.language_name(code) for code in unit.languages],
        "headings": {(h.kind, h.role, h.text, words.gettext(h.relation)) for h in each.headings},
        "links": [words.gettext(link.label) for link in unit.links if is_linkable(link.url)],
        "material": unit.material,
    }


def _as_csv_keeps(each, words):
    """Each column's words, whatever paragraphs and labels they were in."""
    unit, said = each.card.unit, {}
    for element, label, text, _ in _notes(each, words):
        if label != words.gettext("Repository") and element not in (
            Element.COPIES,
            Element.LANGUAGE,
        ):
            label = label or ("" if element in NOTE_COLUMNS else words.gettext(name_of(element)))
            told = (f"{label}: {text}" if label else text).replace("|", "¦")
            said.setdefault(NOTE_COLUMNS.get(element, "generalNote"), []).extend(told.split())
    return _in_both(each, words) | {
        "title": unit.title,
        "notes": said,
        "headings": {(h.role is Role.CREATOR, h.text.replace("|", "¦")) for h in each.headings},
    }
