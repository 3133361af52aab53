"""Runs the Pagefind binary.

Its service mode takes documents in the order that we give; over a folder, its output would depend
on the order in which the system lists files.
"""

import base64
import gzip
import io
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, Any

import cbor2
import msgspec
from pagefind_bin import get_executable

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.render.output import File

FAILED = ProblemKind(
    "search-index-failed",
    Severity.ERROR,
    N_("Pagefind could not make the search index: {reason}"),
    N_("Check the free memory and disk space, and that no antivirus blocks it; then build again."),
)

_SIGNATURE = b"pagefind_dcd"
# A search fetches a chunk of every part for each word, so they are smaller than Pagefind's own.
_CHUNK_SIZE = {"PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE": "700"}
# Every core has its own job already.
_ONE_THREAD = {"RAYON_NUM_THREADS": "1", "TOKIO_WORKER_THREADS": "1"}
_PAUSE = 0.002  # seconds in which answers gather; to wake for each costs as much as making it


def index_words(part: str, pages: Sequence[str], language: str) -> Iterator[File]:
    """Yield Pagefind's index of one part. The id of a result is `part:row`.

    `pages` hold only letters, digits and spaces.

    Pagefind never deletes, so it always writes into an empty folder. Its fragments are left out:
    they have the words without their accents and punctuation, and hits are shown from our files.
    """
    with tempfile.TemporaryDirectory(prefix="legajo-") as temporary:
        folder = Path(temporary, "index")
        config = {"force_language": language, "max_fragments": 1}
        _serve(
            [
                {"type": "NewIndex", "config": config},
                *(
                    {
                        "type": "AddRecord",
                        "index_id": 0,
                        "url": str(row),
                        "content": words or "_",  # it would skip a page without words
                        "language": language,
                    }
                    for row, words in enumerate(pages)
                ),
                {"type": "WriteFiles", "index_id": 0, "output_path": str(folder)},
            ]
        )
        names = {page: f"{part}:{row}" for page, row in _rows(folder).items()}
        if len(names) != len(pages):
            raise BuildError(FAILED.at(Origin(), reason=f"{len(names)} / {len(pages)}"))
        (table,) = folder.glob("*.pf_meta")
        yield File(table.name, with_rows_as_ids(table.read_bytes(), names))
        kept = ("pagefind.js", "pagefind-entry.json", f"wasm.{language}.pagefind", "index/*")
        for path in sorted(path for pattern in kept for path in folder.glob(pattern)):
            yield File(path.relative_to(folder).as_posix(), path.read_bytes())


class _Fragment(msgspec.Struct):
    url: str


def _rows(folder: Path) -> dict[str, str]:
    """Return the row of each of Pagefind's ids."""
    rows = {}
    for path in folder.glob("fragment/*"):
        content = gzip.decompress(path.read_bytes()).removeprefix(_SIGNATURE)
        if "_group_" in path.name:
            group = msgspec.json.decode(content, type=dict[str, _Fragment])
        else:
            group = {path.stem: msgspec.json.decode(content, type=_Fragment)}
        rows.update({name: fragment.url for name, fragment in group.items()})
    return rows


def with_rows_as_ids(table: bytes, names: dict[str, str]) -> bytes:
    """Rewrite Pagefind's table of pages: give each its name for an id, and a length of one word.

    Its own ids are hashes, which would be most of a search's bytes; and we rank without lengths.
    The table is a list of the version, the pages and more; a page is its id, length and fragment.
    """
    try:
        version, pages, *rest = cbor2.loads(gzip.decompress(table).removeprefix(_SIGNATURE))
        renamed = [[names[page_id], 1, ""] for page_id, _, _ in pages]
    except (cbor2.CBORDecodeError, KeyError, TypeError, ValueError):
        renamed = []
    if len(renamed) != len(names):
        raise BuildError(FAILED.at(Origin(), reason="pf_meta"))
    stream = io.BytesIO()  # unlike `gzip.compress`, this writes one header on every system
    with gzip.GzipFile(fileobj=stream, mode="wb", compresslevel=6, mtime=0) as packed:
        packed.write(_SIGNATURE + cbor2.dumps([version, renamed, *rest]))
    return stream.getvalue()


def _serve(requests: list[dict[str, Any]]) -> None:
    """Send every request and wait for every answer: JSON in base64, each ended by a comma."""
    try:
        process = subprocess.Popen(
            [get_executable(), "--service"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | _CHUNK_SIZE | _ONE_THREAD,
        )
    except OSError as error:
        raise BuildError(FAILED.at(Origin(), reason=str(error))) from error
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
        messages = (
            msgspec.json.encode({"message_id": number, "payload": request})
            for number, request in enumerate(requests, 1)
        )
        stream.write(b"".join(base64.b64encode(message) + b"," for message in messages))
        stream.flush()
    except OSError:
        pass  # Pagefind has stopped; the missing answers report it


def _await_answers(expected: int, stream: IO[bytes]) -> None:
    """Read so many answers. Raise if one is an error, or if Pagefind stops first."""
    rest = b""
    while expected:
        if not (chunk := stream.read1(1 << 16)):  # type: ignore[attr-defined]
            raise BuildError(FAILED.at(Origin(), reason="EOF"))
        *answers, rest = (rest + chunk).split(b",")
        for answer in answers:
            payload = msgspec.json.decode(base64.b64decode(answer))["payload"]
            if payload["type"] == "Error":
                raise BuildError(FAILED.at(Origin(), reason=payload["message"]))
        expected -= len(answers)
        time.sleep(_PAUSE)
