"""Where each EAC-CPF element goes in ISAAR(CPF), for both 2010 and 2.0."""

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect
from legajo.model.heading import HeadingKind

ENTITY_TYPES = {
    "person": HeadingKind.PERSON,
    "family": HeadingKind.FAMILY,
    "corporatebody": HeadingKind.ORGANISATION,
}

# Paragraphs, lists and chronologies.
PROSE = {
    "biogHist": (Aspect.HISTORY, ""),
    "structureOrGenealogy": (Aspect.STRUCTURE, ""),
    "generalContext": (Aspect.CONTEXT, ""),
}
# A term with its dates, place and note.
STATEMENTS = {
    "entityId": (Aspect.IDENTIFIERS, ""),
    "identityId": (Aspect.IDENTIFIERS, ""),
    "place": (Aspect.PLACES, ""),
    "legalStatus": (Aspect.LEGAL_STATUS, ""),
    "function": (Aspect.FUNCTIONS, ""),
    "occupation": (Aspect.FUNCTIONS, ""),
    "mandate": (Aspect.MANDATES, ""),
    "languageUsed": (Aspect.NOTES, N_("Languages used")),
    "localDescription": (Aspect.NOTES, ""),
    "demographicDescription": (Aspect.NOTES, ""),
    "otherEntityType": (Aspect.NOTES, ""),
    "conventionDeclaration": (Aspect.RULES, ""),
    "source": (Aspect.SOURCES, ""),
}
