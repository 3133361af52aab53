"""A part's facets, years and sort keys: lists with an item for each row, which compress well."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from legajo.render.search.documents import Document, FacetValue
from legajo.render.search.words import words_of

SMALL_FACETS = ("fonds", "level", "material", "language", "digital")
# These may have thousands of values, so each has a file that is fetched when a reader opens it.
LARGE_FACETS = ("creator", "subject", "place", "name")

_KEY_LENGTH = 48
_NUMBER = re.compile("0*([0-9]+)")


def column_files(
    documents: Sequence[Document], for_ranking: Mapping[str, object]
) -> Iterator[tuple[str, object]]:
    """Yield the name and the content of each of a part's files of facets, years and sort keys."""
    stretches = [document.date.years() for document in documents]
    years = [(each[0][0], each[-1][1]) if each else (0, 0) for each in stretches]
    facets = {name: _facet(documents, name) for name in SMALL_FACETS}
    yield (
        "columns.json",
        {
            **for_ranking,
            "starts": [start for start, _ in years],
            "lengths": [end - start for start, end in years],
            "stretches": {str(row): each for row, each in enumerate(stretches) if len(each) > 1},
            "facets": {name: {"values": v, "rows": rows} for name, (v, rows) in facets.items()},
        },
    )
    decades = Counter(span for each in stretches for span in _decades(each))
    yield (
        "opening.json",
        {
            "facets": {name: _counted(*facet) for name, facet in facets.items()},
            "spans": [(*span, count) for span, count in sorted(decades.items())],
        },
    )
    for name in LARGE_FACETS:
        values, rows = _facet(documents, name)
        yield f"facet-{name}.json", {"values": values, "rows": rows}
    yield "sort-date.json", [document.date.start or document.date.end for document in documents]
    yield (
        "sort-code.json",
        [_sort_key(document.full_reference or document.code) for document in documents],
    )
    yield "sort-title.json", [_title_key(document) for document in documents]


def _decades(stretches: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """Yield the first and last decade of each stretch of years, leaving no decade in two.

    `spansOf` in the theme's scripts must agree.
    """
    reached = -1
    for start, end in stretches:
        if end // 10 > reached:
            yield max(start // 10, reached + 1), end // 10
            reached = end // 10


def _facet(documents: Sequence[Document], name: str) -> tuple[list[FacetValue], list[list[int]]]:
    """Return the facet's values, and for each row the numbers of those that it has."""
    numbers: dict[str, int] = {}
    values: list[FacetValue] = []
    rows = []
    for document in documents:
        row = []
        for value in document.facets.get(name, ()):
            number = numbers.setdefault(value[0], len(values))
            if number == len(values):
                values.append(value)
            if number not in row:
                row.append(number)
        rows.append(row)
    return values, rows


def _counted(values: list[FacetValue], rows: list[list[int]]) -> list[tuple[object, ...]]:
    """Return each value of a facet with the number of rows that have it."""
    counts = Counter(number for row in rows for number in row)
    return [(*value, counts[number]) for number, value in enumerate(values)]


def _title_key(document: Document) -> str | dict[str, str]:
    """Return the sort key of a title without its article; one for each language, if it varies."""
    if isinstance(document.title, str):
        return _sort_key(document.title[document.non_filing :])[:_KEY_LENGTH]
    own = document.title[""]
    return {
        language: _sort_key(title[document.non_filing * (title == own) :])[:_KEY_LENGTH]
        for language, title in document.title.items()
    }


def _sort_key(text: str) -> str:
    """Return a text's words as a key for the browser to sort by.

    Compared as plain strings, these put 2 before 10, and ñ after n.
    """
    words = " ".join(words_of(text.lower().replace("ñ", "nzzz")))
    return _NUMBER.sub(lambda number: f"{len(number[1]):02}{number[1]}", words)
