"""How large each file may be published, by the settings and the units that use it."""

from collections import defaultdict

from legajo.archive.settings.schema import Settings
from legajo.render.media.pictures import Treatment
from legajo.screen.public import PublicArchive


def treatments(
    archive: PublicArchive, in_pages: set[str], settings: Settings
) -> dict[str, Treatment]:
    """Return how to treat each file in use. A shared file takes the least of its limits."""
    media = settings.media
    limits: dict[str, set[int | None]] = defaultdict(set)  # None where no fonds sets one
    for node in archive.nodes:
        for each in node.media:
            limits[each.path].add(node.size_limit)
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
