"""The public functions. They import the pipeline late, so that a worker need not load it all."""

from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any


def build(
    folder: str | PathLike[str] = ".",
    *,
    out: str | PathLike[str] | None = None,
    base_url: str | None = None,
    strict: bool = False,
    keep_going: bool = False,
    allow_removals: bool = False,
    today: date | None = None,
    jobs: int | None = None,
) -> dict[str, Any]:
    """Do what `legajo build` does. Returns the report that `legajo check --format json` prints.

    Workers are started by `spawn`: in a script, call it under `if __name__ == "__main__":`.
    """
    from legajo import pipeline
    from legajo.report.as_json import as_json
    from legajo.run.options import Options

    options = Options(
        base_url=base_url,
        strict=strict,
        keep_going=keep_going,
        allow_removals=allow_removals,
        today=today,
        jobs=jobs,
    )
    return as_json(pipeline.build(Path(folder), Path(out) if out else None, options))


def check(
    folder: str | PathLike[str] = ".",
    *,
    out: str | PathLike[str] | None = None,
    strict: bool = False,
    allow_removals: bool = False,
    today: date | None = None,
    jobs: int | None = None,
) -> dict[str, Any]:
    """Do what `legajo check --format json` does, and return its report."""
    from legajo import pipeline
    from legajo.report.as_json import as_json
    from legajo.run.options import Options

    options = Options(strict=strict, allow_removals=allow_removals, today=today, jobs=jobs)
    return as_json(pipeline.check(Path(folder), Path(out) if out else None, options))
