from collections.abc import Iterator

from legajo.archive.settings.schema import Host
from legajo.render.hosting.limits import limits_of


def rows() -> Iterator[tuple[str, ...]]:
    yield "`host`", "Files", "Bytes in a file", "Bytes in all", "Redirect rules"
    for host in filter(None, Host):
        limits = limits_of(host)
        figures = (limits.files, limits.file_size, limits.site_size, limits.rules)
        yield f"`{host}`", *(f"{each:,}" if each else "" for each in figures)
