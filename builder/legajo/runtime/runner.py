"""Runs jobs, skipping those that are done: in this process when they are few, else on workers."""

from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from typing import Generic, Protocol, TypeVar

from legajo.runtime.jobs import Job
from legajo.runtime.locks import uninterrupted
from legajo.runtime.progress import Tracker
from legajo.runtime.workers import Workers

Made = TypeVar("Made")
Result = TypeVar("Result")
Result_co = TypeVar("Result_co", covariant=True)

SECONDS_WORTH_WORKERS = 1.5  # about twice what it takes to start them
_PATIENCE = 0.2  # seconds between looks at whether the run was cancelled


class Store(Protocol[Made, Result_co]):
    """Where the results of one kind of job are kept: the cache, the site, or memory."""

    @property
    def perform(self) -> Callable[[Job], Made]:
        """The function that does a job. It goes to a worker, so it must be picklable."""

    def find(self, key: str) -> Result_co | None:
        """Return the result of the job with this key, if it is already done."""

    def keep(self, key: str, job: Job, made: Made) -> Result_co:
        """Take what `perform` made, and return the job's result."""


class Runner:
    def __init__(self, workers: Workers, tracker: Tracker) -> None:
        self._workers, self._tracker = workers, tracker

    def unreported(self) -> "Runner":
        """Return a runner for a second pass within a stage, whose count would start again."""
        return Runner(self._workers, Tracker())

    def run(self, jobs: Iterable[Job], store: Store[Made, Result]) -> list[Result]:
        """Return the result of each job, in their order. Workers begin before all jobs are made."""
        queue = _Queue(store, self._workers, self._tracker)
        try:
            keys = [queue.add(job) for job in jobs]
            queue.finish()
        except BaseException:
            with uninterrupted():
                self._workers.close()  # none may go on writing files
            raise
        return [queue.results[key] for key in keys]


class _Queue(Generic[Made, Result]):
    """The jobs of one call of `Runner.run`, on their way from waiting to running to done."""

    def __init__(self, store: Store[Made, Result], workers: Workers, tracker: Tracker) -> None:
        self.results: dict[str, Result] = {}
        self._store, self._workers, self._tracker = store, workers, tracker
        self._needed: set[str] = set()  # the keys that the store did not have
        self._waiting: deque[tuple[str, Job]] = deque()
        self._running: dict[Future[Made], tuple[str, Job]] = {}
        self._seconds_needed = self._seconds_done = 0.0

    def add(self, job: Job) -> str:
        """Queue a job unless it is done or queued, and return its key."""
        self._tracker.stop_if_cancelled()
        key = job.key()
        if key in self._needed:
            return key
        if (result := self._store.find(key)) is not None:
            self.results[key] = result
            return key
        self._needed.add(key)
        self._waiting.append((key, job))
        self._seconds_needed += job.seconds
        if self._uses_workers:
            self._feed_workers(timeout=0)
        return key

    def finish(self) -> None:
        while left := len(self._waiting) + len(self._running):
            if self._uses_workers:
                self._feed_workers(_PATIENCE)
            else:
                key, job = self._waiting.popleft()
                self._keep(key, job, self._store.perform(job))
            if (still_left := len(self._waiting) + len(self._running)) < left:
                total, share = len(self._needed), self._seconds_done / self._seconds_needed
                self._tracker.advance(total - still_left, total, min(share, 1))
            self._tracker.stop_if_cancelled()

    @property
    def _uses_workers(self) -> bool:
        is_worth_it = self._workers.are_started or self._seconds_needed > SECONDS_WORTH_WORKERS
        return is_worth_it and self._workers.count > 1 and len(self._needed) > 1

    def _feed_workers(self, timeout: float) -> None:
        # A job is copied for a worker only when one is nearly free, which bounds memory.
        while self._waiting and len(self._running) < 2 * self._workers.count:
            key, job = self._waiting.popleft()
            self._running[self._workers.submit(self._store.perform, job)] = key, job
        for future in wait(self._running, timeout, FIRST_COMPLETED).done:
            self._keep(*self._running.pop(future), future.result())

    def _keep(self, key: str, job: Job, made: Made) -> None:
        self.results[key] = self._store.keep(key, job, made)
        self._seconds_done += job.seconds


class MemoryStore:
    """Keeps all that each job yields, for as long as the store itself is kept."""

    def __init__(self) -> None:
        self.results: dict[str, list[object]] = {}

    @staticmethod
    def perform(job: Job) -> list[object]:
        return list(job.run())

    def find(self, key: str) -> list[object] | None:
        return self.results.get(key)

    def keep(self, key: str, job: Job, made: list[object]) -> list[object]:
        self.results[key] = made
        return made
