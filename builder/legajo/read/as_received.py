"""A file's MARC records as they came, staff fields and all. Only the catalogue export asks."""

from pathlib import Path

from legajo.read.containers.raw import UNTIDIED, TaggedRecord
from legajo.read.formats import format_of
from legajo.read.marc_text import typed
from legajo.read.source import Source
from legajo.settings.schema import FileSettings

# What stands for a blank indicator. In any other container, a `#` is part of the record.
_BLANKS = {"ISO 2709": "", "XML": "", "MARC-in-JSON": "", "MarcEdit": "\\", "Aleph": "^"}
_BLANKS_IN_ISIS = "#\\_^"


def marc_records(path: Path, name: str, settings: FileSettings) -> list[TaggedRecord]:
    """Empty when the file holds no MARC. Its problems were reported when it was first read."""
    source = Source(path, name, settings)
    source.received = received = list[TaggedRecord]()
    found = format_of(source)
    # In typed text, the spaces round a subfield are the typist's and not the record's.
    blanks = None if found.name == typed.NAME else _BLANKS.get(found.name, _BLANKS_IN_ISIS)
    token = UNTIDIED.set(blanks)
    try:
        found.read(source)
    finally:
        UNTIDIED.reset(token)
    return received
