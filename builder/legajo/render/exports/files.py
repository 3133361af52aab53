"""The jobs that write the downloads. The templates that link to them spell the same URLs."""

from collections.abc import Iterator

from legajo.language import translator
from legajo.render.cards import Card
from legajo.render.exports.atom_csv import atom_csv
from legajo.render.exports.eac import Described, eac
from legajo.render.exports.ead import ead
from legajo.render.exports.jsonl import json_lines
from legajo.render.exports.marcxml import marcxml
from legajo.render.exports.oai import OAI_URL, can_be_harvested, oai_records
from legajo.render.job import File, Section
from legajo.render.site import Site


def _download_url(page_url: str, ending: str) -> str:
    return f"downloads/{page_url.rpartition('/')[2].removesuffix('.html')}.{ending}"


def fonds_files(site: Site, cards: tuple[Card, ...]) -> Iterator[File]:
    for ending, write in (("ead.xml", ead), ("csv", atom_csv), ("marc.xml", marcxml)):
        yield File(_download_url(cards[0].url, ending), b"".join(write(site, cards)))


def authority_files(site: Site, authorities: tuple[Described, ...]) -> Iterator[File]:
    words = translator(site.language, site.themes)
    for each in authorities:
        yield File(_download_url(each.url, "eac.xml"), eac(site, each, words))


def catalogue_sections(site: Site, cards: tuple[Card, ...]) -> Iterator[Section]:
    yield Section("downloads/catalogue.jsonl", b"".join(json_lines(cards, site.base_url)))
    if cards and can_be_harvested(site):
        yield Section(OAI_URL, b"".join(oai_records(site, cards)))


def oai_section(content: bytes) -> Iterator[Section]:
    yield Section(OAI_URL, content)
