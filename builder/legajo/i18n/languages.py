"""The languages that Legajo speaks, and the way to flag a message that is to be translated."""

LANGUAGE_NAMES = {"es": "Español", "en": "English", "pt": "Português"}


LANGUAGES = tuple(LANGUAGE_NAMES)


DEFAULT_LANGUAGE = "es"


def N_(message: str) -> str:
    """Flag a string for the `.po` files; it is translated later, where it is shown."""
    return message
