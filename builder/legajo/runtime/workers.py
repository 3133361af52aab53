"""Runs pure, picklable jobs: in this process when they are few, else on a pool of workers."""

import atexit
import ctypes
import gc
import importlib
import multiprocessing
import os
import platform
import signal
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path
from types import TracebackType
from typing import Self, TypeVar

from filelock import FileLock

from legajo.text.naming import digest

# Records make millions of objects and almost no garbage, so workers seldom look for it.
_RARE_COLLECTIONS = (200_000, 20, 100)
_M_ARENA_MAX = -8  # from malloc.h

K = TypeVar("K")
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
        self._was_collecting = gc.isenabled()
        gc.disable()
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        if self._was_collecting:
            gc.enable()
        self.close()

    def close(self) -> None:
        """Drop the jobs that wait, and wait for those that run."""
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None

    def meanwhile(self, function: Callable[[], R]) -> Callable[[], R]:
        """Starts on a worker, if there is a core for one. Call what it returns for the result."""
        return function if self._count == 1 else self._started().submit(function).result

    def warm_up(self, module: str) -> None:
        """Has the workers import it now, while they would only be waiting."""
        for _ in range(self._count):
            self.meanwhile(partial(_import, module))

    def _started(self) -> Executor:
        if self._pool is None:
            # Always `spawn`, so that Linux runs what Windows and macOS must.
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(self._count, context, _prepare_worker)
        return self._pool

    def map(
        self, task: str, function: Callable[[T], R], inputs: Iterable[tuple[K, T]], *, heavy: bool
    ) -> Iterator[tuple[K, R]]:
        """Each result with its input's name, as it comes. Workers only pay for `heavy` work."""
        remaining = iter(inputs)
        first = list(islice(remaining, 2))
        if heavy and len(first) > 1 and self._count > 1:
            yield from self._on_pool(task, function, chain(first, remaining))
            return
        named = [*first, *remaining]
        for done, (name, item) in enumerate(named):
            self._progress(task, done, len(named))
            yield name, _leaving_no_garbage(function, item)
        self._progress(task, len(named), len(named))

    def _on_pool(
        self, task: str, function: Callable[[T], R], inputs: Iterator[tuple[K, T]]
    ) -> Iterator[tuple[K, R]]:
        """Workers start on the first inputs while this process is still making the rest."""
        pool, done = self._started(), 0
        waiting: deque[tuple[K, T]] = deque()
        running: dict[Future[R], K] = {}

        def advance(timeout: float | None) -> Iterator[tuple[K, R]]:
            # An input is copied for a worker only when one is nearly free, which bounds memory.
            while waiting and len(running) < 2 * self._count:
                name, item = waiting.popleft()
                running[pool.submit(function, item)] = name
            for future in wait(running, timeout, FIRST_COMPLETED).done:
                yield running.pop(future), future.result()

        for each in inputs:
            waiting.append(each)
            for result in advance(0):
                done += 1
                yield result
        total = done + len(waiting) + len(running)
        while waiting or running:
            yield from advance(None)
            self._progress(task, total - len(waiting) - len(running), total)


def _leaving_no_garbage(function: Callable[[T], R], item: T) -> R:
    """The collector is off in this process. Here it looks only at what the job has made."""
    gc.freeze()
    try:
        return function(item)
    finally:
        gc.collect()
        gc.unfreeze()


def _import(module: str) -> None:
    importlib.import_module(module)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    gc.set_threshold(*_RARE_COLLECTIONS)
    atexit.register(gc.freeze)  # the parent waits for the exit
    # Every core has its own job, and each of Typst's threads would keep a heap of its own.
    os.environ["RAYON_NUM_THREADS"] = "1"
    if sys.platform != "win32":
        os.nice(5)  # they all wait on the parent, so it goes first
    if sys.platform == "linux":
        with suppress(OSError):  # Pagefind's threads then take turns less often
            os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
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
