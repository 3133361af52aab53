from collections.abc import Iterator

from legajo.model.elements import ELEMENTS
from legajo.read.table.headers import HEADERS, LABELLED
from legajo.read.table.targets import TARGETS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Meaning", "ISAD(G)", "Headers"
    numbers = {element.value: number for element, (number, _) in ELEMENTS.items()}
    for target in dict.fromkeys((*HEADERS, *TARGETS)):
        yield f"`{target}`", numbers.get(target, ""), HEADERS.get(target, "(by a setting only)")
    for (element, label), headers in LABELLED.items():
        yield f"`{element}`, labelled {label}", "", headers
