"""ISAD(G) to MARC 21, after the crosswalk of the Biblioteca Nacional Mariano Moreno (BNMM)."""

from typing import NamedTuple

from pymarc import Field, Indicators, Subfield

from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind
from legajo.model.unit import Material


def new_field(tag: str, indicators: str, *subfields: tuple[str, str]) -> Field:
    """Return a data field, without the subfields that are empty."""
    filled = [Subfield(code, text) for code, text in subfields if text]
    return Field(tag, Indicators(*indicators), filled)


class NoteField(NamedTuple):
    """Where a note goes in MARC. `opening` are subfields that always come before the text."""

    tag: str
    indicators: str = "  "
    code: str = "a"
    opening: tuple[tuple[str, str], ...] = ()


GENERAL_NOTE = NoteField("500")

# Any other element is a general note. A first indicator 1 in 541, 561 and 583 says "not private".
STANDARD = {
    Element.EXTENT: NoteField("300"),
    Element.HISTORY: NoteField("545"),
    Element.ARCHIVAL_HISTORY: NoteField("561", "1 "),
    Element.ACQUISITION: NoteField("541", "1 "),
    Element.SCOPE: NoteField("520", "2 "),
    Element.APPRAISAL: NoteField("583", "1 "),
    Element.ACCRUALS: NoteField("584"),
    Element.ARRANGEMENT: NoteField("351"),
    Element.ACCESS: NoteField("506"),
    Element.REPRODUCTION: NoteField("540"),
    Element.LANGUAGE: NoteField("546"),
    Element.PHYSICAL: NoteField("340"),
    Element.FINDING_AIDS: NoteField("555", "0 "),
    Element.ORIGINALS: NoteField("535", "1 "),
    Element.COPIES: NoteField("535", "2 "),
    Element.RELATED: NoteField("544", code="n"),
    Element.PUBLICATIONS: NoteField("581"),
    Element.NOTES: GENERAL_NOTE,
    Element.ARCHIVIST_NOTE: NoteField("588"),
    Element.RULES: NoteField("040", code="e"),
    Element.DESCRIPTION_DATE: NoteField("583", "1 ", "c", (("a", "described"),)),
    Element.CITATION: NoteField("524"),
}
# The crosswalk's local fields. Other systems hide 59X, so downloads keep to the standard ones.
FOR_THE_CATALOGUE = STANDARD | {
    Element.ARCHIVIST_NOTE: NoteField("590"),
    Element.RULES: NoteField("594"),
    Element.DESCRIPTION_DATE: NoteField("595"),
}
BNMM = FOR_THE_CATALOGUE | {Element.ACCESS: NoteField("540"), Element.PHYSICAL: NoteField("506")}

# Labelled notes with a field of their own. Any other keeps its label, before its text.
BY_LABEL = {
    labels.ISBN: NoteField("020"),
    labels.ISSN: NoteField("022"),
    labels.OTHER_TITLE: NoteField("246", "3 "),
    labels.EDITION: NoteField("250"),
    labels.PUBLICATION: NoteField("260"),
    labels.BIBLIOGRAPHY: NoteField("504"),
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
