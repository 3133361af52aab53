"""Starts an archive: its folders, its settings, a home page and a spreadsheet."""

from pathlib import Path

import tomlkit

from legajo.archive.folders import Folders
from legajo.archive.settings.schema import Host
from legajo.archive.settings.writing import save_settings
from legajo.i18n.languages import N_
from legajo.i18n.translator import Translator
from legajo.init.hosts import prepare_for, workflow_for
from legajo.init.workbook import write_workbook
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity

ALREADY_THERE = ProblemKind(
    "archive-exists",
    Severity.ERROR,
    N_("There is already an archive in this folder. Nothing was changed."),
    N_("Name a new folder, or run: legajo build"),
)


def initialise(
    folders: Folders, translator: Translator, host: Host, source: str | None
) -> list[str]:
    """Start an archive, and return what to tell the archivist.

    An archive that exists can only be given a host.
    """
    _ = translator.gettext
    workflow = workflow_for(host, source)  # may stop, so it comes before anything is written
    messages = []
    has_records = folders.records.is_dir() and any(folders.records.iterdir())
    if not (host and (folders.settings.exists() or has_records)):
        start_archive(folders, translator, _("My archive"))
        workbook = blank_workbook(folders, translator)
        quoted = f'"{folders.root}"' if " " in str(folders.root) else folders.root
        messages += [
            _(
                "The archive is ready. Fill in {workbook}, or copy your own files beside it.",
                workbook=workbook,
            ),
            _("Then see it with: legajo serve {folder}", folder=quoted),
        ]
    return [*messages, *prepare_for(host, workflow, folders, translator)] if host else messages


def start_archive(folders: Folders, translator: Translator, name: str) -> None:
    """Write the first files, never over another."""
    if folders.settings.exists():
        raise BuildError(ALREADY_THERE.at(Origin(str(folders.root))))
    _ = translator.gettext
    folders.records.mkdir(parents=True, exist_ok=True)
    folders.media.mkdir(parents=True, exist_ok=True)
    save_settings(folders, _first_settings(translator, name))
    texts = {
        folders.content / "index.md": _("Search the archive's holdings, or browse them by fonds.")
        + "\n",
        folders.root / ".gitignore": "/site/\n",
    }
    for path, text in texts.items():
        if not path.exists():
            path.write_text(text, encoding="utf-8")


def blank_workbook(folders: Folders, translator: Translator) -> Path:
    """Return the workbook to fill in, after writing it if it is not there."""
    workbook = folders.records / translator.gettext("inventory.xlsx")
    if not workbook.exists():
        write_workbook(workbook, translator)
    return workbook


def _first_settings(translator: Translator, name: str) -> tomlkit.TOMLDocument:
    _ = translator.gettext
    document = tomlkit.document()
    document.update(format=1, name=name, language=translator.language)
    document.add(tomlkit.nl())
    document.add(tomlkit.comment(_("The address where the site will be published.")))
    document.add(tomlkit.comment('base_url = "https://example.org/archive/"'))
    document.add(tomlkit.nl())
    explanation = _("Reference codes of units to withhold, each with everything below it.")
    document.add(tomlkit.comment(explanation))
    document["withhold"] = []
    return document
