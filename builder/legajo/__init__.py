"""Legajo publishes an archive's descriptions as a static website.

`build` and `check` are the whole public API; every submodule is private.
"""

from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any

from legajo.version import __version__

__all__ = ["__version__", "build", "check"]


def build(
    folder: str | PathLike[str] = ".",
    *,
    out: str | PathLike[str] | None = None,
    base_url: str | None = None,
    strict: bool = False,
    keep_going: bool = False,
    allow_removals: bool = False,
    today: date | None = None,
) -> dict[str, Any]:
    """Do what `legajo build` does. Returns the report that `legajo check --format json` prints.

    Workers are started by `spawn`: in a script, call it under `if __name__ == "__main__":`.
    """
    # Imported here so that a worker loads only the stage that its job needs.
    from legajo import pipeline
    from legajo.report.as_json import as_json

    options = pipeline.Options(
        base_url=base_url,
        strict=strict,
        keep_going=keep_going,
        allow_removals=allow_removals,
        today=today,
    )
    return as_json(pipeline.build(Path(folder), Path(out) if out else None, options))


def check(
    folder: str | PathLike[str] = ".", *, strict: bool = False, today: date | None = None
) -> dict[str, Any]:
    """Do what `legajo check --format json` does, and return its report."""
    from legajo import pipeline
    from legajo.report.as_json import as_json

    return as_json(pipeline.check(Path(folder), pipeline.Options(strict=strict, today=today)))
