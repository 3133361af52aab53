"""The Formato Básico's own rules. Breaking one loses nothing, so they are advice."""

from collections import defaultdict

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.read.columns.formato_basico_fields import ENTERED_BY, FIELDS
from legajo.read.columns.formato_basico_headers import field_of
from legajo.read.profiles.table.rows import Row
from legajo.read.source import Source
from legajo.text.cleaning import shorten

MISSING = ProblemKind(
    "basic-format-essential",
    Severity.ADVICE,
    N_("The Formato Básico counts this field as essential, and the record lacks it."),
    N_("Fill it in before exchanging the record with another archive."),
)
REPEATED = ProblemKind(
    "basic-format-repeated",
    Severity.ADVICE,
    N_("This field does not repeat in the Formato Básico, but the record has it {count} times."),
    N_("Join the texts in one field, or check whether two records have run together."),
)
TOO_LONG = ProblemKind(
    "basic-format-too-long",
    Severity.ADVICE,
    N_("The field has {length} characters; the Formato Básico allows {limit}."),
    N_("Nothing was cut. Shorten it if the record must go into a system that keeps to the limit."),
)

# Tags 01 to 60 are ISAD(G)'s essential elements, which are checked for every format.
_ESSENTIAL = [field for field in FIELDS.values() if "E" in field.flags and field.tag > 60]


def advise(row: Row, source: Source) -> None:
    """Report the row's fields that are missing, repeated or too long by the format's rules."""
    values = defaultdict(list)
    for column, cell in row.cells:
        if field := field_of(column.header):
            values[field].append(cell)
    for field in _ESSENTIAL:
        if field not in values:
            source.report(MISSING.at(row.origin, field.header))
    for field, cells in values.items():
        texts = [part.strip() for cell in cells for part in cell.split("|") if part.strip()]
        if len(texts) > 1 and "R" not in field.flags:
            source.report(REPEATED.at(row.origin, field.header, count=len(texts)))
        for text in texts:
            if field.length and len(text) > field.length:
                shown = "" if field.tag == ENTERED_BY else shorten(text, 60)
                sizes = {"length": len(text), "limit": field.length}
                source.report(TOO_LONG.at(row.origin, field.header, shown, **sizes))
