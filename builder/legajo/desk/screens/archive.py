"""The archive's name, look, contact, languages and home page."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tomlkit import TOMLDocument

from legajo.archive.content import HOME_URL, read_content
from legajo.archive.folders import Folders
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.load import language_of
from legajo.archive.settings.schema import Settings
from legajo.archive.settings.writing import (
    EDITED_MEANWHILE,
    apply_changes,
    revert_changes,
    value_at,
)
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.i18n.languages import LANGUAGES
from legajo.model.doubt import Change
from legajo.model.problem import BuildError, Origin
from legajo.notation.encodings import decode_text
from legajo.runtime.atomic import write_atomically

_FIELDS = (
    *("name", "description", "colour", "language", "languages", "hours"),
    *("contact.address", "contact.phone", "contact.email", "contact.website"),
)
_LISTS = ("languages", "hours")  # in a form, a line for each entry
_DEFAULTS = {"colour": "#7a2e1d", "language": Settings().language}


def archive(visit: Visit) -> View:
    workspace = visit.workspace
    if not (settings := workspace.settings):
        return View("broken.html", {})
    stated: dict[str, str] = {"home": _text_of(_home_page(workspace.folders))}
    for name in _FIELDS:
        value: Any = settings
        for step in name.split("."):
            value = getattr(value, step)
        stated[name] = _as_typed(name, value)
    return View("archive.html", {"stated": stated, "logo": settings.logo})


def save(visit: Visit) -> None:
    """Save the fields that she changed, and no other. Each form says what it showed."""
    workspace, home = visit.workspace, _home_page(visit.workspace.folders)
    typed = {name: _lines(visit[name]) for name in (*_FIELDS, "home")}
    others = (code for code in LANGUAGES if visit[f"also-{code}"] and code != typed["language"])
    typed["languages"] = _as_typed("languages", others)
    shown = {name: _lines(visit[f"was-{name}"]) for name in typed}
    changed = {name: value for name, value in typed.items() if value != shown[name]}
    if "home" in changed and _text_of(home) not in (shown["home"], typed["home"]):
        raise BuildError(EDITED_MEANWHILE.at(Origin(f"content/{home.name}"), value=_text_of(home)))
    with workspace.editing() as document:
        for name in (each for each in _FIELDS if each in changed):
            _set(document, name, typed[name], shown[name])
    if "home" in changed:
        home.parent.mkdir(exist_ok=True)
        write_atomically(home, [f"{typed['home']}\n".encode()])
        workspace.noticed(home)
    visit.tell(visit.gettext("Saved."))


def remove_logo(visit: Visit) -> None:
    undo = visit.workspace.change((), without=[Change(("logo",), visit["logo"])])
    visit.tell(visit.gettext("Saved."), undo)


def _set(document: TOMLDocument, name: str, typed: str, shown: str) -> None:
    key = tuple(name.split("."))
    present = value_at(document, key)
    if (now := _as_typed(name, present)) not in (shown, typed):
        raise BuildError(EDITED_MEANWHILE.at(IN_SETTINGS, name, now))
    if typed:
        value = [line for line in typed.splitlines() if line] if name in _LISTS else typed
        apply_changes(document, [Change(key, value)])
    elif present is not None:
        revert_changes(document, [Change(key, present)])


def _as_typed(name: str, value: str | Iterable[str] | None) -> str:
    if name in _LISTS:
        return _lines("\n".join(sorted(value or ()) if name == "languages" else value or ()))
    text = _lines(str(value or _DEFAULTS.get(name, "")))
    if name == "colour":  # as a browser gives it back
        return (text if len(text) > 4 else "#" + "".join(each * 2 for each in text[1:])).lower()
    return text


def _lines(text: str) -> str:
    return "\n".join(text.strip().splitlines())


def _home_page(folders: Folders) -> Path:
    pages = read_content(folders, language_of(folders)).pages
    return folders.content / next((page.name for page in pages if page.url == HOME_URL), "index.md")


def _text_of(page: Path) -> str:
    return _lines(decode_text(page.read_bytes()).text) if page.is_file() else ""


SCREENS: dict[str, Screen] = {"archive": archive}
ACTIONS: dict[str, Action] = {"save-archive": save, "remove-logo": remove_logo}
