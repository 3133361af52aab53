"""`legajo serve`: the site on loopback, rebuilt when the archive changes."""

import gc
import threading
from pathlib import Path

from watchfiles import Change, watch

from legajo.archive.folders import Folders
from legajo.archive.media_library import media_folders
from legajo.archive.settings.load import load_settings
from legajo.cli.actions import archive_translator, build_and_report
from legajo.cli.serve.server import open_server
from legajo.cli.terminal import say
from legajo.i18n.translator import translator_for
from legajo.model.problem import BuildError
from legajo.pipeline import Options
from legajo.report.as_text import as_text
from legajo.report.outcome import Outcome

_FIRST_PORT, _PORTS_TRIED = 8000, 50


def preview(folder: Path, port: int | None) -> int:
    folders = Folders(folder.resolve())
    _ = archive_translator(folder).gettext
    outcome = build_and_report(folder, None, Options(is_preview=True))
    if outcome.failed and not folders.records.is_dir():
        return 1
    ports = range(_FIRST_PORT, _FIRST_PORT + _PORTS_TRIED) if port is None else [port]
    if not (server := open_server(folders.site, ports)):
        say([_("Port {port} is in use. Choose another with --port.", port=ports[0])], aside=True)
        return 1
    server.announce(_errors(outcome))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}/"
    ready = _("Open {address} in your browser. Press Ctrl+C to stop.", address=address)
    scans = _media_folders(folders)
    inputs = (folders.records, folders.content, folders.templates, folders.settings, *scans)
    watched = (folders.root, *(each for each in scans if not each.is_relative_to(folders.root)))

    def matters(change: Change, path: str) -> bool:
        is_temporary = Path(path).name.startswith((".", "~$"))
        return not is_temporary and any(map(Path(path).is_relative_to, inputs))

    try:
        # The first timeout shows that watching has begun: only then is it safe to say "ready".
        changes = watch(*watched, watch_filter=matters, yield_on_timeout=True, rust_timeout=200)
        for round_, changed in enumerate(changes):
            if changed:
                say(["", _("Something changed. Building again…")])
                server.announce(_errors(build_and_report(folder, None, Options(is_preview=True))))
            if changed or not round_:
                say([ready])
                gc.enable()
                gc.collect()  # the tree of the last build
    except KeyboardInterrupt:
        pass
    finally:
        server.shutdown()
        server.server_close()
    return 0


def _errors(outcome: Outcome) -> list[str]:
    if not outcome.failed:
        return []
    errors = Outcome(outcome.language, [each for each in outcome.problems if each.is_error])
    _ = translator_for(outcome.language).gettext
    lines = (line.plain for line in as_text(errors, in_full=False))
    return [_("Nothing was published: the site stays as it was."), "", *lines][:-1]


def _media_folders(folders: Folders) -> list[Path]:
    try:
        return [each for each in media_folders(folders, load_settings(folders)) if each.is_dir()]
    except BuildError:  # the build has reported it
        return []
