"""The names of a database's fields, from its field definition table (.fdt)."""

import re
from collections.abc import Iterator
from pathlib import Path

from legajo.notation.encodings import decode_text
from legajo.read.containers.isis.companions import beside, folders_above, within
from legajo.read.source import Source
from legajo.text.cleaning import clean

# WinISIS: 30 columns of name, 20 of subfields, then tag, length, type and repeatability.
_WINISIS = re.compile(r"(.{1,30}).{0,20}?(?<![0-9])([0-9]{1,5}) +[0-9]+ +[0-9] +[01]\s*")
_ABCD = re.compile(r"\w*\|([0-9]{1,5})\|([^|]*)\|.*")  # `F|24|Título|0|1`
_LANGUAGES = ("es", "pt", "en")


def field_labels(source: Source) -> dict[int, str]:
    """Return the names of the fields by tag; none if the database has no .fdt."""
    path = next(filter(None, _definition_files(source)), None)
    return parse_labels(decode_text(path.read_bytes()).text) if path else {}


def parse_labels(text: str) -> dict[int, str]:
    """Return the names of the fields by tag, from a .fdt of WinISIS or of ABCD."""
    labels: dict[int, str] = {}
    for line in text.splitlines():
        if abcd := _ABCD.fullmatch(line):
            tag, label = int(abcd[1]), abcd[2]
        elif winisis := _WINISIS.fullmatch(line):
            tag, label = int(winisis[2]), winisis[1]
        else:
            continue
        if label := clean(re.sub(rf"^0*{tag}\b[ .:-]*", "", label)):
            labels.setdefault(tag, label)
    return labels


def _definition_files(source: Source) -> Iterator[Path | None]:
    """Yield the result of looking for the .fdt in each place: beside the file, then in def/."""
    yield beside(source.path, ".fdt")
    for folder in folders_above(source)[:2]:
        if (definitions := within(folder, "def")) and definitions.is_dir():
            for language in (
                *(definitions / code for code in _LANGUAGES),
                *sorted(definitions.iterdir()),
            ):
                yield within(language, source.path.stem + ".fdt")
