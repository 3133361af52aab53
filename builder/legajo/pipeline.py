"""read → arrange → screen → address → render → publish"""

import os
from collections.abc import Iterator
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from time import perf_counter

from legajo.address.hashes import identity_hash
from legajo.address.ledger import read_ledger, write_ledger
from legajo.address.losses import check_losses
from legajo.address.own_links import drop_own_links
from legajo.address.stage import Addresses, address
from legajo.address.urls import url_for
from legajo.archive.folders import SETTINGS_FILE, Folders
from legajo.archive.settings.load import language_of, load_settings
from legajo.archive.settings.schema import Settings
from legajo.arrange.stage import arrange
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.publish.stage import Publication, holds_page, publication
from legajo.read.stage import read_archive
from legajo.render.hosting.jobs import notices_for
from legajo.render.hosting.limits import check_limits
from legajo.render.stage import UNITS_WORTH_WORKERS, render
from legajo.report.advice.cataloguing import advise
from legajo.report.advice.unused_media import unused_media
from legajo.report.completeness import completeness
from legajo.report.outcome import Outcome, account_for
from legajo.run.unchanged import inputs_key
from legajo.runtime.cache import Cache
from legajo.runtime.file_keys import FileKeys
from legajo.runtime.fingerprints import key_of
from legajo.runtime.workers import Progress, Workers, exclusively, no_progress
from legajo.screen.stage import Screening, screen

