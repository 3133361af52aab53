"""The files of one part of the index, which are one job."""

from collections.abc import Iterator, Sequence
from math import log2

import msgspec

from legajo.edition.cards import Card
from legajo.render.output import File
from legajo.render.search.columns import column_files
from legajo.render.search.context import Context, context_of
from legajo.render.search.documents import Document, TranslatedCards, unit_documents
from legajo.render.search.hits import hit_files
from legajo.render.search.pagefind import index_words
from legajo.render.search.vocabulary import shards_for, spelling_rules, vocabulary_files
from legajo.render.search.words import words_of


def unit_part(
    name: str, cards: Sequence[Card], translated: TranslatedCards, languages: Sequence[str]
) -> Iterator[File]:
    """Yield the files of a part made of units."""
    documents = unit_documents(cards, translated, languages)
    return _part_files(name, documents, context_of(cards), languages)


def heading_part(
    name: str, documents: Sequence[Document], languages: Sequence[str]
) -> Iterator[File]:
    """Yield the files of a part made of described headings."""
    return _part_files(name, documents, Context([0] * len(documents), []), languages)


def _part_files(
    name: str, documents: Sequence[Document], context: Context, languages: Sequence[str]
) -> Iterator[File]:
    """Yield Pagefind's index, the columns, the hits and the vocabulary."""
    fields = [(each.titles, each.creators, each.text, each.tail) for each in documents]
    pages, title_words, text_sizes, creator_words = [], [], [], {}
    for row, own in enumerate(fields):
        title, creators, text, tail = (words_of(field) if field else [] for field in own)
        pages.append(" ".join(title + creators + text + tail))
        title_words.append(len(title))
        # A rough size ranks as well as the number of words, in a third of the bytes.
        text_sizes.append(round(log2(1 + len(creators) + len(text))))
        if creators and context.below[row]:
            creator_words[str(row)] = len(creators)
    # These pages come after the rows. They are never shown: they stand for the rows below them.
    pages += [" ".join(words_of(text)) for text, _, _ in context.outside]
    for_ranking = {
        "titleWords": title_words,
        "textSizes": text_sizes,
        "below": context.below,
        "creatorWords": creator_words,
        "outside": [(first, last) for _, first, last in context.outside],
    }
    for path, content in index_words(name, pages, languages[0]):
        yield File(f"search/{name}/{path}", content)
    texts = (field for own in fields for field in own)
    vocabulary = vocabulary_files(
        pages, texts, spelling_rules(languages), shards_for(len(documents))
    )
    for path, value in (*column_files(documents, for_ranking), *hit_files(documents), *vocabulary):
        yield File(f"search/{name}/{path}", msgspec.json.encode(value))
