"""Sends each kind of AtoM's files to its reader."""

from collections.abc import Sequence

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.atom import columns
from legajo.read.atom.authorities import read_authorities
from legajo.read.atom.descriptions import read_descriptions, read_supplements
from legajo.read.source import Source
from legajo.read.table.rows import Row

NOT_DESCRIPTIONS = ProblemKind(
    "atom-not-descriptions",
    Severity.WARNING,
    N_("This is AtoM's list of accessions or of repositories. It is not published."),
    N_("Move it out of records/, or set skip = true for it in legajo.toml."),
)


def read_rows(kind: str, rows: Sequence[Row], source: Source) -> None:
    if kind == columns.DESCRIPTIONS:
        read_descriptions(rows, source)
    elif kind in (columns.EVENTS, columns.BOXES):
        read_supplements(rows, source, by_slug=kind == columns.BOXES)
    else:
        read_authorities(rows, source)


def pass_over(origin: Origin, count: int, source: Source) -> None:
    source.report(NOT_DESCRIPTIONS.at(origin))
    source.reading.skipped.append(Skipped(origin, N_("accessions and repositories"), count))
