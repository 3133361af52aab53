"""The table of the MARC position that each box of a worksheet fills."""

from collections.abc import Iterator

from legajo.read.containers.marc_text.boxes import FIXED


def rows() -> Iterator[tuple[str, ...]]:
    yield "Box", "Goes to", "Accepted codes"
    for name, box in FIXED.items():
        yield name, f"{box.tag}/{box.position:02}", f"`{box.codes}`"
