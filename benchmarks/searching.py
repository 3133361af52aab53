"""Bytes to the first results, and the time of a warm search, in Chromium."""

import gzip
import threading
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from itertools import product
from pathlib import Path
from statistics import median
from typing import Any

from playwright.sync_api import Browser, sync_playwright

from benchmarks.inputs import Unit, units_in
from dev import system_browser

WORDS = ("music", "letters", "photographs", "correspondence")
FINISHED = "#results[aria-busy=false]"

# From the click to the first page of results, and the longest time that the page was blocked.
_OURS = """async ([word, sort]) => {
  const list = document.querySelector("#results");
  let blocked = 0;
  new PerformanceObserver((seen) => {
    blocked = Math.max(blocked, ...seen.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const finished = new Promise((resolve) => {
    const observer = new MutationObserver(() => list.ariaBusy === "false" && resolve());
    observer.observe(list, { attributes: true });
  });
  const start = performance.now();
  history.pushState(null, "", `?q=${word}${sort}`);
  dispatchEvent(new PopStateEvent("popstate"));
  await finished;
  const time = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 50));
  return [time, list.children.length, blocked];
}"""
_SINGLE_INDEX = """async ([word, options]) => {
  const pagefind = await import("/pagefind/pagefind.js");
  const start = performance.now();
  const { results } = await pagefind.search(word, options);
  await Promise.all(results.slice(0, 20).map((result) => result.data()));
  return [performance.now() - start, results.length];
}"""
# Each kind of query, as we take it and as Pagefind does.
_QUERIES: dict[str, tuple[str, object]] = {
    "plain": ("", {}),
    "sorted": ("&sort=date", {"sort": {"date": "asc"}}),
    "filtered": ("&level=File", {"filters": {"level": "file"}}),
}


class _Counting(SimpleHTTPRequestHandler):
    """A handler that notes the size of each file that it sends, gzipped if that is smaller."""

    sent: list[int]

    def __init__(self, sent: list[int], *arguments: Any, **options: Any) -> None:
        self.sent = sent
        super().__init__(*arguments, **options)

    def copyfile(self, source: Any, outputfile: Any) -> None:
        content = source.read()
        self.sent.append(min(len(content), len(gzip.compress(content, 6))))
        outputfile.write(content)

    def log_message(self, format: str, *args: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 256


@contextmanager
def _served(site: Path, sent: list[int]) -> Iterator[str]:
    with _Server(("127.0.0.1", 0), partial(_Counting, sent, directory=str(site))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@contextmanager
def opened(site: Path) -> Iterator[tuple[Browser, str, list[int]]]:
    sent: list[int] = []
    with _served(site, sent) as address, sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_browser()), address, sent


def kilobytes(site: Path, queries: dict[str, list[str]]) -> dict[str, float]:
    """Return, for each kind of query, the most that one cost a new reader, text gzipped."""
    found = dict.fromkeys(queries, 0.0)
    with opened(site) as (browser, address, sent):
        for kind, each in queries.items():
            for query in each:
                sent.clear()
                with browser.new_context() as context:
                    page = context.new_page()
                    page.goto(f"{address}search.html?{query}")
                    page.wait_for_selector(f"{FINISHED} li")
                    found[kind] = max(found[kind], sum(sent) / 1000)
    return found


def warm_milliseconds(site: Path, single_index: Path) -> dict[str, float]:
    """Return the median time of each kind of search, ours and with Pagefind's single index.

    The words are searched in turn. The first round is not counted.
    """
    (single_index / "blank.html").write_text('<html lang="en"></html>')
    times: dict[str, list[float]] = defaultdict(list)
    blocked = 0.0
    with opened(site) as (browser, address, _), _served(single_index, []) as single_address:
        ours, theirs = browser.new_page(), browser.new_page()
        ours.goto(f"{address}search.html?q=first")
        ours.wait_for_selector(FINISHED, state="attached")
        theirs.goto(f"{single_address}blank.html")
        for (kind, (state, options)), round_, word in product(_QUERIES.items(), range(6), WORDS):
            own, shown, task = ours.evaluate(_OURS, [word, state])
            single, found = theirs.evaluate(_SINGLE_INDEX, [word, options])
            if not (shown and found):
                raise SystemExit(f"The {kind} search for {word} found nothing.")
            blocked = max(blocked, task)
            if round_:
                times[kind].append(own)
                times[f"{kind}, Pagefind's single index"].append(single)
    return {**{kind: median(each) for kind, each in times.items()}, "longest task": blocked}


def first_code(jsonl: Path) -> str:
    return str(next(unit["reference"] for unit in units_in(jsonl) if unit["reference"]))


def largest_fonds(jsonl: Path) -> Unit:
    ((url, _),) = Counter(unit["fonds"] for unit in units_in(jsonl)).most_common(1)
    return next(unit for unit in units_in(jsonl) if unit["url"] == url)
