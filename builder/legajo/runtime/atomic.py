"""Writes a file whole or not at all."""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from uuid import uuid4


def write_atomically(path: Path, chunks: Iterable[bytes], *, durable: bool = True) -> None:
    """Write a hidden draft beside the file, and then give it the file's name.

    A `durable` file reaches the disk first, so that a power cut cannot leave it empty.
    """
    target = path.resolve()  # a link stays a link
    draft = target.with_name(f".legajo-{uuid4().hex[:12]}.part")
    try:
        with draft.open("wb") as stream:
            stream.writelines(chunks)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        if error.filename == str(draft):  # the user knows the file by its own name
            error.filename = str(path)
        raise
    finally:
        draft.unlink(missing_ok=True)
