"""The table of the column headers that are recognised, by meaning."""

from collections.abc import Iterator

from legajo.model.elements import ELEMENTS
from legajo.notation.vocabulary.lookup import by_language
from legajo.read.columns.headers import DATE_WORDS, HEADERS, LABELLED, LAST_RESORT_TITLES
from legajo.read.columns.targets import TARGETS


def rows() -> Iterator[tuple[str, ...]]:
    yield "Meaning", "ISAD(G)", "Headers"
    numbers = {element.value: number for element, (number, _) in ELEMENTS.items()}
    # Only the Spanish file names every target, so it gives the order of the rows.
    for target in dict.fromkeys((*by_language("headers")["es"]["targets"], *TARGETS)):
        headers = ", ".join(HEADERS.get(target, ())) or "(no listed header)"
        yield f"`{target}`", numbers.get(target, ""), headers
    for (element, label), names in LABELLED.items():
        yield f"`{element}`, labelled {label}", "", ", ".join(names)
    yield "`title`, when there is no other", "", ", ".join(LAST_RESORT_TITLES)
    words = (word for listed in DATE_WORDS.values() for word in listed)
    yield "A date, its ends or their parts", "", "Headers made of: " + ", ".join(words)
