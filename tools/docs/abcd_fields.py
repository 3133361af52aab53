"""The table of what each ABCD tag is read as."""

from collections.abc import Iterator

from legajo.read.profiles.abcd import TARGETS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Tag", "Read as"
    for key in sorted(TARGETS, key=lambda key: int(key.partition("^")[0])):
        yield key, f"`{TARGETS[key]}`"
