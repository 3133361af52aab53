"""Looks for a word in everything that a site holds, in whatever form it is stored."""

import gzip
import re


def traces(files, word):
    """The names of the files that hold the word, or are named after it."""
    needle = word.lower().encode()
    return [name for name, content in files.items() if needle in _readable(name, content)]


def _readable(name, content):
    if content.startswith(b"\x1f\x8b"):
        content = gzip.decompress(content)
    hexadecimal = (
        bytes.fromhex(run.decode()) for run in re.findall(rb"0x((?:[0-9a-f]{2})+)", content)
    )
    return b" ".join((name.encode(), content, *hexadecimal)).lower()
