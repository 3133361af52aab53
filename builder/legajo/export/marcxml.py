"""MARCXML, as the public may have it: made from cards, never from the records as they came."""

from collections.abc import Iterable, Iterator, Sequence

from pymarc import Field, Record

from legajo.edition.cards import Card
from legajo.edition.site import Site
from legajo.export.marc_fields import STANDARD, new_field
from legajo.export.marc_record import new_record
from legajo.export.xml import DECLARATION, attribute, escaped
from legajo.i18n.translator import translator_for


def marcxml(site: Site, cards: Sequence[Card]) -> Iterator[bytes]:
    """Yield a record for each card, tied to its parent's by 773."""
    return collection(_records(site, cards))


def _records(site: Site, cards: Sequence[Card]) -> Iterator[Record]:
    translator = translator_for(site.language, site.themes)
    urls = {card.url for card in cards}
    for card in cards:
        is_top = not card.trail or card.trail[-1].url not in urls
        record = new_record(card, site, translator, STANDARD, is_top=is_top)
        if site.base_url:
            record.fields.append(new_field("856", "42", ("u", site.base_url + card.url)))
        yield record


def collection(records: Iterable[Record]) -> Iterator[bytes]:
    """Yield records as a MARCXML `<collection>`."""
    yield DECLARATION.encode()
    yield b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
    for record in records:
        fields = "".join(_field(field) for field in record.fields)
        text = f"<record><leader>{escaped(str(record.leader))}</leader>{fields}</record>\n"
        # A parser would read a bare carriage return as a line feed.
        yield text.replace("\r", "&#13;").encode()
    yield b"</collection>\n"


def _field(field: Field) -> str:
    if field.control_field:
        return (
            f"<controlfield{_required('tag', field.tag)}>{escaped(field.data or '')}</controlfield>"
        )
    first, second = field.indicators or (" ", " ")
    attributes = _required("tag", field.tag) + _required("ind1", first) + _required("ind2", second)
    subfields = "".join(
        f"<subfield{_required('code', code)}>{escaped(value)}</subfield>"
        for code, value in field.subfields
    )
    return f"<datafield{attributes}>{subfields}</datafield>"


def _required(name: str, value: str) -> str:
    """Return an attribute that is written even when it is empty."""
    return attribute(name, value) or f' {name}=""'
