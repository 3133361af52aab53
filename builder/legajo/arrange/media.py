"""Attaches the files in `content/media/` to units: as their records name them, or by file name."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from legajo.folders import name_within, visible_files
from legajo.language import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.model.unit import DigitalObject
from legajo.notation.codes import is_bare_number, lookup_key
from legajo.text import unaccented

MISSING = ProblemKind(
    "media-missing",
    Severity.WARNING,
    N_("No single file in content/media/ has this name, so the unit is shown without it."),
    N_("Put the file there, or write its path within that folder."),
)
AMBIGUOUS = ProblemKind(
    "media-ambiguous",
    Severity.WARNING,
    N_("This file's name fits several units, among them {first} and {second}. It was left out."),
    N_("Name the file in the record that it belongs to."),
)


def attach_media(nodes: Sequence[Node], folder: Path) -> Iterator[Problem]:
    """Only files listed in the folder can match, so no record reaches one outside it."""
    root = folder.resolve()
    files = [name_within(p, folder) for p in visible_files(folder) if root in p.resolve().parents]
    by_name, by_ending = defaultdict(list), defaultdict(list)
    for file in files:
        by_name[unaccented(file)].append(file)
        for ending in _endings(file):
            by_ending[ending].append(file)
    for node in nodes:
        for named in node.unit.digital_objects:
            # One path must end in the whole of the other: `a/1.jpg` is never `b/1.jpg`.
            endings = _endings(named.path)
            found = next(filter(None, map(by_name.get, endings)), by_ending.get(endings[0], []))
            if len(found) == 1:
                node.media += (DigitalObject(found[0], named.label),)
            else:
                yield MISSING.at(node.origin, value=named.path)
    taken = {each.path for node in nodes for each in node.media}
    if unnamed := [file for file in files if file not in taken]:
        yield from _attach_by_name(nodes, unnamed)


def _endings(path: str) -> list[str]:
    """`C:\\Scans\\a.jpg` may be `scans/a.jpg` or `a.jpg` here. Longest first."""
    parts = unaccented(path).replace("\\", "/").split("/")
    return ["/".join(parts[start:]) for start in range(len(parts))]


def _attach_by_name(nodes: Sequence[Node], files: Sequence[str]) -> Iterator[Problem]:
    owners: dict[str, dict[Node, str]] = defaultdict(dict)
    for node in nodes:
        for code in node.unit.prints:
            for each in (code, code.original):
                owners[lookup_key(str(each))].setdefault(node, str(each))
        if not is_bare_number(node.full_reference):
            owners[lookup_key(node.full_reference)].setdefault(node, "")
    for file in files:
        found = list(owners.get(lookup_key(PurePosixPath(file).stem), {}).items())
        # The record of a print comes before the record of its copy.
        found = [each for each in found if each[1] in map(str, each[0].unit.prints)] or found
        if len(found) == 1:
            found[0][0].media += (DigitalObject(file, found[0][1]),)
        elif found:
            first, second = found[0][0].origin, found[1][0].origin
            yield AMBIGUOUS.at(Origin(f"content/media/{file}"), first=first, second=second)
