"""The table of the Formato Básico's fields and their rules."""

from collections.abc import Iterator

from legajo.read.columns.formato_basico_fields import FIELDS

_FLAGS = {"E": "essential", "R": "repeats", "O": "obsolete"}


def rows() -> Iterator[tuple[str, ...]]:
    yield "Tag", "Name", "Read as", "Label", "Length", "Rules"
    for field in FIELDS.values():
        rules = ", ".join(_FLAGS[flag] for flag in field.flags)
        length = str(field.length or "")
        yield f"{field.tag:02d}", field.name, f"`{field.target}`", field.label, length, rules
