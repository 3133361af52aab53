"""The two kinds of preview: the site itself, or a quick one in a folder of its own."""

from pathlib import Path

from legajo import pipeline
from legajo.archive.folders import Folders
from legajo.cli.actions import run_with_bar, tell_of_build
from legajo.publish.on_request import FilesOnRequest
from legajo.report.outcome import Outcome
from legajo.run.options import Options
from legajo.runtime.cache import Cache


class Preview:
    """Builds the whole site into `site/`."""

    is_for_upload = True

    def __init__(self, folder: Path, options: Options) -> None:
        self.folder, self.options = folder, options
        self.site = Folders(folder.resolve()).site
        self.slow_files = FilesOnRequest(options.jobs)  # none, for this kind

    def rebuild(self) -> Outcome:
        """Build, and tell the terminal how it ended."""
        outcome = run_with_bar(self._build, self.options, self.folder)
        tell_of_build(outcome, name_folder=self.is_for_upload)
        return outcome

    def _build(self, options: Options) -> Outcome:
        return pipeline.build(self.folder, None, options)


class QuickPreview(Preview):
    """Builds the pages into the cache, where nobody could upload an incomplete site by mistake."""

    is_for_upload = False

    def __init__(self, folder: Path, options: Options) -> None:
        super().__init__(folder, options)
        self.site = Cache(folder).preview

    def _build(self, options: Options) -> Outcome:
        return pipeline.quick_preview(self.folder, options, self.slow_files)
