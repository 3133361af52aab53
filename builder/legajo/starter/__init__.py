"""`legajo init`: a new archive, ready to fill in."""

import json
from pathlib import Path

from legajo.folders import Folders
from legajo.language import N_, Translator, translator
from legajo.model.problem import Origin, ProblemKind, Severity, Stop
from legajo.starter.workbook import write_workbook

ALREADY_THERE = ProblemKind(
    "archive-exists",
    Severity.ERROR,
    N_("There is already an archive in this folder. Nothing was changed."),
    N_("Name a new folder, or run: legajo build"),
)


def start_archive(folder: Path, language: str) -> Path:
    """Never overwrites a file. Returns the workbook to fill in."""
    folders = Folders(folder)
    if folders.settings.exists():
        raise Stop(ALREADY_THERE.at(Origin(str(folder))))
    words = translator(language)
    _ = words.gettext
    folders.records.mkdir(parents=True, exist_ok=True)
    folders.media.mkdir(parents=True, exist_ok=True)
    texts = {
        folders.settings: _settings(words),
        folders.content / "index.md": _("Search the archive's holdings, or browse them by fonds.")
        + "\n",
        folders.root / ".gitignore": "/site/\n",
    }
    for path, text in texts.items():
        if not path.exists():
            path.write_text(text, encoding="utf-8")
    workbook = folders.records / _("inventory.xlsx")
    if not workbook.exists():
        write_workbook(workbook, words)
    return workbook


def _settings(words: Translator) -> str:
    _ = words.gettext
    name = _("My archive")
    lines = (
        "format = 1",
        f"name = {json.dumps(name, ensure_ascii=False)}",
        f'language = "{words.language}"',
        "",
        "# " + _("The address where the site will be published."),
        '# base_url = "https://example.org/archive/"',
        "",
        "# " + _("Reference codes of units to withhold, each with everything below it."),
        "withhold = []",
    )
    return "\n".join(lines) + "\n"
