"""ISAD(G) to MARC 21, after the crosswalk of the Biblioteca Nacional Mariano Moreno (BNMM)."""

from typing import NamedTuple

from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind
from legajo.model.unit import Material


class Place(NamedTuple):
    """`opening` are subfields that always come before the text."""

    tag: str
    indicators: str = "  "
    code: str = "a"
    opening: tuple[tuple[str, str], ...] = ()


GENERAL_NOTE = Place("500")

# Any other element is a general note. A first indicator 1 in 541, 561 and 583 says "not private".
STANDARD = {
    Element.EXTENT: Place("300"),
    Element.HISTORY: Place("545"),
    Element.ARCHIVAL_HISTORY: Place("561", "1 "),
    Element.ACQUISITION: Place("541", "1 "),
    Element.SCOPE: Place("520", "2 "),
    Element.APPRAISAL: Place("583", "1 "),
    Element.ACCRUALS: Place("584"),
    Element.ARRANGEMENT: Place("351"),
    Element.ACCESS: Place("506"),
    Element.REPRODUCTION: Place("540"),
    Element.LANGUAGE: Place("546"),
    Element.PHYSICAL: Place("340"),
    Element.FINDING_AIDS: Place("555", "0 "),
    Element.ORIGINALS: Place("535", "1 "),
    Element.COPIES: Place("535", "2 "),
    Element.RELATED: Place("544", code="n"),
    Element.PUBLICATIONS: Place("581"),
    Element.NOTES: GENERAL_NOTE,
    Element.ARCHIVIST_NOTE: Place("588"),
    Element.RULES: Place("040", code="e"),
    Element.DESCRIPTION_DATE: Place("583", "1 ", "c", (("a", "described"),)),
    Element.CITATION: Place("524"),
}
# The crosswalk's local fields. Other systems hide 59X, so downloads keep to the standard ones.
FOR_THE_CATALOGUE = STANDARD | {
    Element.ARCHIVIST_NOTE: Place("590"),
    Element.RULES: Place("594"),
    Element.DESCRIPTION_DATE: Place("595"),
}
BNMM = FOR_THE_CATALOGUE | {Element.ACCESS: Place("540"), Element.PHYSICAL: Place("506")}

# Labelled notes with a field of their own. Any other keeps its label, before its text.
BY_LABEL = {
    labels.ISBN: Place("020"),
    labels.ISSN: Place("022"),
    labels.OTHER_TITLE: Place("246", "3 "),
    labels.EDITION: Place("250"),
    labels.PUBLICATION: Place("260"),
    labels.BIBLIOGRAPHY: Place("504"),
}

# The last two digits of a name's tag, and its first indicator.
NAMES = {
    HeadingKind.PERSON: ("00", "1"),
    HeadingKind.FAMILY: ("00", "3"),
    HeadingKind.ORGANISATION: ("10", "2"),
}
SUBJECTS = {HeadingKind.TOPIC: "650", HeadingKind.PLACE: "651", HeadingKind.FORM: "655"}

# Leader/06. Anything else is mixed material.
RECORD_TYPES = {
    **dict.fromkeys((Material.BOOK, Material.SERIAL, Material.ARTICLE), "a"),
    **dict.fromkeys((Material.PHOTOGRAPH, Material.GRAPHIC), "k"),
    Material.MAP: "e",
    Material.SCORE: "c",
    Material.SOUND: "i",
    Material.FILM: "g",
    Material.COMPUTER_FILE: "m",
    Material.OBJECT: "r",
}
