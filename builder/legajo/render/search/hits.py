"""What a list of results shows of each row, in small files that are fetched only when shown."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from legajo.render.search.documents import Document
from legajo.render.search.words import words_of

HITS_PER_FILE = 24
# A longer text has files of its own, so that its neighbours' hits do not carry it.
_LONGEST_TEXT = 1200
# Of such a text a search fetches one piece, which ends with a line or else with a word.
_PIECE = re.compile(r".{1,4000}\Z|.{2000,4000}\n|.{1,4000}\s|\S+", re.DOTALL)


def hit_files(documents: Sequence[Document]) -> Iterator[tuple[str, object]]:
    """Yield the name and the content of each file of hits, and of each piece of text."""
    for number, start in enumerate(range(0, len(documents), HITS_PER_FILE)):
        yield f"hits/{number}.json", list(map(_hit, documents[start : start + HITS_PER_FILE]))
    for row, document in enumerate(documents):
        for number, piece in enumerate(_pieces(document.text)):
            yield f"texts/{row}-{number}.json", piece


def _pieces(text: str) -> list[str]:
    """Return the pieces of a long text; a short one has none."""
    return _PIECE.findall(text) if len(text) > _LONGEST_TEXT else []


def _hit(document: Document) -> dict[str, object]:
    pieces = _pieces(document.text)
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
        "text": not pieces and document.text,
        "pieceEnds": list(accumulate(len(words_of(piece)) for piece in pieces)),
    }
    return {key: value for key, value in shown.items() if value}
