"""The public catalogue in other formats, as downloads and for `legajo export`."""

from collections.abc import Iterator

from legajo.render.edition import Edition
from legajo.render.job import Job


def download_jobs(edition: Edition) -> Iterator[Job]:
    yield from ()
