"""Finding aids as PDF."""

from collections.abc import Iterator

from legajo.render.edition import Edition
from legajo.render.job import Job


def pdf_jobs(edition: Edition) -> Iterator[Job]:
    yield from ()
