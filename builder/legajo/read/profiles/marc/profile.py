"""A profile is the tables that say what each MARC field means."""

from collections.abc import Callable, Mapping

from msgspec import Struct

from legajo.read.profiles.marc.fields import NoteSlot
from legajo.read.profiles.marc.headings import HeadingSlot
from legajo.read.profiles.marc.rules import Rules
from legajo.read.raw import TaggedRecord


class MarcProfile(Struct, frozen=True):
    """One manual's use of MARC 21.

    A local field (59X, 9XX, alphabetic) is published only if a table here names it.
    """

    name: str
    notes: Mapping[str, tuple[NoteSlot, ...]]
    headings: Mapping[str, HeadingSlot]
    rules: Rules = Rules()
    new_is_not_open: bool = False  # leader/05 `n` means not yet open to readers
    setting: str = ""  # the value of the `profile` setting that chooses it
    recognises: Callable[[TaggedRecord], bool] = lambda record: False
    applies_to: Callable[[TaggedRecord], bool] = lambda record: True  # once it is chosen

    def maps(self, tag: str) -> bool:
        """Tell whether one of the tables names this tag."""
        return tag in self.notes or tag in self.headings
