"""MARC 21 fields that become text in an ISAD(G) element, or a labelled note beside one."""

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.model.unit import Coding
from legajo.read.profiles.marc import constants


class Slot(Struct, frozen=True):
    """Where a field's text goes. Of a field's slots, each takes the subfields that are left.

    `subfields` empty means all of them. `first` or `second` limits the slot to those indicators.
    """

    element: Element
    label: str = ""
    subfields: str = ""
    first: str = ""
    second: str = ""
    coding: Coding = Coding.NONE
    also: Element | None = None  # a second element that takes the same text
    in_archival: bool = True  # whether it applies in archival and graphic records


def _imprint(label: str, subfields: str = "", second: str = "") -> tuple[Slot, ...]:
    return (Slot(Element.OTHER_DETAILS, label, subfields, second=second),)


def _note(label: str) -> tuple[Slot, ...]:
    return (Slot(Element.NOTES, label),)


def _physical(label: str) -> tuple[Slot, ...]:
    return (Slot(Element.PHYSICAL, label),)


def _coded(label: str) -> tuple[Slot, ...]:
    return (Slot(Element.TECHNICAL_DATA, label),)


def _language(label: str, subfields: str, element: Element = Element.LANGUAGE) -> Slot:
    return Slot(element, label, subfields, coding=Coding.LANGUAGE)


_CLASSIFICATION = _coded(N_("Classification"))
_SERIES = _imprint(N_("Series"))
_UNIFORM_TITLE = _imprint(N_("Uniform title"))
_HOLDINGS = _note(N_("Holdings"))

