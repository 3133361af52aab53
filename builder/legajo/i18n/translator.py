"""Translation. Source strings are English; a theme has the rest in `locales/LANGUAGE/*.po`."""

from collections.abc import Mapping
from datetime import date
from functools import cache
from gettext import c2py
from pathlib import Path

from babel import Locale
from babel.core import get_global
from babel.dates import format_date
from babel.messages.plurals import get_plural
from babel.messages.pofile import read_po
from babel.numbers import format_decimal

from legajo.runtime.installation import default_theme


class Translator:
    """The messages of one language, and its way of writing numbers, days and languages."""

    def __init__(self, language: str, messages: Mapping[str, tuple[str, ...]]) -> None:
        self.language = language
        self._messages = messages
        self._plural_form = c2py(get_plural(language).plural_expr)

    def gettext(self, message: str, /, **values: object) -> str:
        """Translate a message, if it has a translation, and fill in its `{placeholders}`."""
        text = self._messages.get(message, (message,))[0]
        return text.format(**values) if values else text

    def ngettext(self, singular: str, plural: str, count: int, /, **values: object) -> str:
        """Translate the form that the language has for this count, and fill in `{count}`."""
        forms = self._messages.get(singular, (singular, plural))
        form = forms[min(self._plural_form(count), len(forms) - 1)]
        return form.format(count=self.number(count), **values)

    def number(self, value: int) -> str:
        """Return a number with the language's separator of thousands."""
        return str(value) if value < 1000 else format_decimal(value, locale=self.language)

    def day(self, iso: str) -> str:
        """Return an ISO day in words, as `March 23, 1927`."""
        return format_date(date.fromisoformat(iso), "long", self.language)

    def language_name(self, code: str) -> str:
        """Return the name of an ISO 639 or MARC language code, and anything else as it is."""
        short = get_global("language_aliases").get(code.lower(), code.lower())
        name = Locale.parse(self.language).languages.get(short.split("_")[0])
        return name[0].upper() + name[1:] if name else code


def translator_for(language: str, themes: tuple[Path, ...] = ()) -> Translator:
    """Return a language's translator, with the messages of these themes or of the default.

    An archive's own `.po` files override the default theme's, message by message.
    """
    messages: dict[str, tuple[str, ...]] = {}
    for theme in reversed(themes or (default_theme(),)):
        for path in sorted((theme / "locales" / language).glob("*.po")):
            messages |= _read_messages(path, path.stat().st_mtime_ns)
    return Translator(language, messages)


@cache  # parsing takes about 13 ms, and every job asks
def _read_messages(path: Path, _modified: int) -> dict[str, tuple[str, ...]]:
    """Return the translated forms of each message of a `.po` file.

    `_modified` is only part of the cache's key, so that an edited file is read again.
    """
    with path.open("rb") as stream:
        entries = read_po(stream)
    messages = {}
    for message in entries:
        key = message.id if isinstance(message.id, str) else message.id[0]
        forms = (message.string,) if isinstance(message.string, str) else message.string
        if key and forms and all(forms):
            messages[key] = tuple(forms)
    return messages
