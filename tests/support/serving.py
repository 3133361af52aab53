"""`legajo serve` in a child process, on a free port of loopback."""

import re
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from queue import Queue
from urllib.parse import quote

_PATIENCE = 90  # seconds after which a test fails, where it would hang


class Server:
    def __init__(self, lines):
        self._lines = lines
        self.wait_for_build()

    def wait_for_build(self):
        """The command prints its address after each build."""
        said = ""
        while not (found := re.search(r"http://127\.0\.0\.1:(\d+)/", said)):
            line = self._lines.get(timeout=_PATIENCE)
            assert line, f"the server ended: {said}"
            said += line
        self.address, self._port = found[0], int(found[1])

    def get(self, path):
        """The file's content; None for a 404."""
        with closing(HTTPConnection("127.0.0.1", self._port, timeout=_PATIENCE)) as connection:
            connection.request("GET", f"/{quote(path)}")
            response = connection.getresponse()
            content = response.read()
        assert response.status in (200, 404), content
        return content if response.status == 200 else None


@contextmanager
def serving(archive, *options):
    command = [sys.executable, "-m", "legajo", "serve", archive.root, "--port", "0", *options]
    lines = Queue()
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:

        def listen():
            for line in process.stdout:
                lines.put(line)
            lines.put("")

        listener = threading.Thread(target=listen, daemon=True)
        listener.start()
        try:
            yield Server(lines)
        finally:
            process.terminate()
            listener.join(_PATIENCE)
