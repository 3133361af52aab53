"""Runs a container's cleaner over a recording, and returns how to splice the clean copy."""

import mmap
from collections.abc import Callable, Iterable
from pathlib import Path

from legajo.render.media.cleaning.reading import Data
from legajo.render.output import Part, Splice

Cleaner = Callable[[Data], Iterable[Part]]


def clean_recording(source: Path, cleaner: Cleaner) -> Splice:
    """Raise `CannotClean` now, if at all: the copy is only made when it is written."""
    parts: list[Part] = []
    with source.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        for part in cleaner(data):
            last = parts[-1] if parts else None
            if isinstance(part, range) and isinstance(last, range) and last.stop == part.start:
                parts[-1] = range(last.start, part.stop)
            else:
                parts.append(part)
    return Splice(source, tuple(parts))
