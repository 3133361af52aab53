"""The index is made in parts, each one job. A unit's place in its part is its row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import msgspec

from legajo.render.cards import Card
from legajo.render.job import File
from legajo.render.search.columns import column_files
from legajo.render.search.documents import Document, Translated, unit_documents
from legajo.render.search.hits import hit_files
from legajo.render.search.pagefind import index_words
from legajo.render.search.words import words_of
from legajo.screen.public import PublicNode
from legajo.text import digest

# One index over 100,000 pages needs gigabytes to build; parts of this size need a tenth of that.
PART_SIZE = 10_000


def assign_parts(nodes: Sequence[PublicNode]) -> dict[PublicNode, str]:
    """Halve by a hash of the fonds until each part is small: an edit then seldom moves a unit."""
    by_fonds: dict[PublicNode | None, list[PublicNode]] = defaultdict(list)
    for node in nodes:
        by_fonds[node.fonds].append(node)
    keyed: list[tuple[str, list[PublicNode]]] = []
    for fonds, members in by_fonds.items():
        token = _bits(fonds)[:24]
        if len(members) > PART_SIZE:
            keyed += [(token + _bits(node), [node]) for node in members]
        else:
            keyed.append((token, members))
    part_of: dict[PublicNode, str] = {}
    pending = [("", keyed)]
    while pending:
        prefix, items = pending.pop()
        depth = len(prefix)
        is_small = sum(len(members) for _, members in items) <= PART_SIZE
        if is_small or any(len(key) <= depth for key, _ in items):
            name = f"p{int('1' + prefix, 2):x}"
            part_of.update((node, name) for _, members in items for node in members)
            continue
        for bit in "10":
            if half := [item for item in items if item[0][depth] == bit]:
                pending.append((prefix + bit, half))
    return part_of


def _bits(node: PublicNode | None) -> str:
    return f"{int(digest(*node.identity) if node else '0', 16):080b}"


def unit_part(
    name: str, cards: Sequence[Card], translated: Translated, languages: Sequence[str]
) -> Iterator[File]:
    return part_files(name, unit_documents(cards, translated, languages), languages[0])


def part_files(name: str, documents: Sequence[Document], language: str) -> Iterator[File]:
    titles = [words_of(document.titles) for document in documents]
    pages = [
        " ".join(title + words_of(document.text))
        for title, document in zip(titles, documents, strict=True)
    ]
    for path, content in index_words(name, pages, language):
        yield File(f"search/{name}/{path}", content)
    for path, value in (*column_files(documents, list(map(len, titles))), *hit_files(documents)):
        yield File(f"search/{name}/{path}", msgspec.json.encode(value))
