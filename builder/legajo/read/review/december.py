"""Reads "déc. 1960" as December, and not as a decade, in a file whose other dates are French."""

from msgspec import structs

from legajo.model.record import Record
from legajo.notation.date_wording import may_be_december, shows_december
from legajo.notation.dates import parse_date
from legajo.read.source import Source
from legajo.text.comparing import unaccented


def settle_december(source: Source) -> None:
    """Read such dates again, if the file shows that they are months."""
    records = source.reading.records
    texts = {record.unit.date.text for record in records}
    doubtful = {text for text in texts if not text.isascii() and may_be_december(text)}
    if doubtful and any(map(shows_december, texts)):
        records[:] = [_as_month(r) if r.unit.date.text in doubtful else r for r in records]


def _as_month(record: Record) -> Record:
    date = record.unit.date
    if date != parse_date(date.text)[0]:  # a normal form or another column gave the span
        return record
    month = structs.replace(parse_date(unaccented(date.text))[0], text=date.text)
    return structs.replace(record, unit=structs.replace(record.unit, date=month))
