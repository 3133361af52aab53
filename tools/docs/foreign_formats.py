"""The table of the formats that are known and not read, by their remedy."""

from collections.abc import Iterator

from legajo.model.problem import ProblemKind
from legajo.read.foreign_formats import FORMATS, PASSWORD, XML_FORMATS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Formats", "Problem", "What to do"
    names: dict[ProblemKind, list[str]] = {}
    for each in (*FORMATS, *XML_FORMATS.values()):
        name = "Word or Excel with a password" if each.kind is PASSWORD else each.name
        names.setdefault(each.kind, []).append(name)
    for kind, own in names.items():
        yield ", ".join(dict.fromkeys(own)), f"`{kind.code}`", kind.remedy
