"""Watches the files and folders that a build reads."""

from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from pathlib import Path
from threading import Event

from watchfiles import Change, watch

from legajo.archive.folders import Folders, is_hidden
from legajo.archive.media_library import media_folders
from legajo.archive.settings.load import load_settings
from legajo.model.problem import BuildError


def changes_to(folders: Folders, stop: Event | None = None) -> Iterator[set[Path]]:
    """Yield nothing changed once watching has begun, and then the paths of each change."""
    changed: set[Path] = set()
    while not (stop and stop.is_set()):
        inputs = _inputs(folders)
        with closing(_watch(folders.root, inputs, stop)) as rounds:
            paths = ({Path(path) for _, path in each} for each in rounds)
            # The first round shows that watching has begun: only then is it safe to say "ready".
            yield changed | next(paths, set())
            for changed in filter(None, paths):
                if _inputs(folders) != inputs:
                    break  # the settings name other folders now: watch those, and then tell
                yield changed


def _watch(
    root: Path, inputs: list[Path], stop: Event | None
) -> Generator[set[tuple[Change, str]], None, None]:
    """Yield the changes to the inputs five times a second, even when there are none."""

    def matters(change: Change, path: str) -> bool:
        return not is_hidden(Path(path).name) and any(map(Path(path).is_relative_to, inputs))

    outside = [path for path in inputs if path.exists() and not path.is_relative_to(root)]
    return watch(
        root,
        *outside,
        watch_filter=matters,
        yield_on_timeout=True,
        rust_timeout=200,
        stop_event=stop,
    )


def _inputs(folders: Folders) -> list[Path]:
    inputs = [folders.records, folders.content, folders.templates, folders.settings]
    with suppress(BuildError, OSError):  # the build reports it
        settings = load_settings(folders)
        inputs += [folders.named(name).resolve() for name in settings.fonts]
        inputs += media_folders(folders, settings)
    return inputs
