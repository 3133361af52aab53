"""What a container is: a way to recognise a kind of file, and to frame its records."""

from collections.abc import Callable
from typing import NamedTuple

from legajo.read.raw import RawRecords
from legajo.read.source import Source


class Container(NamedTuple):
    """One kind of file that holds records."""

    name: str  # untranslated; the report shows it as the file's format
    recognises: Callable[[Source], bool]  # it is asked about every file, so it must be quick
    read: Callable[[Source], RawRecords | None]  # None when the file holds no records
    # For MARC that can go back to the catalogue as it came: the signs for a blank indicator.
    blank_signs: str | None = None
