"""Reads a path column, such as `Archivo, Gobierno, Tomo 1`, for a whole table at once.

Whether a path ends in the row's own unit or in its parent shows only from the other rows.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from legajo.text.comparing import fold

_SEPARATORS = (">", "»", "→", "|", "\\", " / ", "::", "/", " -- ", ";", ",")

Steps = tuple[str, ...]  # the names in a path, from the top


class Located(NamedTuple):
    """What a row's path says: the names of its ancestors, and its own if the path ends in it."""

    ancestors: Steps
    own_step: str = ""
    is_mended: bool = False  # the path ran on past the row's own unit


def read_paths(
    cells: Sequence[str], names: Sequence[Sequence[str]], separator: str
) -> list[Located]:
    """Return what each cell of a path column says. `names` holds each row's title and code."""
    separator = separator or _separator(cells)
    paths = _split(cells, names, separator)
    keys = [tuple(map(fold, path)) for path in paths]
    own = [{fold(name) for name in row if name} for row in names]
    claimed = {key for key, row in zip(keys, own, strict=True) if key and key[-1] in row}
    uses = Counter(keys)
    ends_in_own_unit = _mostly_ends_in_own_unit(keys, own)
    located = []
    for path, key, row in zip(paths, keys, own, strict=True):
        if not path:
            located.append(Located(()))
        elif key[-1] in row or not row or (ends_in_own_unit and uses[key] == 1):
            located.append(Located(path[:-1], path[-1]))
        elif key in claimed and len(key) > 1 and key[-2] in row and key[:-1] not in uses:
            located.append(Located(path[:-2], path[-2], is_mended=True))
        else:
            located.append(Located(path))
    return located


def holds_paths(cells: Sequence[str], titles: Sequence[str]) -> bool:
    """Tell whether most cells are another row's cell, a separator, and their own row's title."""
    known = set(cells)
    separator = _separator(cells)
    parts = (cell.rpartition(separator) for cell in cells)
    fitting = sum(
        bool(above) and above.strip() in known and fold(last) == fold(title)
        for (above, _, last), title in zip(parts, titles, strict=True)
    )
    return fitting > 1 and fitting * 2 > len(cells)


def _separator(cells: Sequence[str]) -> str:
    """Return the most distinctive separator that a good share of the paths use."""
    uses = {sign: sum(sign in cell for cell in cells) for sign in _SEPARATORS}
    return next(sign for sign in _SEPARATORS if uses[sign] * 2 >= max(uses.values()))


def _split(cells: Sequence[str], names: Sequence[Sequence[str]], separator: str) -> list[Steps]:
    """Split each cell into its steps. A title that holds the separator is still one step."""

    def pieces(text: str) -> Steps:
        return tuple(filter(None, (piece.strip() for piece in text.split(separator))))

    titles = {pieces(name): name for row in names for name in row if separator in name}
    longest = max(map(len, titles), default=0)
    paths = []
    for cell in cells:
        rest, steps = pieces(cell), []
        while rest:
            size = next((n for n in range(min(longest, len(rest)), 1, -1) if rest[:n] in titles), 1)
            steps.append(titles[rest[:size]] if size > 1 else rest[0])
            rest = rest[size:]
        paths.append(tuple(steps))
    return paths


def _mostly_ends_in_own_unit(keys: Sequence[Steps], own: Sequence[set[str]]) -> bool:
    """Tell whether the table's habit is to end a path in the row itself, and not in its parent."""
    everyone = set().union(*own)
    ends = [(key[-1], row) for key, row in zip(keys, own, strict=True) if key]
    themselves = sum(end in row for end, row in ends)
    others = sum(end not in row and end in everyone for end, row in ends)
    distinct = set(filter(None, keys))
    is_a_tree = any(key[:-1] in distinct for key in distinct)
    is_one_each = len(distinct) >= 0.9 * len(ends)
    return is_one_each and (themselves * 2 > len(ends) or (is_a_tree and themselves >= others))
