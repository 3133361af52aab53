"""The `Output` of a quick preview: pages at once, and slow files only when they are asked for."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing

from legajo.publish.stage import Publication
from legajo.render.output import File, Findings, Section
from legajo.runtime.jobs import Job
from legajo.runtime.progress import Tracker
from legajo.runtime.runner import MemoryStore, Runner
from legajo.runtime.workers import Workers


class QuickOutput:
    """Hands a publication all jobs but those that are `on_request`, which it sets aside."""

    takes_pictures = True

    def __init__(self, site: Publication) -> None:
        self.set_aside: list[Job] = []
        self._site = site

    def run(self, jobs: Iterable[Job]) -> Findings:
        return self._site.run(self._urgent(jobs))

    def sizes(self) -> Iterable[tuple[str, int]]:
        return self._site.sizes()

    def _urgent(self, jobs: Iterable[Job]) -> Iterator[Job]:
        for job in jobs:
            if job.on_request:
                self.set_aside.append(job)
            else:
                yield job


class FilesOnRequest:
    """The files of the jobs that were set aside.

    They are kept in memory alone, so that none outlives the records that it was made from.
    """

    def __init__(self, worker_count: int | None) -> None:
        self._worker_count = worker_count
        self._jobs: Sequence[Job] = ()
        self._store = MemoryStore()
        self._making = threading.Lock()  # a browser asks for several files of one job at once

    def replace_jobs(self, jobs: Sequence[Job]) -> None:
        """Take a new build's jobs. What the same jobs made for the last one is kept."""
        store, made = MemoryStore(), dict(self._store.results)
        if made:
            store.results = {key: made[key] for key in map(Job.key, jobs) if key in made}
        self._jobs, self._store = jobs, store

    def content_of(self, path: str) -> bytes | None:
        """Return a file's content, after making it if need be; None if no job makes it."""
        jobs = [job for job in self._jobs if path.startswith(job.on_request)]
        if not jobs:
            return None
        with self._making, closing(Workers(self._worker_count)) as workers:
            results = Runner(workers, Tracker()).run(jobs, self._store)
        files = (made for result in results for made in result if isinstance(made, File | Section))
        contents = [File(path, file.content).read() for file in files if file.path == path]
        return b"".join(contents) if contents else None
