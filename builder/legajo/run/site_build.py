"""What surrounds the stages when a site is written: its locks, its shortcut and its commit."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from legajo.address.ledger import write_ledger
from legajo.address.stage import Addresses
from legajo.archive.column_record import write_column_record
from legajo.archive.folders import visible_files
from legajo.publish.stage import Publication, publication
from legajo.render.hosting.jobs import notices_for
from legajo.run.session import Run
from legajo.runtime.fingerprints import glance_at
from legajo.runtime.hashing import hash_values
from legajo.runtime.locks import exclusively, uninterrupted


class SiteBuild:
    """One build into a folder, which knows if the last one had the same inputs."""

    def __init__(self, run: Run, out: Path, output: Publication) -> None:
        self.output = output
        self._run, self._out = run, out
        self._sources = _hash_of_sources(run)  # taken first: they may be edited while it runs

    def reuse_if_unchanged(self) -> bool:
        """If nothing has changed, make the last build's report this one's, and return True."""
        if not (report := self.output.report_if_current(self._inputs())):
            return False
        self._run.outcome.restore_from_cache(report)
        self._run.outcome.site = self._out if self._run.may_publish else None
        return True

    def commit(self, addresses: Addresses) -> None:
        """Write the ledger and then the site, so that no URL is given out and forgotten."""
        run = self._run
        with uninterrupted():
            if not run.options.is_preview and run.outcome.account and addresses.ledger:
                # First: a ledger without this record is the sign of an earlier release's build.
                write_column_record(run.folders, run.outcome.account.tables)
                write_ledger(run.folders.ledger, addresses.ledger)
            self.output.commit(self._inputs(), run.outcome.serialise_for_cache())
            run.outcome.site = self._out
        run.runtime.cache.drop_abandoned()

    def _inputs(self) -> str:
        folders, fingerprint = self._run.folders, self._run.runtime.fingerprints.of
        return hash_values(
            self._sources, fingerprint(folders.ledger), fingerprint(folders.column_record)
        )


@contextmanager
def site_build(run: Run, out: Path) -> Iterator[SiteBuild]:
    """Provide a build that has the archive's ledger and the output folder to itself."""
    with exclusively(run.folders.ledger, run.runtime.tracker):
        run.outcome.notices = notices_for(run.settings)
        with publication(out, run.folders, run.runtime) as output:
            yield SiteBuild(run, out, output)


def _hash_of_sources(run: Run) -> str:
    """Hash all that a build reads and does not write. Scans are large, so none is opened."""
    folders, settings, fingerprint = run.folders, run.settings, run.runtime.fingerprints.of
    fonts = [folders.named(name) for name in settings.fonts]
    scans = [folders.named(name) for name in settings.media.folders]
    read = _files_in(folders.records, *folders.themes, *fonts)
    glanced = _files_in(folders.content, *scans)
    return hash_values(
        settings,
        run.embargo_day,
        run.options.is_preview,
        [(path, fingerprint(path)) for path in read],
        [(path, glance_at(path)) for path in glanced],
    )


def _files_in(*places: Path) -> Iterator[Path]:
    for place in places:
        yield from [place] if place.is_file() else visible_files(place)
