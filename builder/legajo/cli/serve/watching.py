"""Serves a preview, and builds it again whenever one of the archive's files changes."""

import threading

from legajo.archive.folders import Folders
from legajo.cli.actions import archive_translator
from legajo.cli.serve.previews import Preview
from legajo.cli.terminal import say
from legajo.preview.changes import changes_to
from legajo.preview.server import open_server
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
        for changed in changes_to(folders):
            if changed:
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
