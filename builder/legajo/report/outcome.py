"""The facts of a run: its problems, and an account of every record."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import msgspec
from msgspec import Struct, field

from legajo.address.changes import Changes
from legajo.arrange.stage import Archive
from legajo.i18n.languages import N_
from legajo.model.columns import TableReading
from legajo.model.delivery import Delivery
from legajo.model.doubt import Doubt
from legajo.model.problem import Origin, Problem, Severity
from legajo.read.source import Reading
from legajo.report.completeness import Completeness
from legajo.screen.rules import reason_for
from legajo.screen.stage import Screening

_SET_ASIDE = N_("in a file or sheet that is set aside")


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
    """What became of every record.

    `read` is counted in the files and the rest in the tree, so their sum is a real check.
    """

    read: int
    published: int
    merged: int
    groupings: int
    authorities: int  # among the published
    withheld: list[Withheld]
    skipped: dict[str, int]  # by untranslated reason
    files: list[FileSummary]
    tables: list[TableReading]


class Outcome(Struct):
    """All that a run has to report."""

    language: str
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)  # what a build leaves out, and why
    questions: list[Doubt] = field(default_factory=list)
    proposals: list[Doubt] = field(default_factory=list)  # from `check` alone
    changes: Changes | None = None  # none when the run stopped before it gave addresses
    account: Account | None = None  # none when the run stopped before reading
    site: Path | None = None  # where the site was written, if it was
    report_file: Path | None = None  # where `check` wrote this report, if it did
    delivery: Delivery | None = None  # from `publish`, once it has looked at the place
    strict: bool = False
    is_cancelled: bool = False
    seconds: dict[str, float] = field(default_factory=dict)  # by stage
    completeness: list[Completeness] = field(default_factory=list)  # `check` alone measures it

    def serialise_for_cache(self) -> bytes:
        """Return what an unchanged build reports; nothing after errors, which may pass."""
        is_sound = not self.count(Severity.ERROR)
        stored = (self.problems, self.questions, self.account)
        return msgspec.msgpack.encode(stored) if is_sound else b""

    def restore_from_cache(self, stored: bytes) -> None:
        self.changes = Changes()
        self.problems, self.questions, self.account = msgspec.msgpack.decode(
            stored, type=tuple[list[Problem], list[Doubt], Account]
        )

    def count(self, severity: Severity) -> int:
        return sum(problem.kind.severity is severity for problem in self.problems)

    @property
    def failed(self) -> bool:
        is_strictly_wrong = self.strict and self.count(Severity.WARNING)
        is_misdelivered = self.delivery and any(each.is_error for each in self.delivery.findings)
        has_errors = self.count(Severity.ERROR) or is_misdelivered
        return bool(has_errors or is_strictly_wrong or self.is_cancelled)


def account_for(readings: Sequence[Reading], archive: Archive, screening: Screening) -> Account:
    skipped: Counter[str] = Counter()
    for each in (each for reading in readings for each in reading.skipped):
        skipped[each.reason] += each.count
    if unmatched := sum(not (is_joined or each.marks) for each, is_joined in archive.supplements):
        skipped[N_("additions to a record that is not here")] = unmatched
    groupings = sum(node.is_grouping for node in screening.public.nodes)
    authorities = sum(term.is_described for term in screening.public.terms)
    merged = sum(len(node.records) - 1 for node in archive.nodes if node.records)
    merged += sum(len(each.records) - 1 for each in archive.authorities.all)
    merged += sum(is_joined for _, is_joined in archive.supplements)
    return Account(
        read=sum(reading.count for reading in readings),
        published=len(screening.public.nodes) - groupings + authorities,
        merged=merged,
        groupings=groupings,
        authorities=authorities,
        withheld=[*_withheld(archive, screening), *_set_aside(readings)],
        skipped=dict(skipped),
        files=[FileSummary(each.file, each.format, each.profile, each.count) for each in readings],
        tables=[table for each in readings for table in each.tables],
    )


def _set_aside(readings: Sequence[Reading]) -> Iterator[Withheld]:
    for record in (record for reading in readings for record in reading.set_aside):
        yield Withheld(record.origin, record.unit.reference, record.unit.title, _SET_ASIDE)


def _withheld(archive: Archive, screening: Screening) -> Iterator[Withheld]:
    for node in archive.nodes:
        if node.records and node in screening.withheld:
            yield Withheld(
                node.origin, node.full_reference, node.unit.title, screening.withheld[node]
            )
    for supplement, _ in archive.supplements:
        if supplement.marks:
            yield Withheld(
                supplement.origin, "", supplement.unit.title, reason_for(supplement.marks)
            )
    for each, reason in screening.withheld_authorities.items():
        yield Withheld(each.records[0].origin, "", each.authority.name, reason)
