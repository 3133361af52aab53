"""Starting an archive, opening one, trying the example, and choosing a folder."""

import os
import re
from itertools import count
from pathlib import Path

from platformdirs import user_documents_path

from legajo.archive.folders import Folders, is_hidden
from legajo.desk.recent import is_archive, recent_archives
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.i18n.languages import LANGUAGES, N_
from legajo.init.archive import start_archive
from legajo.init.example import copy_example
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.text.cleaning import one_line
from legajo.text.comparing import natural_key

NO_ARCHIVE = ProblemKind(
    "desk-no-archive",
    Severity.ERROR,
    N_("There is no archive in this folder."),
    N_("Choose the folder that holds records and legajo.toml, or start a new archive."),
)

# The action that takes a chosen folder, and the heading under which it is chosen.
_PURPOSES = {
    "open": N_("Open an archive"),
    "propose": N_("Choose a folder for the new archive"),
    "add-scans": N_("Choose the folder of scans"),
    "propose-place": N_("Choose the folder for the site"),
}


def start(visit: Visit) -> View:
    values = {"recent": recent_archives(), "proposed": visit.desk.proposed, "home": _documents()}
    return View("start.html", values)


def choose(visit: Visit) -> View:
    purpose = visit["for"] if visit["for"] in _PURPOSES else "open"
    at = Path(visit["at"].strip('"') or _documents()).expanduser().absolute()
    try:
        inside = [each for each in at.iterdir() if not is_hidden(each.name) and os.path.isdir(each)]  # noqa: PTH112
    except (OSError, ValueError):
        inside = None
    drives = (Path(f"{letter}:/") for letter in "CDEFGHIJKLMNOPQRSTUVWXYZ" if os.name == "nt")
    folders = sorted(inside or (), key=lambda each: natural_key(each.name))
    values = {
        "purpose": purpose,
        "heading": _PURPOSES[purpose],
        "at": at,
        "is_readable": inside is not None,
        "folders": visit.paged(folders, 200),
        "drives": [each for each in drives if os.path.isdir(each)],  # noqa: PTH112
        "is_archive": is_archive,
    }
    return View("choose.html", values)


def create(visit: Visit) -> str:
    name = visit["name"] or visit.gettext("My archive")
    root = visit.desk.proposed or _new_folder(_documents(), name)
    start_archive(Folders(root), visit.wording.translator, name)
    visit.desk.proposed = None
    return visit.desk.open(root) + "files"


def propose(visit: Visit) -> str:
    """Take a folder for the new archive; or, if it is not empty, a new one inside it."""
    folder = Path(visit["folder"])
    is_empty = not any(folder.iterdir())
    visit.desk.proposed = folder if is_empty else _new_folder(folder, visit.gettext("My archive"))
    return "start"


def open_archive(visit: Visit) -> str:
    if not is_archive(folder := Path(visit["folder"])):
        raise BuildError(NO_ARCHIVE.at(Origin(str(folder))))
    return visit.desk.open(folder) + "files"


def try_example(visit: Visit) -> str:
    if not is_archive(root := _documents() / "Puerto Quimera"):
        copy_example(root := _new_folder(root.parent, root.name))
    language, screens = visit.desk.language, visit.desk.open(root)
    visit.desk.language = language
    return screens + "files"


def set_language(visit: Visit) -> None:
    if visit["language"] in LANGUAGES:
        visit.desk.language = visit["language"]


def _documents() -> Path:
    return documents if (documents := user_documents_path()).is_dir() else Path.home()


def _new_folder(parent: Path, name: str) -> Path:
    plain = re.sub(r'[\\/:*?"<>|\x00-\x1f]', " ", name)
    plain = one_line(plain)[:60].strip(" .") or "Legajo"
    paths = (parent / (f"{plain} {number}" if number > 1 else plain) for number in count(1))
    return next(path for path in paths if not path.exists())


SCREENS: dict[str, Screen] = {"start": start, "choose": choose}
ACTIONS: dict[str, Action] = {
    "create": create,
    "propose": propose,
    "open": open_archive,
    "example": try_example,
    "language": set_language,
}
