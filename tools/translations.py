"""Prints the messages that a language's `.po` files lack, as entries to fill in.

Run: python -m tools.translations es
"""

import json
import sys
from pathlib import Path

from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po

ROOT = Path(__file__).resolve().parents[1]
_KEYWORDS = {"_": None, "N_": None, "gettext": None, "ngettext": (1, 2)}
_SOURCES = (("python", "builder/**/*.py"), ("jinja2.ext:babel_extract", "templates/**/*.html"))

Message = tuple[str, ...]  # the singular, and the plural if there is one


def source_messages() -> dict[Message, Path]:
    """Return every message in the code and the templates, with the first file that uses it."""
    messages: dict[Message, Path] = {}
    for method, pattern in _SOURCES:
        for path in sorted(ROOT.glob(pattern)):
            for _, message, _, _ in extract_from_file(
                method, path, _KEYWORDS, options={"silent": "false"}
            ):
                messages.setdefault(_forms(message), path.relative_to(ROOT))
    return messages


def translations(language: str) -> list[tuple[Message, Message, Path]]:
    """Return every entry of a language's `.po` files: the message, its translation and its file."""
    entries = []
    for path in sorted((ROOT / "templates/locales" / language).glob("*.po")):
        with path.open("rb") as stream:
            entries += [
                (_forms(each.id), _forms(each.string), path) for each in read_po(stream) if each.id
            ]
    return entries


def _forms(text: str | tuple[str, ...] | list[str] | None) -> Message:
    return (text,) if isinstance(text, str) else tuple(text or ())


def main(language: str) -> None:
    known = {message for message, _, _ in translations(language)}
    for message, path in source_messages().items():
        if message not in known:
            singular, *plural = (json.dumps(form, ensure_ascii=False) for form in message)
            blanks = (
                f'msgid_plural {plural[0]}\nmsgstr[0] ""\nmsgstr[1] ""' if plural else 'msgstr ""'
            )
            print(f"#: {path.as_posix()}\nmsgid {singular}\n{blanks}\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
