"""Times `serve --quick` in Chromium: to the first page, and from an edit to the reloaded page."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks import inputs
from benchmarks.builds import EVERYTHING
from benchmarks.measure import Measure, cleared
from dev import system_browser

_EDITS = 3


def first_page_and_edit(root: Path) -> tuple[Measure, Measure]:
    """Start a preview with no cache, and return both times; the second is a median of edits."""
    cache = root / "preview-cache"
    (root / "legajo.toml").write_text(EVERYTHING)
    cleared(cache)
    command = [sys.executable, "-m", "legajo", "serve", str(root), "--quick", "--port", "0"]
    environment = os.environ | {"LEGAJO_CACHE": str(cache), "PYTHONDONTWRITEBYTECODE": ""}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=system_browser()).new_page()
        start = time.perf_counter()
        server = subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, encoding="utf-8"
        )
        try:
            addresses = (re.search(r"http://127\S+/", line) for line in server.stdout or ())
            address = next(filter(None, addresses))[0]
            page.goto(address)
            first, edits = time.perf_counter() - start, []
            for number in range(_EDITS):
                page.wait_for_timeout(2000)
                with page.expect_event("load"):
                    edited = inputs.edit_one_title(root, number)
                    start = time.perf_counter()
                edits.append(time.perf_counter() - start)
            if edited not in page.request.get(f"{address}downloads/catalogue.jsonl").body():
                raise SystemExit("The preview does not have the last edit")
        finally:
            server.terminate()
            server.communicate()
    return Measure(first, 0), Measure(median(edits), 0)
