"""`permalinks.tsv`: every URL that was ever given out, and when.

`docs/reference/links.md` has the format.
"""

import re
from datetime import date
from pathlib import Path

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.notation.encodings import decode_text
from legajo.runtime.atomic import write_atomically

WITHDRAWN = "withdrawn"
HEADER = "# legajo permalinks, format 1"

DAMAGED = ProblemKind(
    "permalinks-damaged",
    Severity.ERROR,
    N_("This line is not as Legajo wrote it, so links that were given out could break."),
    N_("Restore the file from a copy. If a newer Legajo wrote it, upgrade."),
)

_URL = r"unit/[0-9a-f]{2}/[a-z0-9-]+\.html"
# A URL, its day, where it moved to, and five hashes; empty columns at the end are left off.
_LINE = re.compile(
    rf"""
    ({_URL}) \t (\d{{4}}-\d\d-\d\d) (?: \t ({_URL}|{WITHDRAWN})? )?
    (?: \t ([0-9a-f]{{12}}) \t ([0-9a-f]{{12}})?    # identity, number
        \t ([0-9a-f]{{4}}) \t ([0-9a-f]{{4,}})      # title, detail
        \t ([0-9a-f]{{8}}) )?                       # place
    """,
    re.VERBOSE,
)


class Permalink(Struct, frozen=True, gc=False):
    """One line of the ledger.

    The last five fields are hashes by which the unit is known again; a URL that moved has none.
    """

    url: str
    published: str
    moved_to: str = ""
    identity: str = ""
    number: str = ""
    title: str = ""
    detail: str = ""
    place: str = ""


_COLUMNS = "\t".join(Permalink.__struct_fields__)


def read_ledger(path: Path) -> list[Permalink]:
    """Return the ledger's lines; none if there is no file yet. A damaged line stops the build."""
    if not path.exists():
        return []
    lines = decode_text(path.read_bytes()).text.splitlines()
    ledger = {}
    for number, line in enumerate(lines or [""], 1):
        line = line.rstrip()
        if number > 1 and (match := _LINE.fullmatch(line)) and _is_whole(match):
            ledger[match[1]] = Permalink(*match.groups(""))
        elif line not in ((HEADER,) if number == 1 else (_COLUMNS, "")):
            raise BuildError(DAMAGED.at(Origin(path.name, line=number), value=line))
    return list(ledger.values())


def _is_whole(line: re.Match[str]) -> bool:
    """Tell whether a line's day exists, and it has either its hashes or where it moved to."""
    try:
        date.fromisoformat(line[2])
    except ValueError:
        return False
    return bool(line[3] or line[4])


def line_for(url: str, published: str, moved_to: str, *hashes: str) -> str:
    """Return one line of the ledger as text."""
    return "\t".join((url, published, moved_to, *hashes)).rstrip()


def ledger_of(lines: list[str]) -> bytes:
    """Return the file that these lines make; empty while no URL has been given out."""
    return "\n".join((HEADER, _COLUMNS, *sorted(lines), "")).encode() if lines else b""


def write_ledger(path: Path, content: bytes) -> None:
    """Write the ledger, if it has any line and has changed."""
    if content and not (path.exists() and path.read_bytes() == content):
        write_atomically(path, [content])
