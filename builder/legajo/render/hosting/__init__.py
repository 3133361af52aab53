"""What hosts and search engines read: redirects, headers and sitemaps."""

from collections.abc import Iterator, Sequence

from legajo.render.edition import Edition
from legajo.render.job import Job


def hosting_jobs(editions: Sequence[Edition]) -> Iterator[Job]:
    yield from ()
