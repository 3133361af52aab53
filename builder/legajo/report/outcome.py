"""The facts of a run: its problems, and an account of every record."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct, field

from legajo.arrange import Archive
from legajo.model.problem import Origin, Problem, Severity
from legajo.read.source import Reading
from legajo.screen import Screening


class FileSummary(Struct, frozen=True):
    file: str
    format: str
    profile: str
    records: int


class Withheld(Struct, frozen=True):
    origin: Origin
    reference: str
    title: str
    reason: str


class Account(Struct, frozen=True):
    """`read` is counted in the files and the rest in the tree, so their sum is a real check."""

    read: int
    published: int
    merged: int
    groupings: int
    withheld: list[Withheld]
    skipped: dict[str, int]  # by untranslated reason
    files: list[FileSummary]


class Outcome(Struct):
    language: str
    problems: list[Problem] = field(default_factory=list)
    account: Account | None = None  # none when the run stopped before reading
    site: Path | None = None  # where the site was written, if it was
    strict: bool = False

    def count(self, severity: Severity) -> int:
        return sum(problem.kind.severity is severity for problem in self.problems)

    @property
    def failed(self) -> bool:
        return bool(self.count(Severity.ERROR) or (self.strict and self.count(Severity.WARNING)))


def account_for(readings: Sequence[Reading], archive: Archive, screening: Screening) -> Account:
    skipped: Counter[str] = Counter()
    files = []
    for reading in readings:
        for each in reading.skipped:
            skipped[each.reason] += each.count
        files.append(FileSummary(reading.file, reading.format, reading.profile, reading.count))
    groupings = sum(node.is_grouping for node in screening.public.nodes)
    return Account(
        read=sum(file.records for file in files),
        published=len(screening.public.nodes) - groupings,
        merged=sum(len(node.records) - 1 for node in archive.nodes if node.records),
        groupings=groupings,
        withheld=[
            Withheld(node.origin, node.full_reference, node.unit.title, screening.withheld[node])
            for node in archive.nodes
            if node.records and node in screening.withheld
        ],
        skipped=dict(skipped),
        files=files,
    )
