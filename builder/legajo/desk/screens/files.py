"""Her files: what each was read as, and adding, removing and bringing back."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO

import click
from msgspec import structs

from legajo.archive.folders import name_within, visible_files
from legajo.archive.media_library import media_folders
from legajo.archive.settings.answers import file_setting
from legajo.archive.settings.load import load_settings
from legajo.archive.settings.writing import apply_changes, revert_changes, value_at
from legajo.desk.shelving import MEDIA, RECORDS, bring_back, path_of, removed_files, take_out
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.desk.workspace import Workspace
from legajo.init.archive import blank_workbook
from legajo.model.doubt import Change
from legajo.runtime.atomic import replacing

_SCAN_FOLDERS = ("media", "folders")
_REMOVED_SHOWN = 30
_WHILE_GONE = "until the file is back"


def files(visit: Visit) -> View:
    workspace = visit.workspace
    folders, survey, settings = workspace.folders, workspace.survey, workspace.settings
    account = survey.outcome.account if survey else None
    records, scans = (
        [f"{shelf}/{name_within(each, folder)}" for each in visible_files(folder)]
        for shelf, folder in ((RECORDS, folders.records), (MEDIA, folders.media))
    )
    troubles = reversed(survey.troubles) if survey else ()
    values = {
        "records": visit.paged(records, 100),
        "read": {each.file: each for each in account.files} if account else {},
        "errors": {each.group.file: each for each in troubles if each.group.problems[0].is_error},
        "scans": visit.paged(scans, 50, "scan"),
        "scan_folders": settings.media.folders if settings else (),
        "removed": list(islice(removed_files(folders), _REMOVED_SHOWN)),
    }
    return View("files.html", values)


@contextmanager
def receiving(name: str, workspace: Workspace) -> Iterator[BinaryIO]:
    """Provide the stream for a new file. The one that it replaces is kept."""
    path = path_of(name, workspace.folders)
    path.parent.mkdir(parents=True, exist_ok=True)
    was_there = path.is_file()
    # Beside the file and not through it: a link may lead to one that is not the archive's.
    draft = path.with_name(f".{path.name}")
    try:
        with replacing(draft) as stream:
            yield stream
        take_out(path, workspace.folders)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    if not was_there:
        _set_aside_settings(name, workspace, is_gone=False)
    workspace.noticed(path, path.parent)


def remove(visit: Visit) -> None:
    workspace = visit.workspace
    take_out(path := path_of(visit["file"], workspace.folders), workspace.folders)
    _set_aside_settings(visit["file"], workspace, is_gone=True)
    workspace.noticed(path)
    visit.tell(visit.gettext("“{name}” was removed. You can bring it back below.", name=path.name))


def restore(visit: Visit) -> None:
    workspace = visit.workspace
    for removed in [e for e in removed_files(workspace.folders) if e.batch == visit["batch"]]:
        was_there = path_of(removed.name, workspace.folders).is_file()
        path = bring_back(removed, workspace.folders)
        if not was_there:
            _set_aside_settings(removed.name, workspace, is_gone=False)
        workspace.noticed(path)
        visit.tell(visit.gettext("“{name}” is back.", name=path.name))


def _set_aside_settings(name: str, workspace: Workspace, *, is_gone: bool) -> None:
    """Keep a missing file's settings, which may guard its columns, from being an error."""
    skip = file_setting(name, "skip", value=True)
    if not (name.startswith(f"{RECORDS}/") and workspace.settings):
        return
    with workspace.editing() as document:
        stated = value_at(document, skip.key[:-1]) or {}
        is_ours = "skip" in stated and _WHILE_GONE in _skip_in(document, skip).trivia.comment
        if is_gone and stated and not stated.get("skip"):
            apply_changes(document, [skip])
            _skip_in(document, skip).comment(_WHILE_GONE)
        elif is_ours and not is_gone:  # a `skip` of her own stays
            revert_changes(document, [skip])


def _skip_in(document: Any, skip: Change) -> Any:
    return document["files"][skip.key[1]].value.item("skip")


def add_scans(visit: Visit) -> str:
    workspace, folder = visit.workspace, Path(visit["folder"]).resolve()
    folders, settings = workspace.folders, load_settings(workspace.folders)
    is_inside = folder.is_relative_to(folders.root)
    name = (folder.relative_to(folders.root) if is_inside else folder).as_posix()
    media = structs.replace(settings.media, folders=(name,))
    media_folders(folders, structs.replace(settings, media=media))  # raises if it will not do
    if name not in settings.media.folders:
        undo = workspace.change([Change(_SCAN_FOLDERS, name, appends=True)])
        visit.tell(visit.gettext("Saved."), undo)
    return "files"


def forget_scans(visit: Visit) -> None:
    change = Change(_SCAN_FOLDERS, visit["folder"], appends=True)
    visit.tell(visit.gettext("Saved."), visit.workspace.change((), without=[change]))


def add_workbook(visit: Visit) -> None:
    visit.workspace.folders.records.mkdir(exist_ok=True)
    workbook = blank_workbook(visit.workspace.folders, visit.wording.translator)
    visit.workspace.noticed(workbook)
    visit.tell(visit.gettext("Open the folder, and fill in “{name}”.", name=workbook.name))


def show_folder(visit: Visit) -> None:
    click.launch(str(visit.workspace.folders.records))


SCREENS: dict[str, Screen] = {"files": files}
ACTIONS: dict[str, Action] = {
    "remove-file": remove,
    "restore-file": restore,
    "add-scans": add_scans,
    "forget-scans": forget_scans,
    "add-workbook": add_workbook,
    "show-folder": show_folder,
}
