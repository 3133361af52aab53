"""Recognises a file by its content, and pairs its container with a profile."""

import re

from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity, Stop
from legajo.read import basic_format, encoded, isis, marc_text, mincultura, table
from legajo.read.containers import iso2709, marcxml, xml
from legajo.read.isis import companions
from legajo.read.marc import read_marc
from legajo.read.source import Format, Source

UNKNOWN = ProblemKind(
    "format-unknown",
    Severity.ERROR,
    N_("This file is not in a format that Legajo reads."),
    N_(
        "Export it as MARC, MARCXML, CSV or a spreadsheet. If it holds no records, "
        "move it out of records/ or set skip = true for it in legajo.toml."
    ),
)
NOT_RECORDS = ProblemKind(
    "file-not-records",
    Severity.WARNING,
    N_("This is a picture or a PDF, not a file of records. It was left out."),
    N_("Move it to content/media/."),
)
EMPTY = ProblemKind(
    "file-empty",
    Severity.WARNING,
    N_("The file holds no records."),
    N_("If it should, copy or export it again."),
)

_MEDIA_SIGNATURES = (b"%PDF", b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"GIF8", b"RIFF")
_MARC_DIRECTORY = re.compile(rb"4500\d{12}")


def _read_xml(source: Source) -> None:
    root = xml.parse(source)
    if marcxml.recognises(root):
        source.reading.format = "MARCXML"
        read_marc(marcxml.records(root, source), source)
    elif not encoded.read_document(root, source):
        raise Stop(UNKNOWN.at(source.origin, value=f"<{xml.name(root)}>"))


ISO_2709 = Format("ISO 2709", iso2709.recognises, lambda s: read_marc(iso2709.records(s), s))
# The first that recognises a file reads it; delimited text is the least distinctive.
FORMATS = (
    *table.WORKBOOK_FORMATS,
    *isis.FORMATS,
    ISO_2709,
    Format("XML", xml.recognises, _read_xml),
    *mincultura.FORMATS,
    *marc_text.FORMATS,
    *basic_format.FORMATS,
    *table.TEXT_FORMATS,
)


def _is_blank(source: Source) -> bool:
    """A long run of zeros is not blank: it is what a failed copy leaves of a file of records."""
    return len(source.data) < 4096 and not source.decoded.text.strip()


def _is_media(source: Source) -> bool:
    """Damage can give a file of records a picture's first bytes, but not their run of digits."""
    return source.data.startswith(_MEDIA_SIGNATURES) and not _MARC_DIRECTORY.search(
        source.data, 0, 200
    )


def format_of(source: Source) -> Format:
    if source.piece:
        return ISO_2709
    if _is_media(source):
        return _refusal(NOT_RECORDS)
    if _is_blank(source) and not companions.recognises(source):
        return _refusal(EMPTY)
    return next((each for each in FORMATS if each.recognises(source)), _refusal(UNKNOWN))


def _refusal(kind: ProblemKind) -> Format:
    return Format("", bool, lambda source: source.report(kind.at(source.origin)))


def read_source(source: Source) -> None:
    found = format_of(source)
    source.reading.format = found.name
    found.read(source)