STILL_PUBLISHED = ProblemKind(
    "withheld-still-published",
    Severity.ERROR,
    N_("This unit is now withheld, but the site was not rebuilt and still shows it at {url}"),
    N_("Correct the other problems and build again, or take the site down meanwhile."),
)
SYSTEM_FAILED = ProblemKind(
    "system-failed",
    Severity.ERROR,
    N_("The system could not finish the work: {reason}"),
    N_("Check the free disk space and memory, and that you may write there; then try again."),
)
OUR_FAULT = ProblemKind(
    "internal-error",
    Severity.ERROR,
    N_("Legajo met something that it did not expect: {reason}"),
    N_("Report it as a fault in Legajo. Setting LEGAJO_TRACEBACK=1 shows the details."),
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    base_url: str | None = None
    strict: bool = False
    keep_going: bool = False
    allow_removals: bool = False
    is_preview: bool = False  # its URLs are not given out, so permalinks.tsv is left alone
    today: date | None = None
    progress: Progress = no_progress


@dataclass(slots=True)
class Run:
    folders: Folders
    options: Options
    workers: Workers
    outcome: Outcome
    cache: Cache
    today: date

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        start = perf_counter()
        yield
        self.outcome.seconds[name] = perf_counter() - start

    def settings(self) -> Settings:
        return load_settings(self.folders, self.options.base_url)

    def address(self, screening: Screening, *, guarded: bool = False) -> Addresses:
        ledger = read_ledger(self.folders.ledger)
        withheld = (identity for identity, _ in screening.unshown)
        addresses = address(screening.public, ledger, self.today, withheld)
        if guarded:
            check_losses(ledger, addresses, screening.unshown)
        drop_own_links(screening.public.nodes, addresses, self.settings())
        return addresses

    @property
    def may_publish(self) -> bool:
        """`keep_going` passes over faults in the records, never over one in the settings."""
        errors = [problem for problem in self.outcome.problems if problem.is_error]
        if self.options.strict and self.outcome.failed:
            return False
        return not any(
            e.origin.file == SETTINGS_FILE or not self.options.keep_going for e in errors
        )


@contextmanager
def running(folder: Path, options: Options) -> Iterator[Run]:
    """Whatever stops the work inside ends as a problem in the run's outcome."""
    folders = Folders(folder)
    outcome = Outcome(language_of(folders), strict=options.strict)
    try:
        with Workers(options.progress) as workers:
            yield Run(
                folders, options, workers, outcome, Cache(folder), options.today or date.today()
            )
    except BuildError as stop:
        outcome.problems += stop.problems
    except (OSError, MemoryError, BrokenProcessPool) as error:
        origin = Origin(str(getattr(error, "filename", None) or ""))
        reason = getattr(error, "strerror", None) or str(error) or type(error).__name__
        outcome.problems.append(SYSTEM_FAILED.at(origin, reason=reason))
    except Exception as error:
        if os.environ.get("LEGAJO_TRACEBACK"):
            raise
        outcome.problems.append(OUR_FAULT.at(Origin(), reason=f"{type(error).__name__}: {error}"))


def survey(
    run: Run, settings: Settings, *, with_advice: bool = False, site: Publication | None = None
) -> Screening:
    """The stages that only read. Workers get ready meanwhile for the `site`, if one is to come."""
    problems = run.outcome.problems
    with run.stage("read"):
        readings = read_archive(run.folders, settings, run.workers, run.cache)
    problems += [problem for reading in readings for problem in reading.problems]
    records_are_missing = any(problem.is_error for problem in problems)
    if site and sum(reading.count for reading in readings) > UNITS_WORTH_WORKERS:
        site.look_ahead()
        run.workers.warm_up(render.__module__)
    with run.stage("arrange"):
        archive = arrange(readings, run.folders, settings)
    with run.stage("screen"):
        screening = screen(archive, settings, run.today, records_are_missing=records_are_missing)
    problems += archive.problems + screening.problems
    run.outcome.account = account_for(readings, archive, screening)
    if with_advice:
        problems += advise(archive)
        problems += unused_media(archive, run.folders, settings)
        run.outcome.completeness = completeness(screening)
    if site:  # it needs the memory, and only what is public
        archive.dismantle()
        return screening.without_records()
    return screening


def check(folder: Path, options: Options) -> Outcome:
    with running(folder, options) as run:
        survey(run, run.settings(), with_advice=True)
    return run.outcome


def build(folder: Path, out: Path | None, options: Options) -> Outcome:
    out = out or Folders(folder).site
    screening = None
    with running(folder, options) as run, exclusively(run.folders.ledger):
        settings, file_keys = run.settings(), FileKeys(run.cache)
        run.outcome.notices = notices_for(settings)
        inputs = inputs_key(run.folders, settings, run.today, file_keys), options.is_preview
        with publication(out, run.folders, run.workers, run.cache) as site:
            if report := site.report_if_current(key_of(inputs, file_keys(run.folders.ledger))):
                run.outcome.recall(report)
                run.outcome.site = out if run.may_publish else None
                return run.outcome
            screening = survey(run, settings, site=site)
            if run.may_publish:
                with run.stage("address"):
                    addresses = run.address(screening, guarded=not options.allow_removals)
                with run.stage("render"):
                    run.outcome.problems += render(
                        screening.public, addresses, run.folders, settings, site.run, file_keys
                    )
                run.outcome.problems += check_limits(settings.host, site.sizes())
            if run.may_publish:
                if not options.is_preview:
                    write_ledger(run.folders.ledger, addresses.ledger)
                with run.stage("publish"):
                    site.commit(
                        key_of(inputs, file_keys(run.folders.ledger)), run.outcome.to_recall()
                    )
                run.outcome.site = out
                file_keys.save()
                run.cache.drop_abandoned()
    if screening and not run.outcome.site:
        _report_pages_left(screening, out, run)
    return run.outcome


def _report_pages_left(screening: Screening, out: Path, run: Run) -> None:
    given = {}
    with suppress(BuildError, OSError):
        given = {line.identity: line.url for line in read_ledger(run.folders.ledger)}
    public = {node.identity for node in screening.public.nodes}
    for node in screening.closed:
        url = given.get(identity_hash(node.identity)) or url_for(node.identity)
        if node.identity not in public and holds_page(out, url):
            run.outcome.problems.append(STILL_PUBLISHED.at(node.origin, value=node.title, url=url))
