"""Where each EAD element goes, in the top unit and in components alike: the ISAD(G) crosswalk."""

from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind
from legajo.notation.vocabulary.lookup import word_lists


class NoteTarget(NamedTuple):
    """Where an EAD element's text goes, and under which label.

    A `<head>` with one of the `usual_stems` only names the element; any other is a label.
    """

    element: Element
    label: str = ""
    usual_stems: tuple[str, ...] = ()


_HEADS = word_lists("ead", "usual_heads")


_ARRANGEMENT = NoteTarget(Element.ARRANGEMENT, usual_stems=_HEADS["arrangement"])
_EXTENT = NoteTarget(Element.EXTENT)

NOTES = {
    "physdesc": _EXTENT,
    "physdescstructured": _EXTENT,
    "materialspec": NoteTarget(Element.EXTENT, labels.MATERIAL_DETAILS),
    "repository": NoteTarget(Element.OTHER_DETAILS, labels.REPOSITORY),
    "physloc": NoteTarget(Element.OTHER_DETAILS, labels.LOCATION),
    "bioghist": NoteTarget(Element.HISTORY, usual_stems=_HEADS["bioghist"]),
    "custodhist": NoteTarget(Element.ARCHIVAL_HISTORY, usual_stems=_HEADS["custodhist"]),
    "acqinfo": NoteTarget(Element.ACQUISITION, usual_stems=_HEADS["acqinfo"]),
    "abstract": NoteTarget(Element.SCOPE, labels.ABSTRACT, _HEADS["abstract"]),
    "scopecontent": NoteTarget(Element.SCOPE, usual_stems=_HEADS["scopecontent"]),
    "appraisal": NoteTarget(Element.APPRAISAL, usual_stems=_HEADS["appraisal"]),
    "accruals": NoteTarget(Element.ACCRUALS, usual_stems=_HEADS["accruals"]),
    "arrangement": _ARRANGEMENT,
    "organization": _ARRANGEMENT,
    "fileplan": NoteTarget(Element.ARRANGEMENT, N_("File plan"), _HEADS["fileplan"]),
    "accessrestrict": NoteTarget(Element.ACCESS, usual_stems=_HEADS["accessrestrict"]),
    "legalstatus": NoteTarget(Element.ACCESS, N_("Legal status"), _HEADS["legalstatus"]),
    "userestrict": NoteTarget(Element.REPRODUCTION, usual_stems=_HEADS["userestrict"]),
    "langmaterial": NoteTarget(Element.LANGUAGE),
    "phystech": NoteTarget(Element.PHYSICAL, usual_stems=_HEADS["phystech"]),
    "otherfindaid": NoteTarget(Element.FINDING_AIDS, usual_stems=_HEADS["otherfindaid"]),
    "originalsloc": NoteTarget(Element.ORIGINALS, usual_stems=_HEADS["originalsloc"]),
    "altformavail": NoteTarget(Element.COPIES, usual_stems=_HEADS["altformavail"]),
    "relatedmaterial": NoteTarget(Element.RELATED, usual_stems=_HEADS["relatedmaterial"]),
    "separatedmaterial": NoteTarget(
        Element.RELATED, N_("Separated material"), _HEADS["separatedmaterial"]
    ),
    "relation": NoteTarget(Element.RELATED),
    "bibliography": NoteTarget(Element.PUBLICATIONS, usual_stems=_HEADS["bibliography"]),
    "odd": NoteTarget(Element.NOTES),
    "note": NoteTarget(Element.NOTES),
    "didnote": NoteTarget(Element.NOTES),
    "index": NoteTarget(Element.NOTES, N_("Index")),
    "prefercite": NoteTarget(Element.CITATION, usual_stems=_HEADS["prefercite"]),
    "processinfo": NoteTarget(Element.ARCHIVIST_NOTE, usual_stems=_HEADS["processinfo"]),
}

# EAD gives a component no element for these, so our exports write an <odd> of this type.
TYPED_NOTES = {
    element.value: NoteTarget(element)
    for element in (
        Element.OTHER_DETAILS,
        Element.RULES,
        Element.DESCRIPTION_DATE,
        Element.TECHNICAL_DATA,
    )
}

# From the header and the front matter, for the top unit.
HEADER = {
    "descrules": NoteTarget(Element.RULES),
    "conventiondeclaration": NoteTarget(Element.RULES),
    "author": NoteTarget(Element.ARCHIVIST_NOTE, N_("Author of the finding aid")),
    "sponsor": NoteTarget(Element.NOTES, N_("Funding")),
    "notestmt": NoteTarget(Element.NOTES, N_("About the finding aid")),
    "div": NoteTarget(Element.NOTES, N_("About the finding aid")),
    "editionstmt": NoteTarget(Element.TECHNICAL_DATA, labels.EDITION),
    "rightsdeclaration": NoteTarget(Element.TECHNICAL_DATA, N_("Rights in the description")),
}

ACCESS_POINTS = {
    "persname": HeadingKind.PERSON,
    "famname": HeadingKind.FAMILY,
    "corpname": HeadingKind.ORGANISATION,
    "name": HeadingKind.NAME,
    "subject": HeadingKind.TOPIC,
    "function": HeadingKind.TOPIC,
    "occupation": HeadingKind.TOPIC,
    "title": HeadingKind.TOPIC,
    "geogname": HeadingKind.PLACE,
    "genreform": HeadingKind.FORM,
}

# These only hold other elements, which are read as if they stood in the unit itself.
WRAPPERS = frozenset(
    ("did", "descgrp", "admininfo", "add", "dsc", "controlaccess", "physdescset", "relations")
)
# Captions and page furniture of a printed finding aid.
LAYOUT = frozenset(("head", "thead", "runner", "tspec"))
DIGITAL_OBJECTS = frozenset(("dao", "daogrp", "daoset"))
