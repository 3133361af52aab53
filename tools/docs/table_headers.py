from collections.abc import Iterator

from legajo.model.elements import ELEMENTS
from legajo.read.columns.headers import DATE_WORDS, HEADERS, LABELLED, LAST_RESORT_TITLES
from legajo.read.columns.targets import TARGETS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Meaning", "ISAD(G)", "Headers"
    numbers = {element.value: number for element, (number, _) in ELEMENTS.items()}
    for target in dict.fromkeys((*HEADERS, *TARGETS)):
        yield f"`{target}`", numbers.get(target, ""), HEADERS.get(target, "(by a setting only)")
    for (element, label), headers in LABELLED.items():
        yield f"`{element}`, labelled {label}", "", headers
    yield "`title`, when there is no other", "", LAST_RESORT_TITLES
    words = " ".join(DATE_WORDS.values()).split()
    yield "A date, its ends or their parts", "", "Headers made of: " + ", ".join(words)
