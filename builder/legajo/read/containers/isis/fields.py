"""What the ISIS containers share: fields as bytes, their decoding, and the limits."""

from collections.abc import Sequence
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.notation.encodings import GUESSED, decode_as, decode_text, wide_encoding
from legajo.read.raw import NumberedRecord
from legajo.read.source import Source

TOO_BIG = ProblemKind(
    "isis-too-big",
    Severity.ERROR,
    N_("The database is larger than {limit} MB, which is the most that Legajo reads."),
    N_("Export it in several ISO files, each with a range of records."),
)

MOST_MEGABYTES = 1024

ByteFields = list[tuple[int, bytes]]


class UndecodedRecord(NamedTuple):
    """A record whose fields are still bytes."""

    origin: Origin
    fields: ByteFields
    is_deleted: bool = False


def refuse_past_limit(size: int, source: Source) -> None:
    """Stop reading if `size`, in bytes, is more than a database may have."""
    if size > MOST_MEGABYTES << 20:
        raise BuildError(TOO_BIG.at(source.origin, limit=MOST_MEGABYTES))


def decoded(undecoded: Sequence[UndecodedRecord], source: Source) -> list[NumberedRecord]:
    """Decode the records' fields.

    ISIS never states its encoding, so all the fields together decide it.
    """
    everything = b"\n".join(
        raw for record in undecoded for _, raw in record.fields if not raw.isascii()
    )
    # The line break in front keeps a field's first bytes from passing for a byte-order mark.
    sample = b"\n" + everything.replace(b"\0", b"")
    stated = source.settings.encoding
    _, encoding, doubt = decode_text(sample, "" if wide_encoding(source.data) else stated)
    if doubt is GUESSED:
        source.report(GUESSED.at(source.origin, encoding=encoding))
    records = []
    for origin, raw_fields, is_deleted in undecoded:
        fields = []
        for tag, raw in raw_fields:
            text, _, doubt = decode_as(raw, encoding)
            fields.append((tag, text))
            if doubt:
                source.report(doubt.at(origin, str(tag), encoding=encoding))
        records.append(NumberedRecord(origin, tuple(fields), is_deleted))
    return records
