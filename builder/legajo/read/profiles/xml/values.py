"""Tells what a value of Dublin Core or MODS is, where its element allows several things."""

import re

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.heading import Heading, HeadingKind, Role
from legajo.model.level import Level
from legajo.model.record import ControlNumber, Pointer
from legajo.model.unit import Material
from legajo.notation.addresses import is_linkable
from legajo.notation.dates import parse_date
from legajo.notation.levels import parse_level
from legajo.notation.materials import parse_material
from legajo.read.profiles.marc.punctuation import trim
from legajo.read.profiles.xml.slots import AsHeading, AsNote, Slot
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

# The DCMI Type Vocabulary and MODS's typeOfResource. They are too broad for access points.
STANDARD_TYPES = {
    **dict.fromkeys(("image", "stillimage"), Material.GRAPHIC),
    **dict.fromkeys(("sound", "soundrecording", "soundrecordingmusical"), Material.SOUND),
    **dict.fromkeys(("physicalobject", "threedimensionalobject"), Material.OBJECT),
    **dict.fromkeys(("software", "dataset", "softwaremultimedia"), Material.COMPUTER_FILE),
    **dict.fromkeys(("text", "event", "service", "interactiveresource"), Material.UNKNOWN),
    "soundrecordingnonmusical": Material.SOUND,
    "movingimage": Material.FILM,
    "cartographic": Material.MAP,
    "notatedmusic": Material.SCORE,
    "mixedmaterial": Material.RECORDS,
}
_ARTICLES = ("article", "journalarticle", "bookpart", "bookchapter")

_TIME = re.compile(r"(?<=\d{4}-\d\d-\d\d)T\d\d:\d\d[\d:.]*(?:Z|[+-]\d\d:?\d\d)?")
_TECHNICAL_FORMAT = re.compile(r"(?:application|audio|image|text|video)/[\w.+-]+|\d+ bytes", re.I)
_FILE_NAME = re.compile(r".+\.(?:jpe?g|png|tiff?|gif|webp|pdf|mp[34]|wav|ogg|webm)", re.I)
_STANDARD_NUMBER = re.compile(
    r"""(?: doi | hdl | info | isbn | issn | oai | urn | uuid ) \b .*
    | \(OCoLC\) .* | oc[mn] \d+
    | 10\.\d{4,} / .+                                    # a DOI
    | \d{4} - \d{3}[\dX] | 97[89] (?: -? \d ){10}        # an ISSN, an ISBN
    | (?= .{13}$ ) \d+ - \d+ - \d+ - [\dX]               # an ISBN of ten digits
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LONGEST_REFERENCE = 60  # what is longer is a citation
# OpenAIRE's and COAR's words for who may see a document.
_ACCESS_CODE = re.compile(
    r"""(?: info:eu-repo/semantics/ )? (?: open | closed | restricted | embargoed ) Access
    | https?://purl\.org/coar/access_right/ \w+""",
    re.IGNORECASE | re.VERBOSE,
)
_OPEN_ACCESS_CODES = ("openaccess", "c_abf2")


def parts_of(text: str) -> list[str]:
    """Return the values that a text lists with semicolons, as CONTENTdm joins them."""
    return [part for part in map(one_line, text.split(";")) if part]


def headings_in(text: str, slot: AsHeading) -> list[Heading]:
    """Return the access points in a text. `--` comes before a subdivision."""
    divided = ([trim(term.strip()) for term in part.split("--")] for part in parts_of(text))
    kept = (list(filter(None, terms)) for terms in divided if not is_linkable(terms[0]))
    return [Heading(slot.kind, slot.role, terms[0], tuple(terms[1:])) for terms in kept if terms]


def without_time(text: str) -> str:
    """Return a date without its time of day."""
    return _TIME.sub("", text)


def embargo_until(text: str) -> DateSpan:
    """Return the date in a text. One that cannot be read has no end, and so withholds."""
    return parse_date(without_time(text))[0]


def pointer_to(text: str, field: str) -> Pointer:
    """Return a pointer to the record that a text names, by its address, its code or its title."""
    text = one_line(text)
    if is_linkable(text) or _STANDARD_NUMBER.fullmatch(text):
        return Pointer(field, (ControlNumber(text), ControlNumber(text, "OAI")))
    return Pointer(field, (ControlNumber(text),), title=text)


def is_file_name(text: str) -> bool:
    return bool(_FILE_NAME.fullmatch(text))


def may_be_reference(text: str) -> bool:
    """Tell whether an identifier may be an archive's code: not an ISBN, a DOI or a citation."""
    is_short = len(text) <= _LONGEST_REFERENCE and "\n" not in text
    return is_short and not _STANDARD_NUMBER.fullmatch(text)


def is_language(name: str) -> bool:
    return fold(name) not in ("und", "zxx", "no linguistic content", "other", "n a")


def is_access_code(text: str) -> bool:
    return bool(_ACCESS_CODE.fullmatch(text))


def is_open_access_code(text: str) -> bool:
    return text.lower().endswith(_OPEN_ACCESS_CODES)


def slot_of_format(text: str) -> Slot:
    if _TECHNICAL_FORMAT.fullmatch(text):
        return AsNote(Element.TECHNICAL_DATA, N_("File characteristics"))
    return AsNote(Element.EXTENT)


def slot_of_coverage(text: str) -> Slot:
    if re.search(r"\d{3}", text):
        is_point = re.search(r"\d\.\d{3}", text)
        label = labels.SCALE_AND_COORDINATES if is_point else N_("Period covered")
        return AsNote(Element.OTHER_DETAILS, label)
    return AsHeading(HeadingKind.PLACE, Role.SUBJECT)


def meaning_of_type(text: str) -> tuple[Material, Level, str]:
    """Return the kind of material, the level and the form that a type names, where it names any."""
    is_code = is_linkable(text) or text.startswith("info:")
    name = text.rpartition("/")[2] if is_code else text
    key = fold(name).replace(" ", "")
    if key in STANDARD_TYPES:
        return STANDARD_TYPES[key], Level(), ""
    if (level := parse_level(name)).is_fonds and not level.local_name:
        return Material.UNKNOWN, level, ""
    material = Material.ARTICLE if key in _ARTICLES else parse_material(name)
    return material, Level(), "" if is_code else name
