"""Serves a preview, and builds it again whenever one of the archive's files changes."""

import threading
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from pathlib import Path

from watchfiles import Change, watch

from legajo.archive.folders import Folders, is_hidden
from legajo.archive.media_library import media_folders
from legajo.archive.settings.load import load_settings
from legajo.cli.actions import archive_translator
from legajo.cli.serve.previews import Preview
from legajo.cli.serve.server import open_server
from legajo.cli.terminal import say
from legajo.model.problem import BuildError
from legajo.runtime.tuning import free_unreachable

_FIRST_PORT, _PORTS_TRIED = 8000, 50


def serve(preview: Preview, port: int | None) -> int:
    """Serve until Ctrl+C, and return the exit status."""
    folders = Folders(preview.folder.resolve())
    _ = archive_translator(preview.folder).gettext
    outcome = preview.rebuild()
    if outcome.failed and not folders.records.is_dir():
        return 1
    ports = range(_FIRST_PORT, _FIRST_PORT + _PORTS_TRIED) if port is None else [port]
    if not (server := open_server(preview.site, preview.slow_files, ports)):
        say([_("Port {port} is in use. Choose another with --port.", port=ports[0])], aside=True)
        return 1
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}/"
    try:
        for has_changed in _changes(folders):
            if has_changed:
                say(["", _("Something changed. Building again…")])
                outcome = preview.rebuild()
            server.announce(outcome)
            say([_("Open {address} in your browser. Press Ctrl+C to stop.", address=address)])
            free_unreachable()
    except KeyboardInterrupt:
        pass
    finally:
        server.shutdown()
        server.server_close()
    return 0


def _changes(folders: Folders) -> Iterator[bool]:
    """Yield False once watching has begun, and then True after each change to an input."""
    has_changed = False
    while True:
        inputs = _inputs(folders)
        with closing(_watch(folders.root, inputs)) as rounds:
            # The first round shows that watching has begun: only then is it safe to say "ready".
            yield bool(next(rounds)) or has_changed
            for _ in filter(None, rounds):
                if _inputs(folders) != inputs:
                    break  # the settings name other folders now: watch those, and then build
                yield True
        has_changed = True


def _watch(root: Path, inputs: list[Path]) -> Generator[set[tuple[Change, str]], None, None]:
    """Yield the changes to the inputs five times a second, even when there are none."""

    def matters(change: Change, path: str) -> bool:
        return not is_hidden(Path(path).name) and any(map(Path(path).is_relative_to, inputs))

    outside = [path for path in inputs if path.exists() and not path.is_relative_to(root)]
    return watch(root, *outside, watch_filter=matters, yield_on_timeout=True, rust_timeout=200)


def _inputs(folders: Folders) -> list[Path]:
    """Return the files and folders that a build reads."""
    inputs = [folders.records, folders.content, folders.templates, folders.settings]
    with suppress(BuildError, OSError):  # the build reports it
        settings = load_settings(folders)
        inputs += [folders.named(name).resolve() for name in settings.fonts]
        inputs += media_folders(folders, settings)
    return inputs
