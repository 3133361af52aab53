"""The fields of the bibliographic worksheets that may be published, and where each goes."""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind, Role
from legajo.read.profiles.marc.fields import NoteSlot
from legajo.read.profiles.marc.headings import HeadingSlot
from legajo.read.profiles.marc.manuals import MARC21
from legajo.read.profiles.marc.profile import MarcProfile

CODED = (1, 2, 3, 5, 8)
ALLOWED = frozenset(
    (
        *(17, 20, 22, 40, 41, 81, 82, 84, 92),
        *(100, 110, 111, 130, 222, 240, 243, 245, 246, 250, 254, 260, 300, 306, 340, 440),
        *(500, 501, 502, 504, 505, 506, 507, 508, 511, 520, 521, 530, 534, 535, 536, 538),
        *(540, 541, 545, 546, 561, 562, 585, 586),
        *(600, 610, 611, 630, 650, 651, 700, 710, 711, 730, 740, 773, 852),
    )
)
# Where a price, a supplier or a contact could sit, only these subfields are published.
ONLY_SUBFIELDS = {
    20: "az",
    22: "ayz",
    40: "abd",
    92: "ab",
    530: "a",
    535: "acg",
    541: "acde",
    852: "abcz",
}
# Subfields that are known to be for staff, so leaving them out needs no warning.
STAFF_SUBFIELDS = {20: "c", 530: "bcd", 535: "bd", 541: "bh"}

# The manual's 852 is not MARC 21's: under this tag, its inventory number is not a shelf mark.
HOLDINGS = "LOC"
RETAGGED = {81: "084", 852: HOLDINGS}

# The manual types no punctuation between subfields. This is what goes before each.
PUNCTUATION = {
    17: {"b": " ;"},
    40: {"b": " ;", "d": " ;"},
    250: {"b": ","},
    246: {"b": " :", "f": ","},
    260: {"a": " ;", "b": " :", "c": ",", "d": " ;", "e": " ;", "f": " :", "g": ",", "h": " :"},
    300: {"b": " :", "c": " ;", "e": " +"},
    440: {"n": ".", "p": ".", "v": " ;", "x": ","},
    773: {"t": ".", "g": ","},
    852: {"b": ","},
    **{
        tag: dict.fromkeys("abcdefgh", " ;")
        for tag in (340, 506, 521, 535, 536, 540, 541, 546, 562)
    },
}

PROFILE = MarcProfile(
    "Ministerio de Cultura",
    {
        **MARC21.notes,
        "245": (
            *MARC21.notes["245"],
            NoteSlot(Element.OTHER_DETAILS, N_("Arrangement and other title details"), "elmoqt"),
        ),
        HOLDINGS: (
            NoteSlot(Element.NOTES, labels.LOCATION, "ab"),
            NoteSlot(Element.NOTES, N_("Inventory number"), "c"),
            NoteSlot(Element.ACCESS, subfields="z"),
        ),
    },
    {
        **MARC21.headings,
        "600": HeadingSlot(HeadingKind.PERSON, Role.SUBJECT, subdivisions="klvxyz"),
        "650": HeadingSlot(HeadingKind.TOPIC, Role.SUBJECT, subdivisions="bvxyz"),
    },
)
