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
_ABCD = re.compile(r"\w*\|([0-9]{1,5})\|([^|]*)\|.*")
_LANGUAGES = ("es", "pt", "en")


def field_labels(source: Source) -> dict[int, str]:
    path = next(filter(None, _places(source)), None)
    return parse_labels(decode_text(path.read_bytes()).text) if path else {}


def parse_labels(text: str) -> dict[int, str]:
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


def _places(source: Source) -> Iterator[Path | None]:
    yield beside(source.path, ".fdt")
    for folder in folders_above(source)[:2]:
        if (definitions := within(folder, "def")) and definitions.is_dir():
            for language in (
                *(definitions / each for each in _LANGUAGES),
                *sorted(definitions.iterdir()),
            ):
                yield within(language, source.path.stem + ".fdt")
