"""How large each file may be published, by the settings and the fonds that use it."""

from collections import defaultdict
from collections.abc import Iterator

from legajo.language import N_
from legajo.model.problem import Problem, ProblemKind, Severity, Stop
from legajo.notation import codes
from legajo.render.media.pictures import Treatment
from legajo.screen.public import PublicArchive, PublicNode
from legajo.settings.convert import HERE
from legajo.settings.schema import Settings

NO_SUCH_FONDS = ProblemKind(
    "picture-size-no-match",
    Severity.ERROR,
    N_("No published unit has this code, so the size that you set would limit no picture."),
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


def treatments(
    archive: PublicArchive, in_pages: set[str], settings: Settings
) -> dict[str, Treatment]:
    """For every file in use. The nearest limit holds; a shared file takes the least."""
    media = settings.media
    stated, unmatched = _stated_limits(archive, settings)
    if problems := [*_out_of_range(settings), *unmatched]:
        raise Stop(*problems)
    limits: dict[str, set[int | None]] = defaultdict(set)  # None where no fonds sets one
    for node in archive.nodes:
        for each in node.media:
            above = (stated[unit] for unit in (node, *node.ancestors()) if unit in stated)
            limits[each.path].add(next(above, None))
    for path in in_pages - archive.closed_media:
        limits[path].add(None)
    return {
        path: Treatment(
            min(size or media.largest_size for size in sizes),
            media.tiles,
            media.masters and sizes == {None},
        )
        for path, sizes in limits.items()
    }


def _stated_limits(
    archive: PublicArchive, settings: Settings
) -> tuple[dict[PublicNode, int], list[Problem]]:
    named: dict[str, set[PublicNode]] = defaultdict(set)
    for node in archive.nodes if settings.media.largest_size_in else ():
        for code in filter(None, (node.full_reference, node.unit.reference)):
            named[codes.stem(code)].add(node)
    withheld = {codes.stem(code.strip()) for code in settings.withhold}
    limits: dict[PublicNode, int] = {}
    problems = []
    for code, size in settings.media.largest_size_in.items():
        key = codes.stem(code)
        if key not in named and key not in withheld:
            problems.append(NO_SUCH_FONDS.at(HERE, _BY_FONDS, code))
        for node in named.get(key, ()):
            limits[node] = min(size, limits.get(node, size))
    return limits, problems


def _out_of_range(settings: Settings) -> Iterator[Problem]:
    sizes = {f'{_BY_FONDS}."{code}"': n for code, n in settings.media.largest_size_in.items()}
    for key, size in {"media.largest_size": settings.media.largest_size, **sizes}.items():
        if not _LEAST <= size <= _MOST:
            yield BAD_SIZE.at(HERE, key, str(size), least=_LEAST, most=_MOST)
