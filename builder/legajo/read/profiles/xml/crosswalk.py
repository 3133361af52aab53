"""Where each EAD element goes, in the top unit and in components alike: the ISAD(G) crosswalk."""

from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind


class Slot(NamedTuple):
    """A `<head>` with one of the `usual` stems only names the element; any other is a label."""

    element: Element
    label: str = ""
    usual: str = ""


_ARRANGEMENT = Slot(Element.ARRANGEMENT, usual="arrang organi classement arranjo ordenac")
_EXTENT = Slot(Element.EXTENT)

NOTES = {
    "physdesc": _EXTENT,
    "physdescstructured": _EXTENT,
    "materialspec": Slot(Element.EXTENT, N_("Details of the material")),
    "repository": Slot(Element.OTHER_DETAILS, labels.REPOSITORY),
    "physloc": Slot(Element.OTHER_DETAILS, labels.LOCATION),
    "bioghist": Slot(Element.HISTORY, usual="biogra histor"),
    "custodhist": Slot(Element.ARCHIVAL_HISTORY, usual="custod histor provenance"),
    "acqinfo": Slot(Element.ACQUISITION, usual="acqui adqui aquisi ingreso proven proced entree"),
    "abstract": Slot(Element.SCOPE, labels.ABSTRACT, "abstract summary resum"),
    "scopecontent": Slot(Element.SCOPE, usual="scope alcance ambito presentation summary resum"),
    "appraisal": Slot(Element.APPRAISAL, usual="apprais valora avalia evaluation"),
    "accruals": Slot(Element.ACCRUALS, usual="accru ingresos incorpora accroiss"),
    "arrangement": _ARRANGEMENT,
    "organization": _ARRANGEMENT,
    "fileplan": Slot(Element.ARRANGEMENT, N_("File plan"), "plan cuadro"),
    "accessrestrict": Slot(Element.ACCESS, usual="acces acess restri"),
    "legalstatus": Slot(Element.ACCESS, N_("Legal status"), "legal"),
    "userestrict": Slot(Element.REPRODUCTION, usual="use uso reprod copyright rights utilisation"),
    "langmaterial": Slot(Element.LANGUAGE),
    "phystech": Slot(Element.PHYSICAL, usual="physi techn fisica tecnic"),
    "otherfindaid": Slot(Element.FINDING_AIDS, usual="finding instrument"),
    "originalsloc": Slot(Element.ORIGINALS, usual="origina"),
    "altformavail": Slot(Element.COPIES, usual="copies copias altern"),
    "relatedmaterial": Slot(Element.RELATED, usual="relat relacion complement"),
    "separatedmaterial": Slot(Element.RELATED, N_("Separated material"), "separa"),
    "relation": Slot(Element.RELATED),
    "bibliography": Slot(Element.PUBLICATIONS, usual="bibliogra publica"),
    "odd": Slot(Element.NOTES),
    "note": Slot(Element.NOTES),
    "didnote": Slot(Element.NOTES),
    "index": Slot(Element.NOTES, N_("Index")),
    "prefercite": Slot(Element.CITATION, usual="cit"),
    "processinfo": Slot(Element.ARCHIVIST_NOTE, usual="process archivist archivero arquivista"),
}

# EAD gives a component no element for these, so our exports write an <odd> of this type.
TYPED_NOTES = {
    each.value: Slot(each)
    for each in (
        Element.OTHER_DETAILS,
        Element.RULES,
        Element.DESCRIPTION_DATE,
        Element.TECHNICAL_DATA,
    )
}

# From the header and the front matter, for the top unit.
HEADER = {
    "descrules": Slot(Element.RULES),
    "conventiondeclaration": Slot(Element.RULES),
    "author": Slot(Element.ARCHIVIST_NOTE, N_("Author of the finding aid")),
    "sponsor": Slot(Element.NOTES, N_("Funding")),
    "notestmt": Slot(Element.NOTES, N_("About the finding aid")),
    "div": Slot(Element.NOTES, N_("About the finding aid")),
    "editionstmt": Slot(Element.TECHNICAL_DATA, labels.EDITION),
    "rightsdeclaration": Slot(Element.TECHNICAL_DATA, N_("Rights in the description")),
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
