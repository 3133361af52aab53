"""Sends each kind of AtoM's files to its reader."""

from collections.abc import Sequence

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.columns.recognition import Column
from legajo.read.profiles.atom import columns
from legajo.read.profiles.atom.authorities import read_authorities
from legajo.read.profiles.atom.descriptions import read_descriptions, read_supplements
from legajo.read.profiles.atom.recognition import columns_of_file, kind_of_file
from legajo.read.profiles.table.body import body_rows
from legajo.read.profiles.table.profile import Block, HeaderMatch, TableProfile
from legajo.read.profiles.table.settling import settle_columns
from legajo.read.source import Source

NOT_DESCRIPTIONS = ProblemKind(
    "atom-not-descriptions",
    Severity.WARNING,
    N_("This is AtoM's list of accessions or of repositories. It is not published."),
    N_("Move it out of records/, or set skip = true for it in legajo.toml."),
)


def _match(headers: Sequence[str], usual: list[Column], forced: bool) -> HeaderMatch | None:
    kind = kind_of_file(headers, forced=forced)
    return HeaderMatch(columns_of_file(headers, kind), kind) if kind else None


def _read(block: Block, source: Source) -> None:
    lines, origin = body_rows(block, source), block.sheet.origin
    if block.kind == columns.OTHER:
        source.report(NOT_DESCRIPTIONS.at(origin))
        reason = N_("accessions and repositories")
        source.reading.skipped.append(Skipped(origin, reason, len(lines)))
        return
    rows = settle_columns(block, lines, source)
    source.has_markdown = True
    if block.kind == columns.DESCRIPTIONS:
        read_descriptions(rows, source)
    elif block.kind in (columns.EVENTS, columns.BOXES):
        read_supplements(rows, source, by_slug=block.kind == columns.BOXES)
    else:
        read_authorities(rows, source)
    source.has_markdown = False


PROFILE = TableProfile("atom", _match, _read)
