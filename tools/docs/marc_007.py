"""The table of the codes that are read from MARC's 007."""

from collections.abc import Iterator

from legajo.read.profiles.marc.physical import POSITIONS


def rows() -> Iterator[tuple[str, ...]]:
    yield "007/00", "Position", "Label", "Codes"
    for category, positions in POSITIONS.items():
        for n, (label, words) in enumerate(positions.items(), 1):
            codes = ", ".join(f"`{code}` {word}" for code, word in words.items())
            yield f"`{category}`", f"{n:02}", label, codes
