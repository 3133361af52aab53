"""`legajo export`: the public catalogue in another format."""

from collections.abc import Callable, Iterable
from pathlib import Path

from legajo.pipeline import Options, running, survey
from legajo.render.catalogue import Catalogue
from legajo.render.exports.jsonl import json_lines
from legajo.render.exports.listing import listing
from legajo.report.outcome import Outcome

FORMATS = {"jsonl": json_lines}


def export(
    name: str, folder: Path, write: Callable[[Iterable[bytes]], None], options: Options
) -> Outcome:
    """`write` is called only when there is no error."""
    with running(folder, options) as run:
        settings = run.settings()
        screening = survey(run, settings)
        if run.may_publish:
            cards = Catalogue(screening.public, run.address(screening), {}, settings.language).cards
            write(
                FORMATS[name](
                    (listing(cards[n]) for n in screening.public.nodes), settings.base_url
                )
            )
    return run.outcome
