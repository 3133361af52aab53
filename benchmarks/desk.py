"""How long the desk's screens take on a large archive, while it is being read and afterwards.

Run: python -m benchmarks.desk ARCHIVE
"""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from time import perf_counter

from playwright.sync_api import Page, sync_playwright

from dev import system_browser

_SCREENS = ("archive", "files", "columns", "questions", "public", "public?q=letters", "publish")


@contextmanager
def desk_page(archive: Path) -> Iterator[Page]:
    """Provide a browser's page on the desk of an archive, with an empty cache."""
    command = [sys.executable, "-m", "legajo", "desk", str(archive), "--no-browser"]
    with tempfile.TemporaryDirectory() as cache, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=system_browser())
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        environment = {**os.environ, "LEGAJO_CACHE": cache}
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as desk:
            assert desk.stdout
            address = re.findall(r"http://\S+/", desk.stdout.readline())[0]
            try:
                page.goto(address)
                yield page
            finally:
                page.request.post(f"{address}home/quit")


def _seconds_to_show(page: Page) -> list[float]:
    seconds, base = [], page.url.rpartition("/")[0]
    for screen in _SCREENS:
        began = perf_counter()
        page.goto(f"{base}/{screen}")
        seconds.append(perf_counter() - began)
    return seconds


def main(archive: str) -> None:
    with desk_page(Path(archive)) as page:
        began, busy = perf_counter(), list[float]()
        while page.get_attribute("#live", "aria-busy") == "true":
            busy += _seconds_to_show(page)
            page.wait_for_timeout(1000)
        print(f"First reading: {perf_counter() - began:.0f} s")
        idle = [each for _ in range(3) for each in _seconds_to_show(page)]
    for name, seconds in (("While reading", busy), ("Afterwards", idle)):
        print(f"{name}: median {median(seconds):.2f} s, longest {max(seconds):.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
