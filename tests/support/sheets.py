"""Reads a file as far as its sheets, which a profile would take next."""

from pathlib import Path

from legajo.archive.settings.schema import FileSettings
from legajo.read.dispatch import container_of
from legajo.read.source import Source


def sheets_in(content):
    source = Source(Path("a"), "records/a", FileSettings())
    source.data = content if isinstance(content, bytes) else content.encode()
    return container_of(source).read(source).tables
