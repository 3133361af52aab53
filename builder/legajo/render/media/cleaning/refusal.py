"""The reasons why a file cannot be cleaned, in words that the archivist will read."""

from legajo.i18n.languages import N_

SIGNED = N_("it is signed")
PASSWORD = N_("it needs a password")
HIDDEN_LAYERS = N_("it has hidden layers")
REDACTIONS = N_("it has redactions that were not applied")
COVERED = N_("it has marks drawn over its pages")
FORM = N_("it has form fields that are filled in or shaded")
DATA_TRACK = N_("it has a track that is neither sound nor video")
UNKNOWN = N_("it is damaged or its structure is not known")


class CannotClean(Exception):
    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def require(condition: object, reason: str = UNKNOWN) -> None:
    if not condition:
        raise CannotClean(reason)
