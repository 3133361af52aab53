"""Runs pure, picklable jobs: in this process when they are few, else on a pool of workers."""

import gc
import multiprocessing
import os
import signal
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import Self, TypeVar

from filelock import FileLock

from legajo.text import digest

# Records make millions of objects and almost no garbage, so looking for it often is wasted time.
_RARE_COLLECTIONS = (200_000, 20, 100)

T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[str, int, int], None]
"""Called with an untranslated task name, the steps done and the steps in all."""


def no_progress(task: str, done: int, total: int) -> None:
    """The `Progress` for callers that do not watch."""


class Workers:
    def __init__(self, progress: Progress = no_progress) -> None:
        self._progress = progress
        self._count = min(os.cpu_count() or 1, 16)
        self._pool: Executor | None = None

    def __enter__(self) -> Self:
        self._usual_collections = gc.get_threshold()
        gc.set_threshold(*_RARE_COLLECTIONS)
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        gc.set_threshold(*self._usual_collections)
        self.close()

    def close(self) -> None:
        """Drop the jobs that wait, and wait for those that run."""
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None

    def map(
        self, task: str, function: Callable[[T], R], inputs: Iterable[T], total: int, *, heavy: bool
    ) -> Iterator[R]:
        """Results in the order of their inputs. Starting workers only pays for `heavy` work."""
        parallel = heavy and total > 1 and self._count > 1
        results = self._on_pool(function, inputs) if parallel else map(function, inputs)
        self._progress(task, 0, total)
        for done, result in enumerate(results, 1):
            self._progress(task, done, total)
            yield result

    def _on_pool(self, function: Callable[[T], R], inputs: Iterable[T]) -> Iterator[R]:
        if self._pool is None:
            # Always `spawn`, so that Linux runs what Windows and macOS must.
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(self._count, context, _prepare_worker)
        # Inputs are made only as workers come free, which bounds memory.
        waiting: deque[Future[R]] = deque()
        for item in inputs:
            waiting.append(self._pool.submit(function, item))
            if len(waiting) > 4 * self._count:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    gc.set_threshold(*_RARE_COLLECTIONS)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would wait for jobs for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def exclusively(folder: Path) -> Iterator[None]:
    """A second build that needs the same folder waits for the first."""
    with FileLock(Path(tempfile.gettempdir(), f"legajo-{digest(ascii(folder.resolve()))}.lock")):
        yield


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl+C is ignored within: stopping there would leave the site half changed."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
