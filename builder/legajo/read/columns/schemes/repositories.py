"""Dublin Core, and the columns that each of four programs adds to it."""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.read.columns.schemes.scheme import TECHNICAL, Scheme

ELEMENTS = (
    ("title", "title"),
    ("imprint", "alternative|title.alternative|alternative title", labels.OTHER_TITLE),
    ("identifier", "identifier"),
    ("date", "date"),
    ("creator", "creator|contributor.author"),
    ("associated_name", "contributor|contributor.other"),
    ("scope", "description|abstract|description.abstract"),
    ("subject", "subject"),
    ("place", "spatial|spatial coverage|coverage.spatial"),
    ("imprint", "temporal|temporal coverage|coverage.temporal", N_("Period")),
    ("imprint", "coverage", N_("Coverage")),
    ("imprint", "publisher", N_("Publisher")),
    ("extent", "extent|format.extent"),
    ("extent", "medium|format.medium", N_("Medium")),
    ("language", "language|language.iso"),
    ("reproduction", "rights|license|rights.uri"),
    ("access", "access rights|rights.accessrights"),
    ("originals", "source", N_("Source")),
    ("archival_history", "provenance"),
    ("citation", "bibliographic citation|identifier.citation"),
    (TECHNICAL, "modified|date submitted|date accepted|conforms to"),
)

OMEKA = Scheme(
    "omeka",
    "Omeka",
    (r"^(dublin core ?:|item type metadata ?:|dcterms:|o:)",),
    (
        *ELEMENTS,
        ("id", "item id"),
        ("status", "public|is_public"),
        ("keywords", "tags"),
        ("private", "owner"),
        (TECHNICAL, "featured|added|item uri|resource_template|resource_class|resource_type"),
    ),
)
DSPACE = Scheme(
    "dspace",
    "DSpace",
    (r"^dc\.\w+\.\w+", r"^dc\.title"),
    (
        *ELEMENTS,
        ("link", "identifier.uri"),
        # DSpace writes who submitted and approved the item here, with their e-mails.
        ("private", "description.provenance"),
        (TECHNICAL, "date.accessioned|date.available|date.updated|format.mimetype"),
    ),
)
CONTENTDM = Scheme(
    "contentdm",
    "CONTENTdm",
    (r"^contentdm (number|file)",),
    (
        *ELEMENTS,
        ("date", "date original"),
        ("id", "CONTENTdm number"),
        ("link", "reference URL"),
        # These two are the dates of the record, whatever else the collection calls its own.
        (TECHNICAL, "date created|date modified|date digital"),
        (
            TECHNICAL,
            "CONTENTdm file name|CONTENTdm file path|OCLC number|digitization specifications",
        ),
    ),
)
TAINACAN = Scheme(
    "tainacan",
    "Tainacan",
    (r"^special_(item|document|attachments)|\|core_title",),
    (
        ("id", "special_item_id"),
        ("status", "special_item_status"),
        ("private", "special_item_author|author_name|user_last_modified"),
        ("link", "public_url"),
        (TECHNICAL, "special_comment_status|special_thumbnail|special_item_slug"),
        (TECHNICAL, "creation_date|modification_date"),
    ),
)
DUBLIN_CORE = Scheme("dublin-core", "Dublin Core", (r"^dc[.:_]title",), ELEMENTS)
