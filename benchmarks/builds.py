"""Legajo's builds of one archive, each a fresh process."""

import os
import re
import sys
from functools import cached_property
from pathlib import Path

from benchmarks import inputs
from benchmarks.measure import Measure, cleared, measure

LEAN = 'language = "en"\npdf = false\ndownloads = false\n'
EVERYTHING = 'language = "en"\nbase_url = "https://example.org/"\ncontact.email = "a@example.org"\n'


class Archive:
    """An archive's folder, with a site and a cache of its own."""

    def __init__(self, root: Path) -> None:
        self._root, self.site, self._cache = root, root / "site", root / "cache"
        self._edits = 0

    @cached_property
    def jsonl(self) -> Path:
        """The file of its units as JSON Lines, exported at the first use."""
        path = self._root.with_suffix(".jsonl")
        self._run("export", "jsonl", self._root, "-o", path)
        return path

    def cold(self, settings: str) -> Measure:
        """Measure a build with these settings, and with no site, cache or ledger."""
        (self._root / "legajo.toml").write_text(settings)
        for name in ("permalinks.tsv", "columns.tsv"):
            (self._root / name).unlink(missing_ok=True)
        cleared(self.site, self._cache)
        return self._build()

    def rebuild(self, *, after_edit: bool = False) -> Measure:
        """Measure a further build, and count the files that it writes."""
        before = self._stamps()
        if after_edit:
            self._edits += 1
            inputs.edit_one_title(self._root, self._edits)
        cleared()
        result, after = self._build(), self._stamps()
        return result._replace(written=f"{len(after - before)} of {len(after)}")

    def _build(self) -> Measure:
        result = self._run("build", self._root, "--timings")
        stages = re.findall(r"(\w+) (\d+\.\d+)", result.output.partition("Stages:")[2])
        return result._replace(stages={name: float(seconds) for name, seconds in stages})

    def _run(self, *arguments: str | Path) -> Measure:
        # An installed copy has its bytecode, so this one may keep its own.
        usual = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
        command = [sys.executable, "-m", "legajo", *arguments]
        return measure(command, usual | {"LEGAJO_CACHE": str(self._cache)})

    def _stamps(self) -> set[tuple[Path, int]]:
        return {(path, path.stat().st_mtime_ns) for path in self.site.rglob("*") if path.is_file()}
