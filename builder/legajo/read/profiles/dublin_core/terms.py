"""Where each term of Dublin Core goes. A term that is not here is reported, and not published."""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind, Role
from legajo.read.profiles.xml.slots import AsHeading, AsNote, AsRelation, Slot, Use

_CREATOR = AsHeading(HeadingKind.NAME, Role.CREATOR)
_OTHER_DATE = AsNote(Element.OTHER_DETAILS, N_("Other date"))
_RELATED = AsRelation(N_("Related document"))

# The order counts among the dates: the first that a record has is the unit's.
TERMS: dict[str, Slot] = {
    "title": Use.TITLE,
    "alternative": AsNote(Element.OTHER_DETAILS, labels.OTHER_TITLE),
    "identifier": Use.IDENTIFIER,
    "created": Use.DATE,
    "date": Use.DATE,
    "issued": Use.DATE,
    "dateCopyrighted": AsNote(Element.OTHER_DETAILS, N_("Copyright")),
    "valid": _OTHER_DATE,
    "available": Use.EMBARGO,
    "embargoEnd": Use.EMBARGO,
    "creator": _CREATOR,
    "author": _CREATOR,
    "contributor": AsHeading(HeadingKind.NAME, Role.ASSOCIATED),
    "publisher": AsNote(Element.OTHER_DETAILS, labels.PUBLICATION),
    "description": AsNote(Element.SCOPE),
    "abstract": AsNote(Element.SCOPE, labels.ABSTRACT),
    "tableOfContents": AsNote(Element.SCOPE, N_("Contents")),
    "subject": AsHeading(HeadingKind.TOPIC, Role.SUBJECT),
    "coverage": Use.COVERAGE,
    "spatial": Use.COVERAGE,
    "temporal": AsNote(Element.OTHER_DETAILS, N_("Period covered")),
    "type": Use.TYPE,
    "format": Use.FORMAT,
    "extent": Use.FORMAT,
    "medium": Use.FORMAT,
    "language": Use.LANGUAGE,
    "source": AsNote(Element.ORIGINALS),
    "provenance": AsNote(Element.ARCHIVAL_HISTORY),
    "accessRights": AsNote(Element.ACCESS),
    "rights": Use.RIGHTS,
    "license": AsNote(Element.REPRODUCTION),
    "rightsHolder": AsNote(Element.REPRODUCTION, N_("Copyright")),
    "bibliographicCitation": AsNote(Element.CITATION),
    "audience": AsNote(Element.NOTES, N_("Audience")),
    "educationLevel": AsNote(Element.NOTES, N_("Audience")),
    "accrualMethod": AsNote(Element.ACCRUALS),
    "accrualPeriodicity": AsNote(Element.ACCRUALS),
    "accrualPolicy": AsNote(Element.ACCRUALS),
    "conformsTo": AsNote(Element.RULES),
    "isPartOf": Use.PARENT,
    "isPartOfSeries": AsNote(Element.OTHER_DETAILS, N_("Series")),
    "hasPart": AsRelation(N_("Includes"), is_part=True),
    "relation": _RELATED,
    "references": _RELATED,
    "requires": _RELATED,
    "isRequiredBy": _RELATED,
    "isReferencedBy": AsRelation(N_("Cited in")),
    "hasFormat": AsRelation(N_("Other format")),
    "isFormatOf": AsRelation(N_("Other format")),
    "hasVersion": AsRelation(N_("Other edition")),
    "isVersionOf": AsRelation(N_("Other edition")),
    "replaces": AsRelation(N_("Supersedes")),
    "isReplacedBy": AsRelation(N_("Superseded by")),
    # Europeana's and the DPLA's additions.
    "isShownAt": Use.ADDRESS,
    "isShownBy": Use.ADDRESS,
    "dataProvider": AsNote(Element.OTHER_DETAILS, labels.REPOSITORY),
    # The repository's own business.
    "accessioned": Use.STAFF,
    "dateAccepted": Use.STAFF,
    "dateSubmitted": Use.STAFF,
    "modified": Use.STAFF,
    "mediator": Use.STAFF,
    "depositHistory": Use.STAFF,
}

# DSpace's `element.qualifier`, where the qualifier alone is not the term.
DSPACE_FIELDS = {
    "description.provenance": "depositHistory",
    "identifier.citation": "bibliographicCitation",
    "rights.holder": "rightsHolder",
}
# Its qualifiers that only say how a value is written, or who a contributor is.
DSPACE_PLAIN_QUALIFIERS = (
    "", "none", "uri", "iso", "other", "mimetype", "isbn", "issn", "doi", "lcsh", "mesh",
    "advisor", "editor", "illustrator",
)  # fmt: skip
