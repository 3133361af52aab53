"""What the exports write alike: notes, labels and headings as plain text."""

from legajo.i18n.translator import Translator
from legajo.model.heading import Heading
from legajo.model.unit import Coding, Note

# A spreadsheet runs a CSV cell that begins with one of these, unless an apostrophe goes first.
FORMULA_SIGNS = ("=", "+", "-", "@")


def text_of(note: Note, translator: Translator) -> str:
    """Return a note's text, translated if it is a language code or one of our messages."""
    if note.coding is Coding.LANGUAGE:
        return translator.language_name(note.text)
    return translator.gettext(note.text) if note.coding is Coding.MESSAGE else note.text


def labelled(label: str, text: str, translator: Translator) -> str:
    """Return `Label: text`, for a format that has no place for a label."""
    return f"{translator.gettext(label)}: {text}" if label else text


def heading_text(heading: Heading) -> str:
    """Return a heading with its subdivisions, as `Argentina -- History`."""
    return " -- ".join((heading.name, *heading.subdivisions))
