"""Asks the published site for a new page and for the withdrawn ones, as a reader would."""

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from pathlib import Path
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
PARTLY_CHECKED = ProblemKind(
    "publish-partly-checked",
    Severity.ADVICE,
    N_("Of {count} withdrawn addresses, only the first {limit} were asked for."),
    N_("If one of the others matters most, open it in your browser."),
)

_MOST_ASKED, _AT_ONCE = 500, 4
_PATIENCE, _PAUSE = 20, 5  # seconds
_LONGEST = 20_000_000  # bytes read of an answer
_BUSY = (408, 429)


def read_back(
    base_url: str, site: Path, fresh: str, withdrawn: Sequence[str], wait: float, tracker: Tracker
) -> list[Problem]:
    """Return what is wrong with the served site. It has `wait` seconds to show the `fresh` page."""
    try:
        deadline, page = time.monotonic() + wait, (site / fresh).read_bytes()
        while not (is_fresh := _is_same(_fetch(base_url, fresh), page)):
            if time.monotonic() >= deadline:
                break
            for _ in range(_PAUSE):
                tracker.stop_if_cancelled()
                time.sleep(1)
        problems = [] if is_fresh else [NOT_SERVED.at(Origin(), value=base_url + fresh)]
        problems += _still_served(base_url, site, withdrawn[:_MOST_ASKED], tracker)
    except (OSError, HTTPException) as error:
        return [UNREACHABLE.at(Origin(), value=base_url, reason=str(error))]
    if len(withdrawn) > _MOST_ASKED:
        problems.append(PARTLY_CHECKED.at(Origin(), count=len(withdrawn), limit=_MOST_ASKED))
    return problems


def _still_served(
    base_url: str, site: Path, paths: Sequence[str], tracker: Tracker
) -> Iterator[Problem]:
    if not paths:
        return
    # Some hosts answer for a missing file with a page, as if it were there.
    stand_ins = [(site / name).read_bytes() for name in ("404.html", "index.html")]
    stand_ins += filter(None, [_fetch(base_url, f"unit/00/{uuid4().hex}.html")])
    pool = ThreadPoolExecutor(_AT_ONCE)
    try:
        answers = pool.map(lambda path: _fetch(base_url, path), paths)
        for done, (path, answer) in enumerate(zip(paths, answers, strict=True), 1):
            tracker.advance(done, len(paths))
            if answer is not None and not any(_is_same(answer, each) for each in stand_ins):
                yield STILL_SERVED.at(Origin(), value=base_url + path)
    finally:
        pool.shutdown(cancel_futures=True)


def _is_same(answer: bytes | None, page: bytes) -> bool:
    """Compare two pages by their main part, where they have one: a host may add its scripts."""

    def main_of(content: bytes) -> bytes:
        return content.partition(b"<main")[2].partition(b"</main>")[0] or content

    return answer is not None and main_of(answer) == main_of(page)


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
