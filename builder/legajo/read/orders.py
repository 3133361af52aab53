"""The doubt that an instruction not to publish raises, wherever it stands."""

from collections.abc import Iterable

from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item
from legajo.model.elements import Element
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.notation.instructions import Voice

TOLD_NOT_TO = ProblemKind(
    "marked-not-to-publish",
    Severity.WARNING,
    N_("These words seem to say that the record must not be published, so it is withheld."),
    N_("To confirm it, or to publish it all the same, run: legajo review"),
)

# Where an instruction may stand that speaks of a whole table.
IN_FILE_NAME, IN_SHEET_NAME = N_("name of the file or folder"), N_("name of the sheet")
IN_BANNER = N_("heading over the rows")

# Any other element is description.
_VOICES = {
    Element.NOTES: Voice.NOTE,
    Element.ARCHIVIST_NOTE: Voice.NOTE,
    Element.ACQUISITION: Voice.DATA,
    Element.APPRAISAL: Voice.DATA,
    Element.ACCESS: Voice.CONDITIONS,
    Element.REPRODUCTION: Voice.CONDITIONS,
}


def voice_of(element: Element) -> Voice:
    """Return the voice in which an element is written."""
    return _VOICES.get(element, Voice.DESCRIPTION)


def told_not_to(table: Origin, about: str, clause: str, records: Iterable[Origin]) -> Doubt:
    """Return the doubt about the records that one instruction applies to."""
    items = tuple(Item(origin, clause) for origin in records)
    may_lapse = about in (IN_FILE_NAME, IN_SHEET_NAME, IN_BANNER)
    return Doubt(
        kind=TOLD_NOT_TO,
        holding=Holding.UNITS,
        origin=table,
        about=about,
        items=items,
        may_lapse=may_lapse,
    )
