"""Files that no container is asked to read, and what is said of them."""

import re

from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.read.containers.isis import companions
from legajo.read.foreign_formats import foreign_format
from legajo.read.source import Source

UNKNOWN_FORMAT = ProblemKind(
    "format-unknown",
    Severity.ERROR,
    N_("This file is not in a format that Legajo reads."),
    N_(
        "Export it as a spreadsheet, CSV, MARC, EAD or an ISIS ISO file. If it holds no records, "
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


def refusal_of(source: Source) -> Problem | None:
    """Return why the file is not read, if it is a picture, a PDF, blank or in a foreign format."""
    if _is_media(source):
        return NOT_RECORDS.at(source.origin)
    if _is_blank(source) and not companions.recognises(source):
        return EMPTY.at(source.origin)
    return foreign_format(source)


def _is_blank(source: Source) -> bool:
    # A long run of zeros is not blank: it is what a failed copy leaves of a file of records.
    return len(source.data) < 4096 and not source.decoded.text.strip()


def _is_media(source: Source) -> bool:
    # Damage can give a file of records a picture's first bytes, but not their run of digits.
    has_directory = _MARC_DIRECTORY.search(source.data, 0, 200)
    return source.data.startswith(_MEDIA_SIGNATURES) and not has_directory
