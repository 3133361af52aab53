"""MARCXML, as the public may have it: made from cards, never from the records as they came."""

import re
from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import tostring

from pymarc import Record, record_to_xml_node

from legajo.language import translator
from legajo.render.cards import Card
from legajo.render.exports.marc_fields import STANDARD
from legajo.render.exports.marc_headings import data_field
from legajo.render.exports.marc_record import new_record
from legajo.render.site import Site

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def marcxml(site: Site, cards: Sequence[Card]) -> Iterator[bytes]:
    """A record for each card, tied to its parent's by 773."""
    return collection(_records(site, cards))


def _records(site: Site, cards: Sequence[Card]) -> Iterator[Record]:
    words = translator(site.language, site.themes)
    urls = {card.url for card in cards}
    for card in cards:
        is_top = not card.trail or card.trail[-1].url not in urls
        record = new_record(card, site, words, STANDARD, is_top=is_top)
        if site.base_url:
            record.fields.append(data_field("856", "42", ("u", site.base_url + card.url)))
        yield record


def collection(records: Iterable[Record]) -> Iterator[bytes]:
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
    yield b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
    for record in records:
        element = record_to_xml_node(record)  # type: ignore[no-untyped-call]
        text = tostring(element, encoding="unicode")
        # A parser would read a bare carriage return as a line feed.
        yield NOT_IN_XML.sub("", text).replace("\r", "&#13;").encode() + b"\n"
    yield b"</collection>\n"
