"""One open archive. All that it remembers can be lost without harm: her files are the truth."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tomlkit import TOMLDocument

from legajo import pipeline
from legajo.archive.folders import Folders
from legajo.archive.settings.load import language_of, load_settings
from legajo.archive.settings.schema import Settings
from legajo.archive.settings.writing import apply_changes, editing, revert_changes, value_at
from legajo.desk.survey import Survey, survey, with_outcome
from legajo.desk.tasks import Kind, Task, Tasks
from legajo.model.doubt import Change
from legajo.model.problem import BuildError, Origin
from legajo.preview.changes import changes_to
from legajo.preview.server import PreviewServer, open_server
from legajo.publish.on_request import FilesOnRequest
from legajo.report.outcome import Outcome
from legajo.run.options import Options
from legajo.run.session import SYSTEM_FAILED
from legajo.text.naming import digest


class Edit(NamedTuple):
    """Changes to the settings, with the values that they took the place of."""

    made: Sequence[Change]
    replaced: Sequence[Change]


class Workspace:
    def __init__(self, root: Path) -> None:
        self.folders = Folders(root.resolve())
        self.key = digest(ascii(self.folders.root))[:8]  # so that an old tab acts on no other
        self.options = Options()
        self.passwords: dict[str, str] = {}  # typed since the desk opened, by account
        self.edits: list[Edit] = []
        self.answered: set[str] = set()  # the questions answered since the last survey
        self.preview: PreviewServer | None = None
        self._stamps: dict[Path, object] = {}
        self._editing, self._closing = threading.Lock(), threading.Event()
        self.tasks = Tasks(self._routine)
        self._watcher = threading.Thread(target=self._watch, daemon=True)
        self._watcher.start()

    @property
    def settings(self) -> Settings | None:
        """The settings as they are now; `None` if they have a fault, which the survey reports."""
        with suppress(BuildError, OSError):
            return load_settings(self.folders)
        return None

    @property
    def survey(self) -> Survey | None:
        """The latest survey, which a newer one may be about to replace."""
        found: Survey | None = self.tasks.latest(Kind.SURVEY)
        return found

    def noticed(self, *paths: Path) -> None:
        """Take note of changed files. The watcher tells again of the desk's own changes."""
        stamps = {path: _stamp_of(path) for path in paths}
        if any(self._stamps.get(path, ()) != stamp for path, stamp in stamps.items()):
            self._stamps |= stamps
            self.tasks.changed()

    @contextmanager
    def editing(self) -> Iterator[TOMLDocument]:
        with self._editing, editing(self.folders) as document:
            yield document
        self.noticed(self.folders.settings)

    def change(self, changes: Sequence[Change], without: Iterable[Change] = ()) -> int:
        """Make changes to the settings and take others out. Return the number that undoes it."""
        with self.editing() as document:
            present = (
                (each.key, value_at(document, each.key)) for each in changes if not each.appends
            )
            replaced = [*without, *(Change(key, old) for key, old in present if old is not None)]
            revert_changes(document, without)
            apply_changes(document, changes)
        self.edits.append(Edit(changes, replaced))
        return len(self.edits) - 1

    def undo(self, number: int) -> None:
        edit, self.edits[number] = self.edits[number], Edit((), ())
        with self.editing() as document:
            revert_changes(document, edit.made)
            apply_changes(document, edit.replaced)
        self.answered.clear()

    def allow_removals(self, *, allowed: bool) -> None:
        self.options = replace(self.options, allow_removals=allowed)
        self.tasks.changed()

    def start_preview(self) -> None:
        """Build the site and serve it on a port of its own, now and after each change."""
        if not self.preview and (server := open_server(self.folders.site, FilesOnRequest(1), [0])):
            threading.Thread(target=server.serve_forever, daemon=True).start()
            self.preview = server
        self.tasks.ask(self._preview_task())

    def stop_preview(self) -> None:
        if server := self.preview:
            self.preview = None
            self.tasks.cancel(Kind.PREVIEW)
            server.shutdown()
            server.server_close()

    def or_failure(self, outcome: Outcome | None) -> Outcome:
        """Return a task's outcome; or, if its process died, one that says so."""
        failure = SYSTEM_FAILED.at(Origin(), reason="BrokenProcessPool")
        return outcome or Outcome(language_of(self.folders), [failure])

    def close(self) -> None:
        self._closing.set()
        self.tasks.close()
        self.stop_preview()
        self._watcher.join()

    def _routine(self) -> list[Task]:
        def surveyed(found: Survey | None) -> Survey:
            self.answered.clear()
            return found or with_outcome(Survey(Outcome("")), self.or_failure(None))

        surveying = Task(Kind.SURVEY, partial(survey, self.folders.root), self.options, surveyed)
        return [surveying, *([self._preview_task()] if self.preview else [])]

    def _preview_task(self) -> Task:
        def built(result: Outcome | None) -> Outcome:
            outcome = self.or_failure(result)
            outcome.problems = [each for each in outcome.problems if each.is_error]
            if self.preview and outcome.site:  # its errors are for the desk alone
                self.preview.announce(Outcome(outcome.language, site=outcome.site))
            return outcome

        work = partial(pipeline.build, self.folders.root, None)
        return Task(Kind.PREVIEW, work, replace(self.options, is_preview=True), built)

    def _watch(self) -> None:
        with suppress(OSError):  # the folder is gone, which the next survey reports
            for changed in changes_to(self.folders, self._closing):
                self.noticed(*changed)


def _stamp_of(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    return "folder" if path.is_dir() else (status.st_size, status.st_mtime_ns, status.st_ino)
