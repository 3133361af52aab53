"""Looks for a word in everything that a site holds, in whatever form it is stored."""

import gzip

from legajo.render.search.words import words_of
from tests.support.pdf import Pdf

_LONGEST_ENDING, _SHORTEST_STEM = 4, 6


def traces(files, word):
    """The names of the files that hold the word, or are named after it."""
    return [
        name
        for name, content in files.items()
        if word.lower().encode() in _readable(name, content)
        or (name.endswith(".pf_index") and _is_indexed(word, gzip.decompress(content)))
        or (name.startswith("search/") and _is_plain_in(word, content))
    ]


def _readable(name, content):
    if name.endswith(".pdf"):
        content += Pdf(content).everything.encode()
    if content.startswith(b"\x1f\x8b"):
        content = gzip.decompress(content)
    return b" ".join((name.encode(), content)).lower()


def _is_plain_in(word, content):
    """Sort keys have no accents or punctuation."""
    plain = " ".join(words_of(word)).encode()
    return bool(plain) and plain in content


def _is_indexed(word, chunk):
    """Pagefind keeps a word's stem, as a CBOR string: a byte for its length, then its letters."""
    plain = " ".join(words_of(word)).encode()
    lengths = range(max(_SHORTEST_STEM, len(plain) - _LONGEST_ENDING), min(len(plain), 23) + 1)
    return any(bytes([0x60 + length]) + plain[:length] in chunk for length in lengths)
