"""Where an export may be written, and writing it whole or not at all."""

import os
from collections.abc import Iterable
from pathlib import Path

from legajo.archive.folders import Folders
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.publish.folder import MARKER

IN_SITE = ProblemKind(
    "export-in-site",
    Severity.ERROR,
    N_("An export cannot be written inside a site: it would be published with it."),
    N_("Choose a file in another folder with -o."),
)
AMONG_INPUTS = ProblemKind(
    "export-among-inputs",
    Severity.ERROR,
    N_("An export cannot be written among, or over, the archive's own files."),
    N_("Choose a file in another folder with -o."),
)


def check_destination(output: Path, folders: Folders) -> None:
    """Both where its name stands and where any link leads."""
    ends = (output.parent.resolve() / output.name, output.resolve())
    places = {place for end in ends for place in (end, *end.parents)}
    if _any_is(places, folders.site) or any((place / MARKER).is_file() for place in places):
        raise BuildError(IN_SITE.at(Origin(str(output))))
    inputs = (folders.records, folders.content, folders.templates, folders.settings, folders.ledger)
    linked = (each for each in folders.records.rglob("*") if each.is_symlink())
    if any(_any_is(places, each) for each in (*inputs, *linked)):
        raise BuildError(AMONG_INPUTS.at(Origin(str(output))))


def _any_is(places: set[Path], path: Path) -> bool:
    """On macOS two spellings may be one folder."""
    return path.resolve() in places or (
        path.exists() and any(each.exists() and each.samefile(path) for each in places)
    )


def write_whole(output: Path, chunks: Iterable[bytes]) -> None:
    if output.exists() and not output.is_file():  # a pipe or a device cannot be replaced
        output.write_bytes(b"".join(chunks))
        return
    target = output.resolve()
    draft = target.with_name(f".legajo-export-{os.getpid()}")
    try:
        with draft.open("wb") as stream:
            stream.writelines(chunks)
        draft.replace(target)
    except OSError as error:
        if error.filename == str(draft):
            error.filename = str(output)
        raise
    finally:
        draft.unlink(missing_ok=True)
