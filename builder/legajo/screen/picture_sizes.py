"""The units whose pictures the settings keep small, whether or not they are published today."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.media import MediaSettings
from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.notation import codes

NO_SUCH_FONDS = ProblemKind(
    "picture-size-no-match",
    Severity.ERROR,
    N_("No unit has this code, so the size that you set would limit no picture."),
    N_("Write the code as it stands in the record, or remove it from the list."),
)
BAD_SIZE = ProblemKind(
    "picture-size-range",
    Severity.ERROR,
    N_("Pictures cannot be published at this size."),
    N_("Give the longer side in pixels, from {least} to {most}."),
)

_LEAST, _MOST = 100, 20_000
_BY_FONDS = "media.largest_size_in"


def size_limits(
    nodes: Sequence[Node], media: MediaSettings
) -> tuple[dict[Node, int], list[Problem]]:
    """Return each limited unit's size, and the problems in the settings that give sizes.

    A unit has its own limit, or else the nearest above it.
    """
    problems = list(_out_of_range(media))
    limits: dict[Node, int] = {}
    if not media.largest_size_in:
        return limits, problems
    named: dict[str, set[Node]] = defaultdict(set)
    for node in nodes:
        for code in filter(None, (node.full_reference, node.unit.reference)):
            named[codes.stem(code)].add(node)
    for code, size in media.largest_size_in.items():
        if not named[codes.stem(code)]:
            problems.append(NO_SUCH_FONDS.at(IN_SETTINGS, _BY_FONDS, code))
        for node in named[codes.stem(code)]:
            limits[node] = min(size, limits.get(node, size))
    for node in nodes:
        if node.parent and node.parent in limits:
            limits.setdefault(node, limits[node.parent])
    return limits, problems


def _out_of_range(media: MediaSettings) -> Iterator[Problem]:
    sizes = {f'{_BY_FONDS}."{code}"': size for code, size in media.largest_size_in.items()}
    for key, size in {"media.largest_size": media.largest_size, **sizes}.items():
        if not _LEAST <= size <= _MOST:
            yield BAD_SIZE.at(IN_SETTINGS, key, str(size), least=_LEAST, most=_MOST)
