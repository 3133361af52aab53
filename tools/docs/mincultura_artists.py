"""The table of the fields of Mincultura's records of artists, by kind of artist."""

from collections.abc import Iterator

from legajo.read.profiles.mincultura.artist_fields import KINDS, ArtistKind


def rows() -> Iterator[tuple[str, ...]]:
    columns = [_cells(kind) for kind in KINDS.values()]
    yield "Published as", *(f"`{name}` ({kind.centre})" for name, kind in KINDS.items())
    for label in dict.fromkeys(label for column in columns for label in column):
        yield label, *(column.get(label, "") for column in columns)
    yield "*Never published*", *(_tags(kind.private) for kind in KINDS.values())
    yield "*Not repeatable*", *(_tags(frozenset(kind.single)) for kind in KINDS.values())


def _cells(kind: ArtistKind) -> dict[str, str]:
    return {
        "Name": _field(kind.name, "ab"),
        "Other forms of the name": _field(kind.pseudonym, "a"),
        "Place of birth": _field(kind.birth, "a"),
        "Year of birth": _field(kind.birth, ""),
        "Year of death": _field(kind.death, "") if kind.death else "",
        **{line.label: _field(tag, line.subfields) for tag, line in kind.facts.items()},
    }


def _field(tag: int, subfields: str) -> str:
    return f"{tag:03} `{''.join(f'^{code}' for code in subfields)}`" if subfields else f"{tag:03}"


def _tags(tags: frozenset[int]) -> str:
    return ", ".join(f"{tag:03}" for tag in sorted(tags))
