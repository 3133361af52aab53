"""Reads the word lists, which are `LANGUAGE/TOPIC.toml` in this folder.

An archive's files may mix languages, so every list is the union of all of them. `any/` holds what
belongs to no language, such as a standard's codes. A new language needs only a new folder.
"""

import tomllib
from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent


def word_lists(topic: str, table: str) -> dict[str, tuple[str, ...]]:
    """Return every list in one table of a topic's files, by its key."""
    return _topic(topic)[table]


def words(topic: str, table: str, key: str) -> tuple[str, ...]:
    """Return one list: `words("description", "levels", "series")` has "serie" and "series"."""
    return _topic(topic)[table][key]


def any_of(topic: str, table: str, key: str) -> str:
    """Return a group that matches any entry of a list whose entries are regular expressions."""
    return f"(?:{'|'.join(words(topic, table, key))})"


@cache  # each file is read once
def _topic(topic: str) -> dict[str, dict[str, tuple[str, ...]]]:
    tables: dict[str, dict[str, tuple[str, ...]]] = {}
    for path in sorted(_FOLDER.glob(f"*/{topic}.toml")):
        for name, lists in tomllib.loads(path.read_text("utf-8")).items():
            table = tables.setdefault(name, {})
            for key, entries in lists.items():
                table[key] = tuple(dict.fromkeys((*table.get(key, ()), *entries)))
    return tables
