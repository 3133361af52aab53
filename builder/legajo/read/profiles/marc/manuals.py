"""The institutions' own ways of using MARC 21."""

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.read.profiles.marc.fields import NOTE_FIELDS, NoteSlot
from legajo.read.profiles.marc.headings import HEADING_FIELDS
from legajo.read.profiles.marc.kind import is_archival
from legajo.read.profiles.marc.profile import MarcProfile
from legajo.read.profiles.marc.rules import Rules
from legajo.read.raw import TaggedRecord
from legajo.text.comparing import fold


def _agency(record: TaggedRecord) -> str:
    """Return the cataloguing agency of 040 `$a`, in lower case and without punctuation."""
    return fold(record.first("040", "a")).replace(" ", "")


MARC21 = MarcProfile("MARC 21", NOTE_FIELDS, HEADING_FIELDS, setting="marc21")

ARNAD = MarcProfile(
    "ARNAD",
    NOTE_FIELDS,
    HEADING_FIELDS,
    Rules(
        essential=("040",),
        essential_in_graphics=("007",),
        unrepeatable=(
            *("040", "040ace", "045", "1XX", "100acde", "110a", "245", "245abcf", "300be", "351c"),
            *("500ab", "506a", "520ab", "530abcd", "533ade", "535a", "541abcdefhn", "545ab"),
            *("580a", "581a", "600abd", "610a", "650a", "651a", "655a", "700abde", "710a", "773t"),
        ),
    ),
    setting="arnad-photographs",
    recognises=lambda record: _agency(record) == "clan" and record.leader[6] in "bfk",
)

BNMM_FIELDS = {
    "506": (NoteSlot(Element.PHYSICAL),),
    "540": (NoteSlot(Element.ACCESS, also=Element.REPRODUCTION),),
    "590": (NoteSlot(Element.ARCHIVIST_NOTE),),
    "594": (NoteSlot(Element.RULES),),
    "595": (NoteSlot(Element.DESCRIPTION_DATE),),
}
BNMM = MarcProfile(
    "BNMM",
    NOTE_FIELDS | BNMM_FIELDS,
    HEADING_FIELDS,
    Rules(
        essential=(
            *("008", "024a", "040", "040c", "100a", "110a", "245a", "300a"),
            *("520a", "524a", "540a", "545a", "561a", "655a"),
        ),
        unrepeatable=(
            *("008", "024a", "040", "040abc", "1XX", "100ad", "110a", "245", "245a", "351c"),
            *("520a", "524a", "540a", "541acd", "545a", "546a", "555a", "561a", "655a", "787adt"),
        ),
        longest=(("351a", 500), ("520a", 1500), ("545a", 800), ("561a", 500)),
    ),
    new_is_not_open=True,
    setting="bnmm",
    recognises=lambda record: _agency(record) == "arbabn",
    # Its books share the catalogue, and their 59X notes are for staff.
    applies_to=lambda record: bool(is_archival(record) or record.first("351", "c")),
)

DUOCUC_FIELDS = {
    "520": (
        NoteSlot(Element.SCOPE, N_("Summary of contents"), first=" ", in_archival=False),
        NoteSlot(Element.SCOPE, N_("Critical review"), first="1"),
        *NOTE_FIELDS["520"],
    ),
}
DUOCUC = MarcProfile(
    "DuocUC",
    NOTE_FIELDS | DUOCUC_FIELDS,
    HEADING_FIELDS,
    Rules(
        essential=("245", "245a"),
        unrepeatable=(
            *("020ac", "040", "040abc", "041", "041abf", "082b", "1XX", "130afghs", "245", "245ab"),
            *("250ab", "300be", "500a", "501a", "502a", "504a", "505a", "506a", "520ab", "546a"),
        ),
    ),
    setting="duocuc",
    recognises=lambda record: "duoc" in _agency(record),
)
