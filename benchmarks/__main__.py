"""Measures Legajo against Hugo and Pagefind, and prints a table.

Run: python dev.py benchmark FOLDER_OF_FINDING_AIDS [--runs N] [--only PART ...]
"""

import argparse
import os
import shutil
import sys
import tempfile
from functools import cached_property
from pathlib import Path
from urllib.parse import quote

from benchmarks import baseline, inputs, searching
from benchmarks.measure import Measure, measure, typical

PARTS = ("lean", "full", "search", "small", "table", "marc", "tenfold")
_LEGAJO = (sys.executable, "-m", "legajo")
_SMALL = 38
_LEAN = 'language = "en"\npdf = false\ndownloads = false\n'
_FULL = 'language = "en"\nbase_url = "https://example.org/"\n[contact]\nemail = "a@example.org"\n'


def row(name: str, result: Measure, against: Measure | None = None, label: str = "") -> None:
    ratio = f"{result.seconds / against.seconds:.2f} × {label}" if against else ""
    stages = (
        result.output.rpartition("Stages: ")[2].strip().splitlines()[0] if result.output else ""
    )
    print(
        f"| {name} | {result.seconds:.1f} s | {ratio} | {result.megabytes:.0f} MB | {stages} |",
        flush=True,
    )


class Bench:
    def __init__(self, files: list[Path], scratch: Path, runs: int) -> None:
        self.files, self.scratch, self.runs = files, scratch, runs
        self.environment = {**os.environ, "LEGAJO_CACHE": str(scratch / "cache")}

    @cached_property
    def root(self) -> Path:
        return inputs.archive_of(self.files, self.scratch / "archive")

    @cached_property
    def jsonl(self) -> Path:
        measure(
            [*_LEGAJO, "export", "jsonl", self.root, "-o", self.scratch / "units.jsonl"],
            self.environment,
        )
        return self.scratch / "units.jsonl"

    @cached_property
    def baseline(self) -> Measure:
        baseline.prepare(self.jsonl, self.scratch / "hugo")
        result = typical([baseline.run(self.scratch / "hugo") for _ in range(self.runs)])
        row(f"Baseline, {len(self.files)} files", result)
        return result

    @cached_property
    def lean(self) -> Measure:
        result = self.cold(self.root, _LEAN)
        row("Pages and search: cold", result, self.baseline, "baseline")
        return result

    @cached_property
    def full(self) -> Measure:
        return self.all_on("Everything on", self.root, self.baseline, "baseline")

    def build(self, root: Path) -> Measure:
        return measure([*_LEGAJO, "build", root, "--timings"], self.environment)

    def cold(self, root: Path, settings: str, runs: int = 0) -> Measure:
        (root / "legajo.toml").write_text(settings)
        results = []
        for _ in range(runs or self.runs):
            for folder in (root / "site", self.scratch / "cache"):
                shutil.rmtree(folder, ignore_errors=True)
            (root / "permalinks.tsv").unlink(missing_ok=True)
            results.append(self.build(root))
        return typical(results)

    def all_on(self, name: str, root: Path, against: Measure, label: str) -> Measure:
        cold = self.cold(root, _FULL)
        row(f"{name}: cold", cold, against, label)
        before = _stamps(root / "site")
        unchanged = typical([self.build(root) for _ in range(3)])
        row(
            f"{name}: no change, {len(_stamps(root / 'site') - before)} files written",
            unchanged,
            cold,
            "cold",
        )
        edits = []
        for round_ in range(3):
            before = _stamps(root / "site")
            inputs.edit_one_title(root, round_)
            edits.append(self.build(root))
        after = _stamps(root / "site")
        row(
            f"{name}: one edit, {len(after - before)} of {len(after)} files written",
            typical(edits),
            cold,
            "cold",
        )
        return cold

    def search(self, *, with_times: bool) -> None:
        if not (self.root / "site").exists():
            self.cold(self.root, _LEAN, 1)
        fonds = searching.largest_fonds(self.jsonl)
        queries = {
            "a word": [f"q={word}" for word in searching.WORDS],
            "a word in the largest fonds": [
                f"q={word}&in={fonds['url']}" for word in searching.WORDS[:2]
            ],
            "a code": [f"q={quote(searching.first_code(self.jsonl))}"],
        }
        for kind, size in searching.kilobytes(self.root / "site", queries).items():
            print(
                f"| {len(self.files)} files: bytes for {kind} | {size:.0f} kB | | | |", flush=True
            )
        if with_times and self.baseline:
            for kind, time in searching.warm_milliseconds(
                self.root / "site", self.scratch / "hugo/public"
            ).items():
                print(f"| Warm search, {kind} | {time:.0f} ms | | | |", flush=True)

    def run(self, part: str) -> None:
        folder = self.scratch / part
        if part == "lean":
            _ = self.lean
        elif part == "full":
            _ = self.full
        elif part == "search":
            self.search(with_times=True)
        elif part == "small":
            small = Bench(self.files[:_SMALL], folder, self.runs)
            small.all_on(f"{_SMALL} files", small.root, small.baseline, "baseline")
            small.search(with_times=False)
        elif part == "table":
            self.all_on(
                "One table", inputs.as_one_table(self.jsonl, folder), self.full, "the finding aids"
            )
        elif part == "marc":
            self.all_on(
                "One MARC file",
                inputs.as_one_marc_file(self.jsonl, folder),
                self.full,
                "the finding aids",
            )
        else:
            once = self.lean
            row(
                "Tenfold, pages and search: cold",
                self.cold(inputs.archive_of(self.files, folder, 10), _LEAN, 1),
                once,
                "once",
            )
        shutil.rmtree(folder, ignore_errors=True)


def _stamps(site: Path) -> set[tuple[Path, int]]:
    return {(path, path.stat().st_mtime_ns) for path in site.rglob("*") if path.is_file()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--runs", type=int, default=3, help="cold builds of each kind")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS[:-1])
    options = parser.parse_args()
    print("| Measure | Median | Ratio | Peak memory | Stages |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="legajo-benchmark-") as scratch:
        bench = Bench(sorted(options.folder.glob("*.xml")), Path(scratch), options.runs)
        for part in options.only:
            bench.run(part)


if __name__ == "__main__":
    main()
