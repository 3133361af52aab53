"""The table of where each EAC-CPF element goes in an authority record."""

from collections.abc import Iterator

from legajo.model.authority import ASPECT_NAMES
from legajo.read.profiles.eac.isaar import PROSE, STATEMENTS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Element", "Goes to", "Label"
    for name, (aspect, label) in {**PROSE, **STATEMENTS}.items():
        yield f"`{name}`", ASPECT_NAMES[aspect], label
