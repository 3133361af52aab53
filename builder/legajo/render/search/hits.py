"""What a list of results shows of each row, in small files that are fetched only when shown."""

from collections.abc import Iterator, Sequence

from legajo.render.search.documents import Document

HITS_PER_FILE = 24
# A longer text has a file of its own, so that its neighbours' hits do not carry it.
_LONGEST_TEXT = 1200


def hit_files(documents: Sequence[Document]) -> Iterator[tuple[str, object]]:
    """Yield the name and the content of each file of hits, and of each long text."""
    for number, start in enumerate(range(0, len(documents), HITS_PER_FILE)):
        yield f"hits/{number}.json", list(map(_hit, documents[start : start + HITS_PER_FILE]))
    for row, document in enumerate(documents):
        if len(document.text) > _LONGEST_TEXT:
            yield f"texts/{row}.json", document.text


def _hit(document: Document) -> dict[str, object]:
    is_long = len(document.text) > _LONGEST_TEXT
    shown = {
        "url": document.url,
        "title": document.title,
        "titles": document.titles != document.title and document.titles,
        "level": document.level,
        "code": document.full_reference or document.code,
        "date": document.date.text,
        "trail": document.trail,
        "picture": document.picture,
        "creators": document.creators,
        "text": not is_long and document.text,
        "isLong": is_long,
    }
    return {key: value for key, value in shown.items() if value}
