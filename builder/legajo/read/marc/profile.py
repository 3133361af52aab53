"""A profile is the tables that say what each MARC field means."""

from collections.abc import Mapping

from msgspec import Struct

from legajo.read.marc.fields import NOTE_FIELDS, Slot
from legajo.read.marc.headings import HEADING_FIELDS, HeadingSlot
from legajo.read.marc.rules import Rules


class Profile(Struct, frozen=True):
    """A local field (59X, 9XX, alphabetic) is published only if a table here names it."""

    name: str
    notes: Mapping[str, tuple[Slot, ...]]
    headings: Mapping[str, HeadingSlot]
    rules: Rules = Rules()
    new_is_not_open: bool = False  # leader/05 `n` means not yet open to readers

    def maps(self, tag: str) -> bool:
        return tag in self.notes or tag in self.headings


MARC21 = Profile("MARC 21", NOTE_FIELDS, HEADING_FIELDS)
