"""After a build that published nothing, names the withheld units that the site still shows."""

from contextlib import suppress
from pathlib import Path

from legajo.address.hashes import identity_hash
from legajo.address.ledger import read_ledger
from legajo.address.urls import url_for
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.run.session import Run

STILL_PUBLISHED = ProblemKind(
    "withheld-still-published",
    Severity.ERROR,
    N_("This unit is now withheld, but the site was not rebuilt and still shows it at {url}"),
    N_("Correct the other problems and build again, or take the site down meanwhile."),
)


def report_withheld_still_online(run: Run, out: Path) -> None:
    if run.outcome.site or not run.closed_units:
        return
    given = {}
    with suppress(BuildError, OSError):
        given = {line.identity: line.url for line in read_ledger(run.folders.ledger)}
    for unit in run.closed_units:
        url = given.get(identity_hash(unit.identity)) or url_for(unit.identity)
        if (out / url).is_file():
            run.report([STILL_PUBLISHED.at(unit.origin, value=unit.title, url=url)])
