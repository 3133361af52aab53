"""The jobs that write the downloads. The templates that link to them spell the same URLs."""

from collections.abc import Iterator
from operator import attrgetter

from legajo.edition.cards import Card
from legajo.edition.edition import Edition
from legajo.edition.site import Site
from legajo.export.atom_csv import atom_csv
from legajo.export.eac import Described, described, eac
from legajo.export.ead import ead
from legajo.export.jsonl import json_lines
from legajo.export.marcxml import marcxml
from legajo.export.oai import ENDING, OAI_URL, can_be_harvested, oai_records, opening
from legajo.i18n.translator import translator_for
from legajo.render.output import File, Job, Section, batches


def _download_url(page_url: str, ending: str) -> str:
    return f"downloads/{page_url.rpartition('/')[2].removesuffix('.html')}.{ending}"


def fonds_files(site: Site, cards: tuple[Card, ...]) -> Iterator[File]:
    for ending, write in (("ead.xml", ead), ("csv", atom_csv), ("marc.xml", marcxml)):
        yield File(_download_url(cards[0].url, ending), b"".join(write(site, cards)))


def authority_files(site: Site, authorities: tuple[Described, ...]) -> Iterator[File]:
    translator = translator_for(site.language, site.themes)
    for each in authorities:
        yield File(_download_url(each.url, "eac.xml"), eac(site, each, translator))


def catalogue_sections(site: Site, cards: tuple[Card, ...]) -> Iterator[Section]:
    yield Section("downloads/catalogue.jsonl", b"".join(json_lines(cards, site.base_url)))
    if cards and can_be_harvested(site):
        yield Section(OAI_URL, b"".join(oai_records(site, cards)))


def oai_section(content: bytes) -> Iterator[Section]:
    yield Section(OAI_URL, content)


_UNITS_PER_JOB, _AUTHORITIES_PER_JOB = 1000, 500


def download_jobs(edition: Edition) -> Iterator[Job]:
    if not edition.settings.downloads:
        return
    site, archive, everything = edition.site, edition.archive, edition.card_index.in_order
    for fonds in sorted(archive.fonds, key=lambda node: -node.size):
        yield Job(fonds_files, (site, edition.card_index.tree_of(fonds)))
    if is_harvested := everything and can_be_harvested(site):
        yield Job(oai_section, (opening(site, min(edition.addresses.published.values())),))
    for cards in list(batches(everything, attrgetter("entry.url"), _UNITS_PER_JOB)) or [()]:
        yield Job(catalogue_sections, (site, cards))
    if is_harvested:
        yield Job(oai_section, (ENDING,))
    authorities = described(archive.terms, edition.addresses.urls)
    for batch in batches(authorities, lambda each: each.url, _AUTHORITIES_PER_JOB):
        yield Job(authority_files, (site, batch))