NOTE_FIELDS: dict[str, tuple[Slot, ...]] = {
    "010": _coded(N_("Library of Congress control number")),
    "015": _coded(N_("National bibliography number")),
    "016": _coded(N_("Other control number")),
    "017": _coded(N_("Legal deposit")),
    "019": _coded(N_("Other control number")),
    "020": (
        *_imprint(labels.ISBN, "aq"),
        *_imprint(N_("Terms of availability"), "c"),
        *_coded(N_("Cancelled or invalid ISBN")),
    ),
    "022": (*_imprint(labels.ISSN, "a"), *_coded(N_("Other ISSN"))),
    "024": _imprint(N_("Other identifier")),
    "027": _imprint(N_("Report number")),
    "028": _imprint(N_("Publisher's number")),
    "029": _coded(N_("Other control number")),
    "030": _coded("CODEN"),
    "033": _coded(N_("Date and place of the event")),
    "034": _coded(N_("Coded cartographic data")),
    "035": _coded(N_("Other control number")),
    "037": _coded(N_("Stock number and source")),
    "040": (
        Slot(Element.RULES, subfields="e"),
        _language(N_("Language of cataloguing"), "b", Element.TECHNICAL_DATA),
        Slot(Element.TECHNICAL_DATA, N_("Modified by"), "d"),
        *_coded(N_("Cataloguing source")),
    ),
    "041": (
        _language(N_("Original language"), "h"),
        _language(N_("Language of the summaries"), "b"),
        _language(N_("Language of the table of contents"), "f"),
        _language(N_("Language of the accompanying material"), "g"),
        _language(N_("Language of the subtitles"), "j"),
        *_coded(N_("Language codes")),
    ),
    "042": _coded(N_("Authentication code")),
    "043": _coded(N_("Geographic area code")),
    "044": _coded(N_("Country code")),
    "045": (*_imprint(N_("Period covered"), "b"), *_coded(N_("Coded dates"))),
    "046": _coded(N_("Coded dates")),
    "047": _coded(N_("Coded musical data")),
    "048": _coded(N_("Coded musical data")),
    "049": _coded(N_("Holding library")),
    "050": _CLASSIFICATION,
    "052": _CLASSIFICATION,
    "055": _CLASSIFICATION,
    "060": _CLASSIFICATION,
    "066": _coded(N_("Character sets")),
    "070": _CLASSIFICATION,
    "072": _CLASSIFICATION,
    "074": _coded(N_("Government item number")),
    "080": _CLASSIFICATION,
    "082": _CLASSIFICATION,
    "084": _CLASSIFICATION,
    "086": _CLASSIFICATION,
    "088": _imprint(N_("Report number")),
    **dict.fromkeys(("090", "092", "099"), _coded(labels.LOCATION)),
    "096": _CLASSIFICATION,
    "130": _UNIFORM_TITLE,
    "210": _imprint(N_("Abbreviated title")),
    "222": _imprint(N_("Key title")),
    "240": _UNIFORM_TITLE,
    "242": _imprint(N_("Translated title"), "abcnp"),
    "243": _UNIFORM_TITLE,
    "245": (
        *_imprint(N_("Statement of responsibility"), "c"),
        *_imprint(N_("Bulk dates"), "g"),
        *_imprint(N_("Medium"), "h"),
    ),
    "246": (
        *(Slot(Element.OTHER_DETAILS, label, second=n) for n, label in constants.TITLES.items()),
        *_imprint(labels.OTHER_TITLE),
    ),
    "247": _imprint(N_("Former title")),
    "250": _imprint(labels.EDITION),
    "254": _imprint(N_("Musical presentation")),
    "255": _imprint(N_("Scale and coordinates")),
    "256": _physical(N_("File characteristics")),
    "257": _imprint(N_("Country of production")),
    "260": _imprint(labels.PUBLICATION),
    "263": _imprint(N_("Projected publication date")),
    "264": (
        *_imprint(N_("Production"), second="0"),
        *_imprint(N_("Distribution"), second="2"),
        *_imprint(N_("Manufacture"), second="3"),
        *_imprint(N_("Copyright"), second="4"),
        *_imprint(labels.PUBLICATION),
    ),
    "270": _note(N_("Address")),
    "300": (Slot(Element.EXTENT),),
    "306": _physical(N_("Playing time")),
    "310": _imprint(N_("Frequency")),
    "321": _imprint(N_("Former frequency")),
    "336": (Slot(Element.TECHNICAL_DATA, N_("Content type")),),
    "337": (Slot(Element.TECHNICAL_DATA, N_("Media type")),),
    "338": (Slot(Element.TECHNICAL_DATA, N_("Carrier type")),),
    "340": (Slot(Element.PHYSICAL),),
    "344": _physical(N_("Sound characteristics")),
    "345": _physical(N_("Moving image characteristics")),
    "346": _physical(N_("Moving image characteristics")),
    "347": _physical(N_("File characteristics")),
    "348": _physical(N_("Musical presentation")),
    "351": (Slot(Element.ARRANGEMENT),),
    "355": (Slot(Element.ACCESS),),
    "362": _imprint(N_("Numbering")),
    "380": _note(N_("Form of work")),
    "382": _note(N_("Medium of performance")),
    "383": _note(N_("Number of the work")),
    "384": _note(N_("Musical key")),
    "385": _note(N_("Audience")),
    "386": _note(N_("Characteristics of the creator")),
    "440": _SERIES,
    "490": _SERIES,
    "500": (Slot(Element.NOTES),),
    "501": _note(N_("Bound with")),
    "502": _note(N_("Thesis")),
    "504": _note(labels.BIBLIOGRAPHY),
    "505": (
        *(Slot(Element.SCOPE, label, first=n) for n, label in constants.CONTENTS.items()),
        Slot(Element.SCOPE, N_("Contents")),
    ),
    "506": (Slot(Element.ACCESS),),
    "507": _imprint(N_("Scale and coordinates")),
    "508": _note(N_("Credits")),
    "510": (Slot(Element.PUBLICATIONS, N_("Cited in")),),
    "511": (Slot(Element.NOTES, N_("Cast"), first="1"), *_note(N_("Performers"))),
    "513": _note(N_("Type of report")),
    "515": _note(N_("Numbering")),
    "516": _physical(N_("File characteristics")),
    "518": _note(N_("Date and place of the event")),
    "520": (
        Slot(Element.SCOPE, N_("Summary"), first=" ", in_archival=False),
        *(Slot(Element.SCOPE, label, first=n) for n, label in constants.SUMMARIES.items()),
        Slot(Element.SCOPE),
    ),
    "521": (
        *(Slot(Element.NOTES, label, first=n) for n, label in constants.AUDIENCES.items()),
        *_note(N_("Audience")),
    ),
    "522": (Slot(Element.SCOPE, N_("Geographic coverage")),),
    "524": (Slot(Element.CITATION),),
    "525": _note(N_("Supplements")),
    "526": _note(N_("Study programme")),
    "530": (Slot(Element.COPIES),),
    "533": (Slot(Element.COPIES, N_("Reproduction")),),
    "534": (Slot(Element.ORIGINALS, N_("Original version")),),
    "535": (Slot(Element.COPIES, first="2"), Slot(Element.ORIGINALS)),
    "536": _note(N_("Funding")),
    "538": (Slot(Element.PHYSICAL),),
    "539": _coded(N_("Coded data of the reproduction")),
    "540": (Slot(Element.REPRODUCTION),),
    "541": (Slot(Element.ACQUISITION),),
    "542": (Slot(Element.REPRODUCTION, N_("Copyright")),),
    "544": (Slot(Element.RELATED),),
    "545": (Slot(Element.HISTORY),),
    "546": (Slot(Element.LANGUAGE),),
    "547": _note(N_("Former title")),
    "550": _note(N_("Issuing body")),
    "555": (
        Slot(Element.FINDING_AIDS, N_("Cumulative indexes"), first=" ", in_archival=False),
        Slot(Element.FINDING_AIDS),
    ),
    "556": _note(N_("Documentation")),
    "561": (Slot(Element.ARCHIVAL_HISTORY),),
    "562": _note(N_("Copy and version")),
    "563": _physical(N_("Binding")),
    "580": (Slot(Element.RELATED),),
    "581": (Slot(Element.PUBLICATIONS),),
    "583": (Slot(Element.APPRAISAL),),
    "584": (Slot(Element.ACCRUALS),),
    "585": _note(N_("Exhibitions")),
    "586": _note(N_("Awards")),
    "588": (Slot(Element.ARCHIVIST_NOTE, N_("Source of the description")),),
    "730": _imprint(N_("Related title")),
    "740": _imprint(N_("Related title")),
    "753": _physical(N_("File characteristics")),
    "800": _SERIES,
    "810": _SERIES,
    "811": _SERIES,
    "830": _SERIES,
    "842": _physical(N_("Form of the copy")),
    "843": (Slot(Element.COPIES, N_("Reproduction")),),
    "845": (Slot(Element.REPRODUCTION),),
    "850": _coded(N_("Holding library")),
    "852": (
        Slot(Element.TECHNICAL_DATA, N_("Copy number"), "t"),
        Slot(Element.TECHNICAL_DATA, N_("Barcode"), "p"),
        Slot(Element.NOTES, N_("Note on the copy"), "qz"),
        *_note(labels.LOCATION),
    ),
    "856": _note(N_("Electronic access")),
    "866": _HOLDINGS,
    "867": _note(N_("Supplements held")),
    "868": _note(N_("Indexes held")),
    "876": _HOLDINGS,
    "877": _HOLDINGS,
    "878": _HOLDINGS,
    "880": _note(N_("In the original script")),
}

# Fields that point to another record, and what that record is to this one.
LINKING_FIELDS = {
    "760": N_("Series"),
    "762": N_("Sub-series"),
    "765": N_("Translation of"),
    "767": N_("Translated as"),
    "770": N_("Supplements"),
    "772": N_("Supplement to"),
    "773": labels.HOST_ITEM,
    "774": N_("Includes"),
    "775": N_("Other edition"),
    "776": N_("Other format"),
    "777": N_("Issued with"),
    "780": N_("Continues"),
    "785": N_("Continued by"),
    "786": N_("Source of the data"),
    "787": N_("Related document"),
}
