"""Levels of description."""

from enum import StrEnum

from legajo.i18n.languages import N_
from legajo.model.frozen import Frozen


class Rank(StrEnum):
    """The standard levels, from the highest down."""

    INSTITUTION = "institution"
    FONDS = "fonds"
    COLLECTION = "collection"
    SUBFONDS = "subfonds"
    SECTION = "section"
    SUBSECTION = "subsection"
    SERIES = "series"
    SUBSERIES = "subseries"
    FILE = "file"
    ITEM = "item"
    OTHER = "other"


RANK_NAMES = {
    Rank.INSTITUTION: N_("Institution"),
    Rank.FONDS: N_("Fonds"),
    Rank.COLLECTION: N_("Collection"),
    Rank.SUBFONDS: N_("Sub-fonds"),
    Rank.SECTION: N_("Section"),
    Rank.SUBSECTION: N_("Sub-section"),
    Rank.SERIES: N_("Series"),
    Rank.SUBSERIES: N_("Sub-series"),
    Rank.FILE: N_("File"),
    Rank.ITEM: N_("Item"),
}
_FONDS = (Rank.FONDS, Rank.COLLECTION)


class Level(Frozen, frozen=True):
    """A level of description, which is false when it is not known.

    `local_name` is the archive's own word (Tomo, Caja); without one, the rank's is shown.
    """

    rank: Rank = Rank.OTHER
    local_name: str = ""

    @property
    def is_fonds(self) -> bool:
        """Whether it is a fonds or a collection."""
        return self.rank in _FONDS

    @property
    def name(self) -> str:
        """The name to show, untranslated; empty when the level is not known."""
        return self.local_name or RANK_NAMES.get(self.rank, "")

    def __bool__(self) -> bool:
        return self.rank is not Rank.OTHER or bool(self.local_name)
