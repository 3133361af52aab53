"""`legajo export`: the public catalogue in another format."""

from collections.abc import Callable, Iterable
from pathlib import Path

from legajo.pipeline import Options, running, survey
from legajo.render.exports.jsonl import jsonl
from legajo.report.outcome import Outcome

FORMATS = {"jsonl": jsonl}


def export(
    name: str, folder: Path, write: Callable[[Iterable[bytes]], None], options: Options
) -> Outcome:
    """`write` is called only when there is no error."""
    with running(folder, options) as run:
        settings = run.settings()
        screening = survey(run, settings)
        if run.may_publish:
            write(FORMATS[name](screening.public, run.address(screening), settings.base_url))
    return run.outcome
