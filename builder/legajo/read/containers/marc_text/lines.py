"""What the line-by-line notations share: numbered lines, limits and the leader."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.source import Source
from legajo.text.cleaning import shorten

UNREADABLE = ProblemKind(
    "marc-line-unreadable",
    Severity.ERROR,
    N_("This line is not a MARC field, nor clearly the rest of one. Its record was not read."),
    N_("Give it a tag and indicators like the other lines, join it to its field, or remove it."),
)
BEFORE_RECORDS = ProblemKind(
    "marc-line-before-records",
    Severity.WARNING,
    N_("This line comes before the first record and is not a MARC field. It was left out."),
    N_("If it belongs to the record, give it a tag. Otherwise remove it."),
)
TOO_BIG = ProblemKind(
    "marc-text-too-big",
    Severity.ERROR,
    N_("A line has over {characters} characters, or a record over {fields} fields."),
    N_("Check that the file kept its line breaks, and export it again."),
)

MAX_LINE, MAX_FIELDS = 1_000_000, 100_000
# The tags of a leader, and of a line that could not be read as anything.
LEADER, STRAY = "LDR", ""
# Leader/06 and 07, for records that come without a leader.
BOOK, AUTHORITY, HOLDINGS, PHOTOGRAPH = "am", "z ", "x ", "km"

_BREAK = re.compile(r"\r*\n|[\r\x0b\x85\u2028]")


@dataclass(slots=True)
class TextField:
    """A field, a leader or a box, as written. `blanks` counts the blank lines before it."""

    line: int
    tag: str
    text: str
    blanks: int = 0
    indicators: str = ""


def opening_lines(source: Source) -> list[str]:
    """Return the first lines that are not blank: enough to recognise a file by."""
    lines = (line.strip()[:2000] for line in _BREAK.split(source.decoded.text[:50_000]))
    return [line for line in lines if line][:200]


def numbered(text: str, source: Source) -> Iterator[tuple[int, str, int]]:
    """Yield the number, the text and the count of blank lines above, for each line with text."""
    blanks = 0
    for number, whole in enumerate(_BREAK.split(text), 1):
        if len(whole) > MAX_LINE:
            raise too_big(Origin(source.origin.file, line=number))
        line = whole.strip("\ufeff\x1a\0").lstrip()  # files get joined end to end
        blanks += not line or whole.startswith("\f")
        if line:
            yield number, line, blanks
            blanks = 0


def too_big(origin: Origin) -> BuildError:
    """Make the error for a line or a record that is past the limits."""
    return BuildError(TOO_BIG.at(origin, characters=MAX_LINE, fields=MAX_FIELDS))


def is_readable(fields: Sequence[TextField], origin: Origin, source: Source) -> bool:
    """Tell whether a record has no stray lines, and report those that it has.

    A stray line may be the one that closes its record, so the record is counted as lost.
    """
    if len(fields) > MAX_FIELDS:
        raise too_big(origin)
    strays = [field for field in fields if field.tag == STRAY]
    for index, stray in enumerate(strays):
        stray_origin = Origin(origin.file, record=origin.record, line=stray.line)
        tell = source.report if index else source.lose
        tell(UNREADABLE.at(stray_origin, value=shorten(stray.text, 80)))
    return not strays


def new_leader(kind: str) -> str:
    return f"00000n{kind} a2200000   4500"
