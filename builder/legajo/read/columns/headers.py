"""The headers that are recognised without a setting. Their words are in the vocabulary."""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element
from legajo.notation.vocabulary.lookup import word_lists, words

# The title in Colombia's single inventory form (FUID), whose "Código" is that of the series.
FILING_TITLES = words("headers", "titles", "filing")
# The title, in a table that has no other; the best first.
LAST_RESORT_TITLES = words("headers", "titles", "last_resort")
# A header made only of these words is a date, one of its ends, or a part of either.
DATE_WORDS = word_lists("headers", "date_words")

# For each target, the headers that mean it.
HEADERS = dict(word_lists("headers", "targets"))
HEADERS["title"] += FILING_TITLES

# Columns with no ISAD(G) element of their own: the element that they stand beside, and a label.
LABELS = {
    "other_title": (Element.OTHER_DETAILS, labels.OTHER_TITLE),
    "other_identifier": (Element.OTHER_DETAILS, N_("Other identifier")),
    "repository": (Element.OTHER_DETAILS, labels.REPOSITORY),
    "medium": (Element.EXTENT, N_("Medium")),
    "dimensions": (Element.EXTENT, N_("Dimensions")),
    "folios": (Element.EXTENT, N_("Folios")),
    "first_folio": (Element.EXTENT, N_("First folio")),
    "last_folio": (Element.EXTENT, N_("Last folio")),
    "condition": (Element.PHYSICAL, N_("Condition")),
    "script": (Element.LANGUAGE, N_("Script")),
    "sources": (Element.ARCHIVIST_NOTE, N_("Sources")),
    "description_identifier": (Element.TECHNICAL_DATA, N_("Description identifier")),
    "institution_identifier": (Element.TECHNICAL_DATA, N_("Institution identifier")),
}
# For each such element and label, the headers that mean it.
LABELLED = {meaning: word_lists("headers", "labelled")[key] for key, meaning in LABELS.items()}
