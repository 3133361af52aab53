"""Turns parsed TOML into the settings' own types, and says what does not fit."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from enum import Enum
from typing import Any, Literal, get_args, get_origin, get_type_hints

from msgspec import Struct

from legajo.archive.folders import SETTINGS_FILE
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.text.cleaning import clean

IN_SETTINGS = Origin(SETTINGS_FILE)

UNKNOWN_KEY = ProblemKind(
    "setting-unknown",
    Severity.ERROR,
    N_("There is no such setting here."),
    N_("Did you mean {suggestion}? A general setting goes above the first [table] of the file."),
)
MISPLACED = ProblemKind(
    "setting-misplaced",
    Severity.ERROR,
    N_("This is a general setting, but it stands inside a [table]."),
    N_("Move it above the first line that begins with [."),
)
WRONG_TYPE = ProblemKind(
    "setting-type",
    Severity.ERROR,
    N_("This setting has the wrong kind of value."),
    N_("Write it like this: {example}"),
)
WRONG_CHOICE = ProblemKind(
    "setting-choice",
    Severity.ERROR,
    N_("This setting cannot take that value."),
    N_("Use one of: {choices}"),
)

# These name files, in which every space counts.
_PATHS = re.compile(r"media\.folders|publish\..*\.(?:to|key_file|certificate)")
_EXAMPLES = {str: '"…"', bool: "true", int: "10", tuple: '["…", "…"]'}


def suggest(word: str, known: Iterable[str]) -> str:
    """Return the nearest known word; all of them when none is near."""
    words = list(known)
    return ", ".join(get_close_matches(word.lower(), words, 1, 0.6) or words)


def convert(value: Any, wanted: Any, key: str, problems: list[Problem]) -> Any:
    """Return the value as the type `wanted`. If `problems` grows, do not use the result."""
    shape = get_origin(wanted) or wanted
    if shape is Literal or issubclass(shape, Enum):
        choices = get_args(wanted) or [choice for choice in wanted if choice]
        if value in choices:
            return choices[choices.index(value)]
        listed = ", ".join(map(str, choices))
        problems.append(WRONG_CHOICE.at(IN_SETTINGS, key, str(value), choices=listed))
    elif issubclass(shape, Struct) and isinstance(value, dict):
        return _table(value, shape, key, problems)
    elif shape is dict and isinstance(value, dict):
        inner = get_args(wanted)[1]
        return {clean(k): convert(v, inner, f'{key}."{k}"', problems) for k, v in value.items()}
    elif shape is tuple and isinstance(value, list):
        return tuple(convert(each, get_args(wanted)[0], key, problems) for each in value)
    elif type(value) is shape:
        # Spaces at the ends stay: one may be part of a separator.
        is_text = isinstance(value, str) and not _PATHS.fullmatch(key)
        return clean(f"|{value}|")[1:-1] if is_text else value
    else:
        name = key.rpartition(".")[2]
        example = f"{name} = {_EXAMPLES[shape]}" if shape in _EXAMPLES else f"[{key}]"
        problems.append(WRONG_TYPE.at(IN_SETTINGS, key, str(value), example=example))
    return None


def _table(table: dict[str, Any], shape: type[Struct], key: str, problems: list[Problem]) -> Struct:
    hints = get_type_hints(shape)
    types = {name: kind for name, kind in hints.items() if not name.startswith("_")}
    values: dict[str, Any] = {"_stated": tuple(table)} if "_stated" in hints else {}
    for name, value in table.items():
        path = f"{key}.{name}" if key else name
        if name in types:
            values[name] = convert(value, types[name], path, problems)
        else:
            problems.append(UNKNOWN_KEY.at(IN_SETTINGS, path, suggestion=suggest(name, types)))
    return shape(**values)
