"""Serves the desk on loopback until it is told to quit."""

import os
import secrets
import socket
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

import uvicorn

from legajo.desk.app import application
from legajo.desk.guard import Guard
from legajo.desk.recent import is_archive
from legajo.desk.visit import Desk
from legajo.i18n.translator import translator_for

_LAST_PAGE = 1  # seconds in which the page that says goodbye can fetch its styles


def listening(port: int) -> socket.socket:
    """Return a socket on loopback. Raises `OSError` if the port is in use."""
    return socket.create_server(("127.0.0.1", port))


def serve_desk(
    folder: Path | None, language: str, listener: socket.socket, announce: Callable[[str], None]
) -> None:
    """Open the archive in `folder`, or offer to start one there. `announce` takes the address."""
    desk, secret, port = Desk(language), secrets.token_urlsafe(24), listener.getsockname()[1]
    refusal = translator_for(language).gettext(
        "Open the desk at the whole address that Legajo gave when it started."
    )
    app = Guard(application(desk), secret, port, refusal)
    # With no log, since every address holds the secret.
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=2,
    )
    server = uvicorn.Server(config)

    def end_when_told() -> None:
        desk.quit.wait()
        time.sleep(_LAST_PAGE)
        server.should_exit = True

    with closing(desk), suppress(KeyboardInterrupt):
        if is_archive(folder or Path()):
            desk.open(folder or Path())
        elif folder or not os.listdir():  # noqa: PTH208
            desk.proposed = (folder or Path()).resolve()
        threading.Thread(target=end_when_told, daemon=True).start()
        announce(f"http://127.0.0.1:{port}/{secret}/")
        server.run([listener])
