"""A pool of worker processes, started when it is first needed."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from typing import TypeVar

from legajo.runtime.capacity import MOST_WORKERS, workers_that_fit
from legajo.runtime.tuning import tune_worker

T = TypeVar("T")
R = TypeVar("R")


class Workers:
    """`count` is how many there may be; by default, as many as fit."""

    def __init__(self, count: int | None = None) -> None:
        self.count = min(count, MOST_WORKERS) if count else workers_that_fit()
        self._pool: Executor | None = None

    @property
    def are_started(self) -> bool:
        return self._pool is not None

    def submit(self, function: Callable[[T], R], argument: T) -> Future[R]:
        if self._pool is None:
            # Always `spawn`, so that Linux runs what Windows and macOS must.
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(self.count, context, _prepare_worker)
        return self._pool.submit(function, argument)

    def close(self) -> None:
        """Drop the work that waits, and wait for that which runs."""
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    tune_worker()


def _end_with_parent() -> None:
    """Exit when the parent does. If it was killed, a worker would wait for jobs for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
