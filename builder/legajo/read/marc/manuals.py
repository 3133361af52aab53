"""The institutions' own ways of using MARC 21, and which of them a record follows."""

from legajo.model.elements import Element
from legajo.read.containers.raw import TaggedRecord
from legajo.read.marc.fields import NOTE_FIELDS, Slot
from legajo.read.marc.headings import HEADING_FIELDS
from legajo.read.marc.kind import is_archival
from legajo.read.marc.profile import MARC21, Profile
from legajo.read.marc.rules import Rules
from legajo.settings.schema import ProfileName
from legajo.text import fold

ARNAD = Profile(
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
)

BNMM_FIELDS = {
    "506": (Slot(Element.PHYSICAL),),
    "540": (Slot(Element.ACCESS, also=Element.REPRODUCTION),),
    "590": (Slot(Element.ARCHIVIST_NOTE),),
    "594": (Slot(Element.RULES),),
    "595": (Slot(Element.DESCRIPTION_DATE),),
}
BNMM = Profile(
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
)

DUOCUC = Profile(
    "DuocUC",
    NOTE_FIELDS,
    HEADING_FIELDS,
    Rules(
        essential=("245", "245a"),
        unrepeatable=(
            *("020ac", "040", "040abc", "041", "041abf", "082b", "1XX", "130afghs", "245", "245ab"),
            *("250ab", "300be", "500a", "501a", "502a", "504a", "505a", "506a", "520ab", "546a"),
        ),
    ),
)

PROFILES = {
    ProfileName.MARC21: MARC21,
    ProfileName.ARNAD_PHOTOGRAPHS: ARNAD,
    ProfileName.BNMM: BNMM,
    ProfileName.DUOCUC: DUOCUC,
}


def profile_of(record: TaggedRecord, setting: ProfileName, suggested: ProfileName) -> Profile:
    """The setting, else the cataloguing agency, else what the notation suggests."""
    name = setting or _by_agency(record)
    if not name and suggested is not ProfileName.BNMM:  # it bends meanings, so it is never guessed
        name = suggested
    if name is ProfileName.BNMM and not (is_archival(record) or record.first("351", "c")):
        return MARC21  # its books share the catalogue, and their 59X notes are for staff
    return PROFILES.get(name, MARC21)


def _by_agency(record: TaggedRecord) -> ProfileName:
    agency = fold(record.first("040", "a")).replace(" ", "")
    if agency == "arbabn":
        return ProfileName.BNMM
    if agency == "clan" and record.leader[6] in "bfk":
        return ProfileName.ARNAD_PHOTOGRAPHS
    return ProfileName.DUOCUC if "duoc" in agency else ProfileName.DETECTED
