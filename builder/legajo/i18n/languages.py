"""The languages that Legajo speaks, and the mark on a message that is to be translated."""

LANGUAGE_NAMES = {"es": "Español", "en": "English", "pt": "Português"}


LANGUAGES = tuple(LANGUAGE_NAMES)


DEFAULT_LANGUAGE = "es"


def N_(message: str) -> str:
    """Mark a string for the catalogues; it is translated later, where it is shown."""
    return message
