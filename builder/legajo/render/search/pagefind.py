"""Runs the Pagefind binary.

Its service mode takes documents in the order that we give; over a folder, its output would depend
on the order in which the system lists files.
"""

import base64
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, Any

import msgspec
from pagefind_bin import get_executable

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity, Stop
from legajo.render.job import File
from legajo.render.search.documents import Document

FAILED = ProblemKind(
    "search-index-failed",
    Severity.ERROR,
    N_("Pagefind could not make the search index: {reason}"),
    N_("Check the free memory and disk space, and that no antivirus blocks it; then build again."),
)

_SCRIPTS = ("pagefind.js", "pagefind-worker.js")
_UNITS_PER_FRAGMENT = 20


def index_part(
    name: str, documents: Sequence[Document], language: str, with_scripts: bool
) -> Iterator[File]:
    """Pagefind never deletes, so it always writes into an empty folder."""
    with tempfile.TemporaryDirectory(prefix="legajo-") as temporary:
        folder = Path(temporary, "index")
        fragments = 1 + len(documents) // _UNITS_PER_FRAGMENT
        config = {"force_language": language, "keep_index_url": True, "max_fragments": fragments}
        _serve(
            [
                {"type": "NewIndex", "config": config},
                *(
                    {"type": "AddFile", "index_id": 0, "url": url, "file_contents": html}
                    for url, html in documents
                ),
                {"type": "WriteFiles", "index_id": 0, "output_path": str(folder)},
            ]
        )
        for path in sorted(folder.rglob("*")):
            is_interface = path.suffix in (".js", ".css") and not (
                with_scripts and path.name in _SCRIPTS
            )
            if path.is_file() and not is_interface and path.name != "wasm.unknown.pagefind":
                yield File(
                    f"search/{name}/{path.relative_to(folder).as_posix()}", path.read_bytes()
                )


def _serve(requests: list[dict[str, Any]]) -> None:
    """Send every request and wait for every answer: JSON in base64, each ended by a comma."""
    try:
        process = subprocess.Popen(
            [get_executable(), "--service"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
    except OSError as error:
        raise Stop(FAILED.at(Origin(), reason=str(error))) from error
    assert process.stdin and process.stdout
    sender = threading.Thread(target=_send, args=(requests, process.stdin), daemon=True)
    sender.start()
    try:
        _await_answers(len(requests), process.stdout)
    finally:
        process.kill()
        sender.join()
        process.communicate()


def _send(requests: list[dict[str, Any]], stream: IO[bytes]) -> None:
    try:
        for number, request in enumerate(requests, 1):
            message = msgspec.json.encode({"message_id": number, "payload": request})
            stream.write(base64.b64encode(message) + b",")
        stream.flush()
    except OSError:
        pass  # Pagefind has stopped; the missing answers report it


def _await_answers(expected: int, stream: IO[bytes]) -> None:
    rest = b""
    while expected:
        if not (chunk := stream.read1(1 << 16)):  # type: ignore[attr-defined]
            raise Stop(FAILED.at(Origin(), reason="EOF"))
        *answers, rest = (rest + chunk).split(b",")
        for answer in answers:
            payload = msgspec.json.decode(base64.b64decode(answer))["payload"]
            if payload["type"] == "Error":
                raise Stop(FAILED.at(Origin(), reason=payload["message"]))
        expected -= len(answers)
