"""Finds, before any record is read, the faults outside `records/` that would stop a build."""

from collections.abc import Callable
from pathlib import Path

from legajo.address.ledger import read_ledger
from legajo.archive.folders import visible_files
from legajo.model.problem import BuildError
from legajo.publish.folder import check_output_folder
from legajo.publish.rehearsal import Rehearsal
from legajo.render.pdf.fonts import check_fonts
from legajo.render.theme.logo import draw_logo
from legajo.run.session import Run


def preflight(run: Run, out: Path) -> None:
    """Report each fault and block the run, which goes on so as to report the records' too."""
    folders, settings = run.folders, run.settings
    checks: list[Callable[[], object]] = [
        lambda: check_output_folder(out.resolve(), folders),
        lambda: read_ledger(folders.ledger),
        lambda: draw_logo(settings.logo, folders),
        lambda: check_fonts(settings.fonts if settings.pdf else (), folders),
    ]
    for check in checks:
        try:
            check()
        except BuildError as error:
            run.report(error.problems)
            run.is_blocked = True


def rehearsal_for(run: Run, *, strict: bool) -> Rehearsal:
    """Return a rehearsal that does as little as will find whatever could still stop a build.

    Legajo's own theme cannot fail, but an archive's may on any page. Under `strict` any job may,
    by a warning, unless one has been found already.
    """
    templates = run.folders.templates
    is_own_theme = len(run.folders.themes) > 1 and any(
        not path.is_relative_to(templates / "assets") for path in visible_files(templates)
    )
    any_job_may_stop = strict and not run.outcome.failed
    return Rehearsal(
        run.runtime, runs_jobs=is_own_theme or any_job_may_stop, takes_pictures=any_job_may_stop
    )
