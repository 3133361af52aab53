"""`legajo export`: the catalogue in another format. It changes nothing in the archive."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.schema import Settings
from legajo.cli.destination import check_destination, write_whole
from legajo.edition.card_index import CardIndex
from legajo.edition.cards import Card
from legajo.edition.edition import Edition
from legajo.edition.site import describe_site, site_languages
from legajo.export.catalog.marc_forms import form_for
from legajo.export.catalog.records import catalog_records
from legajo.export.choice import chosen_units
from legajo.export.formats import EXPORTS
from legajo.export.links import links
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.pipeline import Options, Run, running, survey
from legajo.report.outcome import Outcome
from legajo.screen.stage import Screening

NO_BASE_URL = ProblemKind(
    "export-no-base-url",
    Severity.ERROR,
    N_("This export holds links to the site, so it needs the site's address."),
    N_("Add --base-url https://example.org/archive/ to the command, or set base_url."),
)

CATALOG = "catalog"
_PUBLIC: dict[str, Callable[[Edition, Sequence[Card]], Iterable[bytes]]] = {
    **EXPORTS,
    "links": links,
}
FORMATS = (*_PUBLIC, CATALOG)

Destination = Path | Callable[[Iterable[bytes]], None]


def export(
    name: str, folder: Path, destination: Destination, options: Options, fonds: str | None = None
) -> Outcome:
    """Nothing is written when there is an error."""
    with running(folder, options) as run:
        settings = run.settings()
        if isinstance(destination, Path):
            check_destination(destination, run.folders)
        output = destination if isinstance(destination, Path) else None
        form = form_for(output) if name == CATALOG else None
        if name in (CATALOG, "links") and not settings.base_url:
            raise BuildError(NO_BASE_URL.at(IN_SETTINGS, "base_url"))
        screening = survey(run, settings)
        if run.may_publish:
            edition = _edition(run, screening, settings)
            nodes = chosen_units(screening.public, fonds)
            if form:
                problems = run.outcome.problems
                chunks = form(catalog_records(edition, screening, nodes, problems), problems)
            else:
                chunks = _PUBLIC[name](edition, [edition.card_index.cards[each] for each in nodes])
            write = (
                partial(write_whole, destination) if isinstance(destination, Path) else destination
            )
            write(chunks)
    return run.outcome


def _edition(run: Run, screening: Screening, settings: Settings) -> Edition:
    """In the archive's own language, and without media."""
    archive, addresses = screening.public, run.address(screening)
    site = describe_site(run.folders, settings, site_languages(settings)[0], (), None)
    card_index = CardIndex(archive, addresses, {}, settings.language)
    return Edition(archive, addresses, card_index, site, settings, run.folders)
