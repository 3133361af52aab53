"""Tells from a row of headers which of AtoM's files it is, and what each column means."""

from collections.abc import Sequence

from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.recognition import Column, identify
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.atom.columns import (
    ALSO_PRIVATE,
    AUTHORITIES,
    DESCRIPTIONS,
    FACTS,
    LISTS,
    NOTES,
    ONLY_IN_DESCRIPTIONS,
    OTHER,
    OWN,
    PRIVATE,
    SIGNS,
    TEXTS,
)
from legajo.text.comparing import fold


def _key(header: str) -> str:
    return fold(header).replace(" ", "")


def _keys(names: str) -> set[str]:
    return set(names.lower().split())


_LIST_KEYS = _keys(LISTS)


def is_list(column: Column) -> bool:
    """Tell whether this is one of the columns that AtoM splits at "|"."""
    return column.is_whole and _key(column.header) in _LIST_KEYS


def kind_of_file(headers: Sequence[str], *, forced: bool) -> str:
    """Return the kind of AtoM file that has these headers; nothing if it is not AtoM's.

    `forced` means that a setting says that the file is AtoM's.
    """
    keys = set(map(_key, headers))
    is_titled = bool(keys & {"title", "levelofdescription"})
    for kind, names in SIGNS:
        if _keys(names) <= keys and (not is_titled or (kind == OTHER and "parentid" not in keys)):
            return kind
    telling = keys & _keys(ONLY_IN_DESCRIPTIONS)
    is_atoms = telling - {"culture"} or (telling and "levelofdescription" in keys)
    is_said_to_be = forced and keys.intersection(words("headers", "context", "title"))
    return DESCRIPTIONS if is_atoms or is_said_to_be else ""


def columns_of_file(headers: Sequence[str], kind: str) -> list[Column | None]:
    """Return each header's meaning in this kind of file; `None` leaves it its usual one."""
    meanings = dict.fromkeys(_keys(PRIVATE), ("private", ""))
    if kind == DESCRIPTIONS:
        usual = {key: identify(key, {}) for key in _keys(TEXTS) | _LIST_KEYS}
        meanings |= {
            key: (known.target, known.label) for key, known in usual.items() if known.target
        }
        meanings |= {
            name.lower(): (element.value, label) for name, (element, label) in NOTES.items()
        }
    else:
        meanings |= dict.fromkeys(_keys(ALSO_PRIVATE), ("private", ""))
    if kind == AUTHORITIES:
        meanings |= {name.lower(): (aspect.value, label) for name, (aspect, label) in FACTS.items()}
    for name, written in OWN.get(kind, {}).items():
        meanings |= dict.fromkeys(_keys(written), (f"atom:{name}", ""))

    def column(header: str) -> Column | None:
        if meaning := meanings.get(_key(header)):
            return Column(header, *meaning, is_whole=True)
        is_usual = kind == DESCRIPTIONS or identify(header, {}).target in WITHHOLDING_TARGETS
        return None if is_usual else Column(header)

    return list(map(column, headers))
