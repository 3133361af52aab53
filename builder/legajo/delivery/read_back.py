"""Asks the published site for what was withdrawn or replaced, as a reader would."""

import re
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from pathlib import Path
from typing import NamedTuple
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import Request, urlopen
from uuid import uuid4

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.runtime.progress import Tracker
from legajo.version import __version__

STILL_SERVED = ProblemKind(
    "publish-still-served",
    Severity.ERROR,
    N_("This was withdrawn, but anyone can still read it at this address."),
    N_("Empty the host's cache, or remove the file there yourself. Publish again to check."),
)
NOT_SERVED = ProblemKind(
    "publish-not-served",
    Severity.WARNING,
    N_("This address does not give the page that was sent."),
    N_("Check that the site's address leads to that place. Some hosts take a few minutes."),
)
UNREACHABLE = ProblemKind(
    "publish-unchecked",
    Severity.WARNING,
    N_("The site did not answer, so Legajo cannot tell what it serves: {reason}"),
    N_("Check the site's address, and publish again to check."),
)
STALE = ProblemKind(
    "publish-stale",
    Severity.WARNING,
    N_("This address still gives an older copy, which may name what was withdrawn."),
    N_("Empty the host's cache, and publish again to check."),
)
PARTLY_CHECKED = ProblemKind(
    "publish-partly-checked",
    Severity.ADVICE,
    N_("Of {count} withdrawn or replaced addresses, only the first {limit} were asked for."),
    N_("If one of the others matters most, open it in your browser."),
)

_MOST_ASKED, _AT_ONCE = 500, 4
_PATIENCE = 20  # seconds
_LONGEST = 5_000_000  # bytes that are compared
_BUSY = (408, 429)


class ReadBack(NamedTuple):
    problems: list[Problem]
    doubtful: list[str]  # the paths to ask for again next time


def read_back(
    base_url: str, site: Path, fresh: str, paths: Sequence[str], wait: float, tracker: Tracker
) -> ReadBack:
    """Check that each path is served as the site has it; or not at all, if the site lacks it.

    The host has `wait` seconds to show the page `fresh`.
    """
    try:
        is_fresh = _comes_to_serve(base_url, fresh, _start_of(site / fresh), wait, tracker)
        wrong = _wrongly_served(base_url, site, paths[:_MOST_ASKED], tracker)
    except (OSError, HTTPException) as error:
        return ReadBack([UNREACHABLE.at(Origin(), value=base_url, reason=str(error))], list(paths))
    problems = [] if is_fresh else [NOT_SERVED.at(Origin(), value=base_url + fresh)]
    for path in wrong:
        kind = STALE if (site / path).is_file() else STILL_SERVED
        problems.append(kind.at(Origin(), value=base_url + path))
    if len(paths) > _MOST_ASKED:
        problems.append(PARTLY_CHECKED.at(Origin(), count=len(paths), limit=_MOST_ASKED))
    return ReadBack(problems, [*wrong, *paths[_MOST_ASKED:]] if is_fresh else list(paths))


def _comes_to_serve(base_url: str, path: str, page: bytes, wait: float, tracker: Tracker) -> bool:
    deadline = time.monotonic() + wait
    while not _is_same(_fetch(base_url, path), page):
        if time.monotonic() >= deadline:
            return False
        tracker.stop_if_cancelled()
        time.sleep(2)
    return True


def _wrongly_served(base_url: str, site: Path, paths: Sequence[str], tracker: Tracker) -> list[str]:
    if not paths:
        return []
    # Some hosts answer for a missing file with a page, as if it were there.
    stand_ins = [_start_of(site / name) for name in ("404.html", "index.html")]
    stand_ins += filter(None, [_fetch(base_url, f"unit/00/{uuid4().hex}.html")])

    def is_wrong(path: str) -> bool:
        answer = _fetch(base_url, path)
        own = [_start_of(site / path)] if (site / path).is_file() else []
        return answer is not None and not any(_is_same(answer, e) for e in (*own, *stand_ins))

    wrong, pool = [], ThreadPoolExecutor(_AT_ONCE)
    try:
        for done, is_so in enumerate(pool.map(is_wrong, paths), 1):
            tracker.advance(done, len(paths))
            wrong += [paths[done - 1]] if is_so else []
    finally:
        pool.shutdown(cancel_futures=True)
    return wrong


def _start_of(file: Path) -> bytes:
    with file.open("rb") as stream:
        return stream.read(_LONGEST)


def _is_same(answer: bytes | None, page: bytes) -> bool:
    """Compare two files; pages by the words of their main part, as hosts rewrite markup."""

    def words_of(content: bytes) -> bytes:
        main = content.partition(b"<main")[2].partition(b"</main>")[0]
        return b"".join(re.sub(rb"<[^>]*>", b"", b"<" + main).split()) if main else content

    return answer is not None and words_of(answer) == words_of(page)


def _fetch(base_url: str, path: str) -> bytes | None:
    """Return what is served; `None` if nothing is. It takes a cache's copy, as a reader would."""
    request = Request(base_url + quote(path), headers={"User-Agent": f"Legajo/{__version__}"})
    try:
        with urlopen(request, timeout=_PATIENCE) as response:
            return bytes(response.read(_LONGEST))
    except HTTPError as error:
        if error.code >= 500 or error.code in _BUSY:
            raise
        return None
