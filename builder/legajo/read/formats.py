"""Recognises a file by its content, and pairs its container with a profile."""

from collections.abc import Callable
from typing import NamedTuple

from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity, Stop
from legajo.read.containers import delimited, iso2709, marcxml, workbook, xml
from legajo.read.marc import read_marc
from legajo.read.source import Source
from legajo.read.table import read_tables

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


def _read_xml(source: Source) -> None:
    root = xml.parse(source)
    if not marcxml.recognises(root):
        raise Stop(UNKNOWN.at(source.origin, value=f"<{xml.name(root)}>"))
    source.reading.format = "MARCXML"
    read_marc(marcxml.records(root, source), source)


class Format(NamedTuple):
    name: str
    recognises: Callable[[Source], bool]
    read: Callable[[Source], None]


# The first that recognises a file reads it; delimited text is the least distinctive.
FORMATS = (
    Format(N_("spreadsheet"), workbook.recognises, lambda s: read_tables(workbook.tables(s), s)),
    Format("ISO 2709", iso2709.recognises, lambda s: read_marc(iso2709.records(s), s)),
    Format("XML", xml.recognises, _read_xml),
    Format("CSV", delimited.recognises, lambda s: read_tables([delimited.table(s)], s)),
)


def read_source(source: Source) -> None:
    if source.data.startswith(_MEDIA_SIGNATURES):
        source.report(NOT_RECORDS.at(source.origin))
    elif not source.data.strip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"):
        source.report(EMPTY.at(source.origin))
    elif found := next((each for each in FORMATS if each.recognises(source)), None):
        source.reading.format = found.name
        found.read(source)
    else:
        source.report(UNKNOWN.at(source.origin))
