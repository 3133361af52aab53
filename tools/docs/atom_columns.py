from collections.abc import Iterator

from legajo.read.profiles.atom.columns import ALSO_PRIVATE, FACTS, NOTES, OWN, PRIVATE


def rows() -> Iterator[tuple[str, ...]]:
    yield "File", "Columns", "Read as"
    for kind, columns in OWN.items():
        for meaning, names in columns.items():
            yield kind, ", ".join(names.split()), meaning.replace("_", " ")
    for kind, table in (("descriptions", NOTES), ("authorities", FACTS)):
        for name, (element, label) in table.items():
            yield kind, name, f"`{element}`" + (f", labelled {label}" if label else "")
    yield "any", ", ".join(PRIVATE.split()), "never published"
    yield "all but descriptions", ", ".join(ALSO_PRIVATE.split()), "never published"
