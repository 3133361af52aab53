"""The jobs that write the downloads. The templates that link to them spell the same URLs."""

import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from legajo.language import translator
from legajo.render.cards import Card
from legajo.render.exports.atom_csv import atom_csv
from legajo.render.exports.eac import Described, eac
from legajo.render.exports.ead import ead
from legajo.render.exports.jsonl import json_lines
from legajo.render.exports.listing import unpacked
from legajo.render.exports.marcxml import marcxml
from legajo.render.exports.oai import OAI_URL, static_repository
from legajo.render.job import File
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


def jsonl_file(base_url: str, packs: tuple[bytes, ...]) -> Iterator[File]:
    return _streamed("downloads/catalogue.jsonl", json_lines(unpacked(packs), base_url))


def oai_file(site: Site, packs: tuple[bytes, ...], earliest: str) -> Iterator[File]:
    return _streamed(OAI_URL, static_repository(site, unpacked(packs), earliest))


def _streamed(url: str, chunks: Iterable[bytes]) -> Iterator[File]:
    """Through a temporary file, which lasts until the next `File` is asked for."""
    with tempfile.TemporaryDirectory(prefix="legajo-") as folder:
        path = Path(folder, "download")
        with path.open("wb") as stream:
            stream.writelines(chunks)
        yield File(url, path)
