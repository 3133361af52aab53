"""How often a search finds the unit that its query was made from: ours, and SQLite's BM25."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

from benchmarks.inputs import Unit, units_in
from benchmarks.known_items import KnownItem, Queries, text_of
from benchmarks.searching import FINISHED, opened

_OF_EACH_KIND = 60
_FIRST_TEN = """async (query) => {
  const list = document.querySelector("#results");
  const finished = new Promise((resolve) => {
    const observer = new MutationObserver(() => list.ariaBusy === "false" && resolve());
    observer.observe(list, { attributes: true });
  });
  history.replaceState(null, "", `?${new URLSearchParams({ q: query })}`);
  dispatchEvent(new PopStateEvent("popstate"));
  await finished;
  return [...list.querySelectorAll("a")].slice(0, 10).map((link) => link.getAttribute("href"));
}"""


def first_ten(site: Path, queries: Sequence[str]) -> list[list[str]]:
    """Return the URLs of each query's first ten hits."""
    with opened(site) as (browser, address, _):
        page = browser.new_page()
        page.goto(f"{address}search.html")
        page.wait_for_selector(FINISHED, state="attached")
        return [[u.partition("#")[0] for u in page.evaluate(_FIRST_TEN, q)] for q in queries]


def first_ten_by_sqlite(units: Sequence[Unit], queries: Sequence[str]) -> list[list[str]]:
    """Return the same by FTS5: any of the words, with Porter's stems, and titles weighted by 3."""
    database = sqlite3.connect(":memory:")
    database.execute(
        "CREATE VIRTUAL TABLE u USING fts5(title, text, url UNINDEXED, tokenize=porter)"
    )
    rows = ((unit["title"], text_of(unit), unit["url"]) for unit in units)
    database.executemany("INSERT INTO u VALUES (?, ?, ?)", rows)
    select = "SELECT url FROM u WHERE u MATCH ? ORDER BY bm25(u, 3, 1) LIMIT 10"
    matches = (
        " OR ".join(f'"{w}"' for w in re.findall(r"\w+", query)) or '""' for query in queries
    )
    return [[url for (url,) in database.execute(select, (match,))] for match in matches]


def print_relevance(site: Path, jsonl: Path, language: str) -> list[KnownItem]:
    """Print a table of each kind of query, and return those that Legajo missed."""
    units = list(units_in(jsonl))
    items = list(Queries(units, language).of_each_kind(_OF_EACH_KIND))
    queries = [item.query for item in items]
    ours, theirs = first_ten(site, queries), first_ten_by_sqlite(units, queries)
    ranks: dict[str, list[list[float]]] = defaultdict(list)
    for item, *answers in zip(items, ours, theirs, strict=True):
        ranks[item.kind].append(
            [1 / (a.index(item.url) + 1) if item.url in a else 0 for a in answers]
        )
    print(f"\n| {len(units)} units, {language} | Queries | In the first ten | FTS5 | MRR | FTS5 |")
    print("|---|---|---|---|---|---|")
    for kind, pairs in ranks.items():
        sides = list(zip(*pairs, strict=True))
        cells = [f"{mean(map(bool, side)):.0%}" for side in sides] + [
            f"{mean(s):.2f}" for s in sides
        ]
        print(f"| {kind} | {len(pairs)} | {' | '.join(cells)} |", flush=True)
    return [item for item, found in zip(items, ours, strict=True) if item.url not in found]
