"""Where the file of `-o` may be written. An export or a report may hold closed records."""

from collections.abc import Iterable
from pathlib import Path

from legajo.archive.folders import Folders
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.publish.folder import MARKER
from legajo.runtime.atomic import write_atomically

IN_SITE = ProblemKind(
    "export-in-site",
    Severity.ERROR,
    N_("This file cannot be written inside a site: it would be published with it."),
    N_("Choose a file in another folder with -o."),
)
AMONG_INPUTS = ProblemKind(
    "export-among-inputs",
    Severity.ERROR,
    N_("This file cannot be written among, or over, the archive's own files."),
    N_("Choose a file in another folder with -o."),
)
NO_FOLDER = ProblemKind(
    "output-no-folder",
    Severity.ERROR,
    N_("The folder for this file does not exist."),
    N_("Choose a file in another folder with -o."),
)


def check_destination(output: Path, folders: Folders, out: Path | None = None) -> None:
    """Raise if the file would land in a site or among the inputs, or in no folder."""
    ends = (output.parent.resolve() / output.name, output.resolve())
    places = {place for end in ends for place in (end, *end.parents)}
    is_in_site = any(_any_is(places, site) for site in (folders.site, out) if site)
    if is_in_site or any((place / MARKER).is_file() for place in places):
        raise BuildError(IN_SITE.at(Origin(str(output))))
    inputs = (folders.records, folders.content, folders.templates, folders.settings, folders.ledger)
    linked = (each for each in folders.records.rglob("*") if each.is_symlink())
    if any(_any_is(places, each) for each in (*inputs, *linked)):
        raise BuildError(AMONG_INPUTS.at(Origin(str(output))))
    if not output.parent.is_dir():
        raise BuildError(NO_FOLDER.at(Origin(str(output))))


def _any_is(places: set[Path], path: Path) -> bool:
    """Tell whether `path` is one of the places. On macOS two spellings may be one folder."""
    return path.resolve() in places or (
        path.exists() and any(each.exists() and each.samefile(path) for each in places)
    )


def write_output(output: Path, chunks: Iterable[bytes]) -> None:
    if output.exists() and not output.is_file():  # a pipe or a device cannot be replaced
        output.write_bytes(b"".join(chunks))
    else:
        write_atomically(output, chunks)
