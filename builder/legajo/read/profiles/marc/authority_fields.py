"""What is published of an authority record. A field that is not named here never is."""

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect
from legajo.model.heading import HeadingKind


class FactSlot(Struct, frozen=True):
    """Where some subfields of an authority's field go, and what joins them."""

    aspect: Aspect
    subfields: str
    label: str = ""
    separator: str = ", "


# By the last two digits of a 1XX, 4XX or 5XX.
KINDS = {
    "00": HeadingKind.PERSON,
    **dict.fromkeys(("10", "11"), HeadingKind.ORGANISATION),
    **dict.fromkeys(("30", "47", "48", "50", "62", "80", "82"), HeadingKind.TOPIC),
    **dict.fromkeys(("51", "81"), HeadingKind.PLACE),
    **dict.fromkeys(("55", "85"), HeadingKind.FORM),
}

# The first character of a 5XX's `$w`.
RELATIONS = {
    "a": N_("Earlier name"),
    "b": N_("Later name"),
    "d": N_("Acronym"),
    "g": N_("Broader term"),
    "h": N_("Narrower term"),
    "t": N_("Parent body"),
}

_SEE_ALSO = (FactSlot(Aspect.NOTES, "iabt", N_("See also"), " "),)

FACT_FIELDS: dict[str, tuple[FactSlot, ...]] = {
    "010": (FactSlot(Aspect.IDENTIFIERS, "a", N_("Library of Congress control number")),),
    "024": (FactSlot(Aspect.IDENTIFIERS, "a"),),
    "040": (FactSlot(Aspect.RULES, "e"),),
    "360": _SEE_ALSO,
    "368": (
        FactSlot(Aspect.LEGAL_STATUS, "ab"),
        FactSlot(Aspect.NOTES, "cd", N_("Other designation")),
    ),
    "370": (
        FactSlot(Aspect.PLACES, "a", N_("Place of birth")),
        FactSlot(Aspect.PLACES, "b", N_("Place of death")),
        FactSlot(Aspect.PLACES, "e", N_("Residence or headquarters")),
        FactSlot(Aspect.PLACES, "cfg"),
    ),
    "372": (FactSlot(Aspect.FUNCTIONS, "a", N_("Field of activity")),),
    "373": (FactSlot(Aspect.CONTEXT, "a", N_("Associated group")),),
    "374": (FactSlot(Aspect.FUNCTIONS, "a", N_("Occupation")),),
    "375": (FactSlot(Aspect.NOTES, "a", N_("Gender")),),
    "376": (FactSlot(Aspect.STRUCTURE, "abc"),),
    "377": (FactSlot(Aspect.NOTES, "al", N_("Associated language")),),
    "378": (FactSlot(Aspect.NOTES, "q", N_("Fuller form of the name")),),
    "663": _SEE_ALSO,
    "665": (FactSlot(Aspect.HISTORY, "a", separator=" "),),
    "666": (FactSlot(Aspect.NOTES, "a", separator=" "),),
    "670": (FactSlot(Aspect.SOURCES, "abu", separator=" "),),
    "678": (FactSlot(Aspect.HISTORY, "abu", separator=" "),),
    "680": (FactSlot(Aspect.NOTES, "ia", N_("Scope note"), " "),),
}

# A reference record's heading is not in use; these subfields name the headings that are.
REFERENCE_FIELDS = {"260": "a", "664": "b"}
