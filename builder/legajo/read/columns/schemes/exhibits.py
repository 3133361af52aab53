"""The sheets of two generators of static exhibitions, and VRA Core."""

from legajo.i18n.languages import N_
from legajo.read.columns.schemes.scheme import TECHNICAL, Scheme

COLLECTION_BUILDER = Scheme(
    "collectionbuilder",
    "CollectionBuilder",
    (r"^objectid$", r"^(display_template|object_location|filename|latitude|format)$"),
    (
        ("id", "objectid"),
        ("parent_id", "parentid"),
        ("file", "filename"),
        ("place", "location"),
        ("originals", "source", N_("Source")),
        ("reproduction", "rights|rightsstatement"),
        (TECHNICAL, "display_template|image_small|image_thumb|youtubeid|vimeoid"),
    ),
)
WAX = Scheme(
    "wax",
    "Wax",
    (r"^pid$", r"^label$", r"^(layout|manifest|thumbnail)$"),
    (
        ("id", "pid"),
        ("order", "order"),
        ("file", "full"),
        # Its "collection" is the name of a folder.
        (TECHNICAL, "layout|collection|thumbnail|manifest"),
    ),
)
VRA_CORE = Scheme(
    "vra-core",
    "VRA Core",
    (r"^work[ _.]?title", r"^(work[ _.]?(agent|stylePeriod|measurements)|image[ _.]?title)"),
    (
        ("identifier", "work id|work refid"),
        ("title", "work title"),
        ("creator", "work agent"),
        ("date", "work date"),
        ("scope", "work description"),
        ("form", "work type|work worktype"),
        ("subject", "work subject"),
        ("extent", "work material", N_("Medium")),
        ("extent", "work technique", N_("Technique")),
        ("extent", "work measurements", N_("Dimensions")),
        ("originals", "work location|work location repository"),
        ("originals", "work location site", N_("Site")),
        ("associated_place", "work location creation"),
        ("notes", "work cultural context", N_("Cultural context")),
        ("notes", "work style period", N_("Style or period")),
        ("notes", "work inscription", N_("Inscription")),
        ("reproduction", "work rights|image rights"),
        ("imprint", "image title", N_("Title of the image")),
        ("imprint", "image agent", N_("Maker of the image")),
        (TECHNICAL, "image id|image relation|image work type|image measurements|image date"),
    ),
)
