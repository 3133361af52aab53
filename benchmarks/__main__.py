"""Measures Legajo against Hugo and Pagefind, and prints a table.

Run: python dev.py benchmark FOLDER_OF_FINDING_AIDS [--runs N] [--only PART ...]
"""

import argparse
import tempfile
from collections import defaultdict
from pathlib import Path
from urllib.parse import quote

from benchmarks import baseline, inputs, preview, relevance, searching
from benchmarks.builds import EVERYTHING, LEAN, Archive
from benchmarks.measure import Measure, typical

PARTS = ("lean", "full", "small", "preview", "table", "marc", "search", "relevance", "tenfold")
_SMALL = 38
# What each cold build is compared with. A rebuild is compared with its own cold build.
_AGAINST = {
    "lean": "baseline",
    "full": "baseline",
    "small": "small baseline",
    "preview": "small baseline",
    "preview, one edit": "small baseline",
    "table": "full",
    "marc": "full",
    "tenfold": "full",
}


class Bench:
    """The archives under test, and the measures taken of them so far."""

    def __init__(self, files: list[Path], scratch: Path) -> None:
        self._files, self._scratch = files, scratch
        self._results: dict[str, list[Measure]] = defaultdict(list)
        self._archives = {
            "full": Archive(inputs.archive_of(files, scratch / "full")),
            "small": Archive(inputs.archive_of(files[:_SMALL], scratch / "small")),
        }
        self._archives["lean"] = self._archives["full"]
        inputs.archive_of(files[:_SMALL], scratch / "preview")

    def take(self, name: str) -> None:
        """Measure one run of a baseline, of a preview, or of a cold build with its rebuilds."""
        if name.endswith("baseline"):
            units = self._archives["small" if name.startswith("small") else "full"].jsonl
            self._record(name, baseline.run(units, self._scratch / name))
            return
        if name == "preview":
            first, edit = preview.first_page_and_edit(self._scratch / name)
            self._record(name, first)
            self._record(f"{name}, one edit", edit)
            return
        archive = self._archive(name)
        self._record(name, archive.cold(LEAN if name == "lean" else EVERYTHING))
        if name not in ("lean", "tenfold"):
            self._record(f"{name}, no change", archive.rebuild())
            for _ in range(2):
                self._record(f"{name}, one edit", archive.rebuild(after_edit=True))

    def _archive(self, name: str) -> Archive:
        if name not in self._archives:
            folder, full = self._scratch / name, self._archives["full"]
            if name == "tenfold":
                inputs.archive_of(self._files, folder, 10)
            else:
                (inputs.as_one_table if name == "table" else inputs.as_one_marc_file)(
                    full.jsonl, folder
                )
            self._archives[name] = Archive(folder)
        return self._archives[name]

    def _record(self, name: str, result: Measure) -> None:
        self._results[name].append(result)
        print(f"{name}: {result.seconds:.1f} s, {result.megabytes:.0f} MB", flush=True)

    def print_table(self) -> None:
        print("\n| Measure | Median | Range | Ratio | Peak memory | Files written | Stages |")
        print("|---|---|---|---|---|---|---|")
        for name, runs in self._results.items():
            other = _AGAINST.get(name) or name.rpartition(",")[0]
            own, times = typical(runs), [each.seconds for each in runs]
            cells = (
                name,
                f"{own.seconds:.1f} s",
                f"{min(times):.1f} to {max(times):.1f}",
                other and f"{own.seconds / typical(self._results[other]).seconds:.3f} × {other}",
                f"{own.megabytes:.0f} MB" if own.megabytes else "",
                own.written,
                ", ".join(f"{stage} {seconds:.1f}" for stage, seconds in own.stages.items()),
            )
            print(f"| {' | '.join(cells)} |", flush=True)

    def search(self) -> None:
        """Print the bytes that searches download, and the times of warm searches."""
        for name in ("small", "full"):
            archive = self._archives[name]
            if not archive.site.exists():
                archive.cold(LEAN)
            fonds = searching.largest_fonds(archive.jsonl)["url"]
            queries = {
                "a word": [f"q={word}" for word in searching.WORDS],
                "a word in the largest fonds": [f"q={w}&in={fonds}" for w in searching.WORDS[:2]],
                "a code": [f"q={quote(searching.first_code(archive.jsonl))}"],
            }
            for kind, size in searching.kilobytes(archive.site, queries).items():
                print(f"{name}: bytes for {kind}: {size:.0f} kB", flush=True)
        single = self._scratch / "single index"
        baseline.run(archive.jsonl, single, sortable=True)
        for kind, time in searching.warm_milliseconds(archive.site, single / "public").items():
            print(f"Warm search, {kind}: {time:.0f} ms", flush=True)

    def known_items(self, spanish: Path | None) -> None:
        """Print how often searches find their unit: in the small archive, and in a Spanish file."""
        archives = {"en": self._archives["small"]}
        if spanish:
            archives["es"] = Archive(inputs.archive_of([spanish], self._scratch / "spanish"))
        for language, archive in archives.items():
            archive.cold(LEAN.replace('"en"', f'"{language}"'))
            relevance.print_relevance(archive.site, archive.jsonl, language)


def _with_references(name: str) -> list[str]:
    """Return a part's name after those of the parts that it is compared with."""
    return [*_with_references(_AGAINST[name]), name] if name in _AGAINST else [name]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--runs", type=int, default=3, help="of each kind; tenfold runs once")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS[:-1])
    parser.add_argument("--spanish", type=Path, help="a file of records, for `relevance`")
    options = parser.parse_args()
    chosen = [part for part in _AGAINST if part in options.only]
    names = dict.fromkeys(name for part in chosen for name in _with_references(part))
    with tempfile.TemporaryDirectory(prefix="legajo-benchmark-") as scratch:
        bench = Bench(sorted(options.folder.glob("*.xml")), Path(scratch))
        # Every kind has its turn in each round, so a machine that slows down slows them all.
        for _ in range(options.runs):
            for name in names:
                if name != "tenfold":
                    bench.take(name)
        if "search" in options.only:
            bench.search()
        if "relevance" in options.only:
            bench.known_items(options.spanish)
        try:
            if "tenfold" in names:
                bench.take("tenfold")
        finally:
            bench.print_table()


if __name__ == "__main__":
    main()
