"""What each host takes, and a warning before the site outgrows it."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.schema import Host
from legajo.i18n.languages import LANGUAGES, N_
from legajo.model.problem import Problem, ProblemKind, Severity

TOO_MANY_FILES = ProblemKind(
    "host-file-count",
    Severity.WARNING,
    N_("The site has {count} files, and this host takes {limit}."),
    N_("Change these settings, the most useful first, or choose another host: {settings}"),
)
TOO_LARGE = ProblemKind(
    "host-site-size",
    Severity.WARNING,
    N_("The site takes {size} MB, and this host takes {limit} MB."),
    TOO_MANY_FILES.remedy,
)
FILE_TOO_LARGE = ProblemKind(
    "host-file-size",
    Severity.WARNING,
    N_("This file takes {size} MB, and this host takes none over {limit} MB."),
    N_("Make its source smaller, choose another host, or change: {settings}"),
)

_MB = 1_000_000
_NEARLY = 0.9  # the share of a limit above which there is a warning


class Limits(NamedTuple):
    """What a host takes, with sizes in bytes.

    Zero is no limit. Apache has none on rules, but reads them all at every request.
    """

    files: int = 0
    file_size: int = 0
    site_size: int = 0
    rules: int = 2000  # in `_redirects` and `.htaccess`, which every site has
    rule_bytes: int = 0

    def hold(self, sizes: Collection[int]) -> bool:
        """Tell whether the host takes a site whose files have these sizes."""
        needs = (len(sizes), max(sizes, default=0), sum(sizes))
        limits = (self.files, self.file_size, self.site_size)
        return all(not limit or need <= limit for need, limit in zip(needs, limits, strict=True))


LIMITS = {
    Host.GITHUB: Limits(site_size=1000 * _MB),
    Host.GITLAB: Limits(files=200_000, site_size=1000 * _MB, rules=1000, rule_bytes=64_000),
    Host.CLOUDFLARE: Limits(files=20_000, file_size=25 * 2**20),
    Host.CLOUDFLARE_PAID: Limits(files=100_000, file_size=25 * 2**20),
    Host.NETLIFY: Limits(rules=9999),
}

# The paths that each setting governs. Only the first that fits counts, `languages` aside.
_SETTINGS = {
    "[media] tiles = false": re.compile(r"media/[^/]+/[^/]+-iiif/.*"),
    "[media] masters = false": re.compile(r"media/.*-master\.\w+"),
    "[media] largest_size": re.compile(r"media/.*-\d+\.jpg"),
    "downloads = false": re.compile(r"downloads/.*"),
    "pdf = false": re.compile(r"(\w+/)?finding-aid/.*\.pdf"),
}


def limits_of(host: Host) -> Limits:
    return LIMITS.get(host, Limits())


def check_limits(host: Host, files: Iterable[tuple[str, int]]) -> Iterator[Problem]:
    """Yield a warning for each limit that the site nears, and for each file that is too large."""
    limits = limits_of(host)
    if not (limits.files or limits.site_size or limits.file_size):
        return
    sizes = dict(files)
    if limits.files and len(sizes) > limits.files * _NEARLY:
        helpful = _most_helpful(dict.fromkeys(sizes, 1))
        yield TOO_MANY_FILES.at(
            IN_SETTINGS, "host", host.value, count=len(sizes), limit=limits.files, settings=helpful
        )
    if limits.site_size and (total := sum(sizes.values())) > limits.site_size * _NEARLY:
        size, limit, helpful = total // _MB, limits.site_size // _MB, _most_helpful(sizes)
        yield TOO_LARGE.at(
            IN_SETTINGS, "host", host.value, size=size, limit=limit, settings=helpful
        )
    if not limits.file_size:
        return
    for path, size in sorted(sizes.items()):
        if size > limits.file_size:
            yield FILE_TOO_LARGE.at(
                IN_SETTINGS,
                "host",
                path,
                size=-(-size // _MB),
                limit=limits.file_size // _MB,
                settings=_most_helpful({path: size}),
            )


def _most_helpful(weights: Mapping[str, int]) -> str:
    """Return the settings that govern any of these files, the one that governs the most first."""
    saved: Counter[str] = Counter()
    for path, weight in weights.items():
        if path.partition("/")[0] in LANGUAGES:
            saved["languages = []"] += weight
        if setting := next((s for s, paths in _SETTINGS.items() if paths.fullmatch(path)), ""):
            saved[setting] += weight
    ranked = sorted(saved, key=lambda setting: (-saved[setting], setting))
    return "; ".join(ranked) or "host"
