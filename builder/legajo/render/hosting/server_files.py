"""The files that Netlify, Cloudflare, GitLab, GitHub and Apache read. Each ignores the others'."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from urllib.parse import quote, unquote, urlsplit

from legajo.archive.settings.schema import Host, Settings
from legajo.render.hosting.limits import limits_of
from legajo.render.hosting.redirects import Move
from legajo.render.output import File
from legajo.runtime.jobs import Job

_SHARED_FOLDERS = ("iiif", "media")  # viewers on other sites load these
_LONGEST_RULE = 1000  # Cloudflare's


def base_path(base_url: str) -> str:
    """Return the path of the site on its host, such as `/archive/`.

    Without a base URL the root is assumed. If the site is elsewhere no rule matches, and the pages
    redirect instead.
    """
    return quote(unquote(urlsplit(base_url).path)) or "/"


def server_job(settings: Settings, moves: Sequence[Move]) -> Job:
    """Return the job for the servers' files, with as many of the moves as the host takes."""
    kept = tuple(moves[: limits_of(settings.host).rules])
    return Job(server_files, (base_path(settings.base_url), settings.host, kept))


def server_files(base: str, host: Host, moves: tuple[Move, ...]) -> Iterator[File]:
    """Yield `_headers`, `.htaccess`, `.nojekyll` and, if anything has moved, `_redirects`."""
    headers = [
        f"{base}{folder}/*\n  Access-Control-Allow-Origin: *\n" for folder in _SHARED_FOLDERS
    ]
    yield File("_headers", "".join(headers).encode())
    yield File(".htaccess", "".join(f"{line}\n" for line in _htaccess(base, moves)).encode())
    yield File(".nojekyll", b"")
    if moves:
        yield File("_redirects", "".join(_rules(base, host, moves)).encode())


def _rules(base: str, host: Host, moves: tuple[Move, ...]) -> list[str]:
    """Return the lines of `_redirects` that fit within the host's limits."""
    # Netlify prefers a page to a rule unless the rule is forced; the others reject the "!".
    status = "301!" if host == Host.NETLIFY else "301"
    lines = [f"{base}{quote(old, '/~=@,')} {base}{new} {status}\n" for old, new in moves]
    lines = [line for line in lines if len(line) <= _LONGEST_RULE]
    if room := limits_of(host).rule_bytes:
        return lines[: sum(size <= room for size in accumulate(map(len, lines)))]
    return lines


def _htaccess(base: str, moves: tuple[Move, ...]) -> Iterator[str]:
    """Yield the lines of Apache's `.htaccess`.

    Only what `AllowOverride FileInfo` permits, and each module only if it is there.
    """
    yield f"ErrorDocument 404 {base}404.html"
    yield "<IfModule mod_headers.c>"
    yield "<IfModule mod_setenvif.c>"
    yield f"SetEnvIf Request_URI /({'|'.join(_SHARED_FOLDERS)})/ LEGAJO_SHARED"
    yield 'Header set Access-Control-Allow-Origin "*" env=LEGAJO_SHARED'
    yield "</IfModule>"
    yield "</IfModule>"
    # RedirectMatch would escape the escapes of such a base again.
    if moves and "%" not in base:
        yield "<IfModule mod_alias.c>"
        for old, new in moves:
            yield f"RedirectMatch 301 ^{re.escape(base + old)}/?$ {base}{new}"
        yield "</IfModule>"
