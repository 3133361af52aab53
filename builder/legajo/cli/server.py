"""A static file server for previews, on loopback only."""

import os
from collections.abc import Iterable
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that leaves a page drops its connections; that is nothing to report."""


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: str | os.PathLike[str]) -> str:
        # The Windows registry often calls scripts text/plain, and browsers then refuse them.
        types = {".js": "text/javascript", ".css": "text/css", ".html": "text/html; charset=utf-8"}
        return types.get(Path(path).suffix) or super().guess_type(path)

    def send_head(self) -> Any:
        path = Path(self.translate_path(self.path))
        is_there = path.is_file() or (path / "index.html").is_file()
        if is_there and "/." not in unquote(self.path).partition("?")[0]:
            return super().send_head()
        page = Path(self.directory, "404.html")
        html = page.read_bytes() if page.is_file() else b"404"
        html = html.replace(b"<head>", b'<head><base href="/">', 1)
        self.send_response(HTTPStatus.NOT_FOUND)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(html)))
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(html)
        return None

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the build's report."""


def open_server(site: Path, ports: Iterable[int]) -> ThreadingHTTPServer | None:
    """On the first of the ports that is free."""
    for port in ports:
        try:
            return _Server(("127.0.0.1", port), partial(_Handler, directory=str(site)))
        except OSError:
            continue
    return None
