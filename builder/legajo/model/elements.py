"""ISAD(G)'s 26 elements in their seven areas, and the slots that we add for other notes."""

from enum import StrEnum

from legajo.i18n.languages import N_


class Element(StrEnum):
    """A part of a description, under which a note is filed."""

    REFERENCE = "reference"
    TITLE = "title"
    DATE = "date"
    LEVEL = "level"
    EXTENT = "extent"
    CREATOR = "creator"
    HISTORY = "history"
    ARCHIVAL_HISTORY = "archival_history"
    ACQUISITION = "acquisition"
    SCOPE = "scope"
    APPRAISAL = "appraisal"
    ACCRUALS = "accruals"
    ARRANGEMENT = "arrangement"
    ACCESS = "access"
    REPRODUCTION = "reproduction"
    LANGUAGE = "language"
    PHYSICAL = "physical"
    FINDING_AIDS = "finding_aids"
    ORIGINALS = "originals"
    COPIES = "copies"
    RELATED = "related"
    PUBLICATIONS = "publications"
    NOTES = "notes"
    ARCHIVIST_NOTE = "archivist_note"
    RULES = "rules"
    DESCRIPTION_DATE = "description_date"
    # Not in ISAD(G):
    OTHER_DETAILS = "imprint"  # what else identifies it: other titles, edition, publisher, series
    CITATION = "citation"
    TECHNICAL_DATA = "catalogue"  # coded and technical data of the catalogue record


# The element's number in the standard, and its name.
ELEMENTS: dict[Element, tuple[str, str]] = {
    Element.REFERENCE: ("3.1.1", N_("Reference code")),
    Element.TITLE: ("3.1.2", N_("Title")),
    Element.DATE: ("3.1.3", N_("Date(s)")),
    Element.LEVEL: ("3.1.4", N_("Level of description")),
    Element.EXTENT: ("3.1.5", N_("Extent and medium")),
    Element.CREATOR: ("3.2.1", N_("Name of creator(s)")),
    Element.HISTORY: ("3.2.2", N_("Administrative / biographical history")),
    Element.ARCHIVAL_HISTORY: ("3.2.3", N_("Archival history")),
    Element.ACQUISITION: ("3.2.4", N_("Immediate source of acquisition or transfer")),
    Element.SCOPE: ("3.3.1", N_("Scope and content")),
    Element.APPRAISAL: ("3.3.2", N_("Appraisal, destruction and scheduling information")),
    Element.ACCRUALS: ("3.3.3", N_("Accruals")),
    Element.ARRANGEMENT: ("3.3.4", N_("System of arrangement")),
    Element.ACCESS: ("3.4.1", N_("Conditions governing access")),
    Element.REPRODUCTION: ("3.4.2", N_("Conditions governing reproduction")),
    Element.LANGUAGE: ("3.4.3", N_("Language / scripts of material")),
    Element.PHYSICAL: ("3.4.4", N_("Physical characteristics and technical requirements")),
    Element.FINDING_AIDS: ("3.4.5", N_("Finding aids")),
    Element.ORIGINALS: ("3.5.1", N_("Existence and location of originals")),
    Element.COPIES: ("3.5.2", N_("Existence and location of copies")),
    Element.RELATED: ("3.5.3", N_("Related units of description")),
    Element.PUBLICATIONS: ("3.5.4", N_("Publication note")),
    Element.NOTES: ("3.6.1", N_("Notes")),
    Element.ARCHIVIST_NOTE: ("3.7.1", N_("Archivist's note")),
    Element.RULES: ("3.7.2", N_("Rules or conventions")),
    Element.DESCRIPTION_DATE: ("3.7.3", N_("Date(s) of descriptions")),
    Element.OTHER_DETAILS: ("", N_("Other details")),
    Element.CITATION: ("", N_("Preferred citation")),
    Element.TECHNICAL_DATA: ("", N_("Catalogue data")),
}

AREAS = {
    "3.1": N_("Identity statement"),
    "3.2": N_("Context"),
    "3.3": N_("Content and structure"),
    "3.4": N_("Conditions of access and use"),
    "3.5": N_("Allied materials"),
    "3.6": N_("Notes"),
    "3.7": N_("Description control"),
}
_ADDED_TO_AREA = {Element.OTHER_DETAILS: "3.1", Element.CITATION: "3.6", Element.TECHNICAL_DATA: ""}

# The elements that a unit takes from its nearest ancestor when it does not state them.
INHERITED = (Element.CREATOR, Element.ACCESS, Element.REPRODUCTION, Element.CITATION)


def name_of(element: Element) -> str:
    """Return the element's English name, untranslated."""
    return ELEMENTS[element][1]


def area_of(element: Element) -> str:
    """Return the element's key in `AREAS`; nothing for catalogue data, which stands apart."""
    return _ADDED_TO_AREA.get(element, ELEMENTS[element][0][:3])
