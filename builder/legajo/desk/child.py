"""Does the work in a process of its own, so that the desk goes on answering."""

import multiprocessing
import signal
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from multiprocessing.synchronize import Event
from time import monotonic
from typing import Any

from legajo.run.options import Options
from legajo.runtime.progress import Listener, Progress

Work = Callable[[Options], Any]  # a function of a module, or a `partial` of one

# In seconds.
_PAUSE = 0.05
_GRACE = 2  # for work to stop by itself, before it is killed
_LONG = 20  # after work this long, a new process gives its memory back


class Child:
    """A process that is kept from one piece of work to the next, since it is slow to start."""

    def __init__(self) -> None:
        self._start()

    def do(
        self,
        work: Work,
        options: Options,
        listener: Listener,
        should_stop: Callable[[], bool],
        *,
        may_be_killed: bool,
    ) -> Any:
        """Return what the work does; `None` if the process died or was killed."""
        began = wanted_until = monotonic()
        self._cancelled.clear()
        with suppress(EOFError, OSError):
            self._pipe.send((work, options))
            while not (may_be_killed and monotonic() - wanted_until > _GRACE):
                if should_stop():
                    self._cancelled.set()
                elif not self._cancelled.is_set():
                    wanted_until = monotonic()
                if not self._pipe.poll(_PAUSE):
                    continue
                if isinstance(message := self._pipe.recv(), Progress):
                    listener(message)
                    continue
                if monotonic() - began > _LONG:
                    self._restart()
                return message
        self._restart()
        return None

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()

    def _restart(self) -> None:
        self.close()
        self._start()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._cancelled = context.Event()
        self._process = context.Process(target=_serve, args=(theirs, self._cancelled))
        self._process.start()
        theirs.close()


def _serve(pipe: Any, cancelled: Event) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the desk's to handle
    import legajo.desk.survey  # noqa: F401  (before she has to wait for it)

    parent = multiprocessing.parent_process()
    last: tuple[object, float] = (None, 0)
    assert parent

    def tell(progress: Progress) -> None:
        nonlocal last
        if progress.stage is not last[0] or monotonic() - last[1] > _PAUSE:
            last = progress.stage, monotonic()
            with suppress(OSError):
                pipe.send(progress)

    def is_cancelled() -> bool:
        return cancelled.is_set() or not parent.is_alive()

    with suppress(EOFError, OSError):  # the desk has closed
        while True:
            work, options = pipe.recv()
            pipe.send(work(replace(options, progress=tell, is_cancelled=is_cancelled)))
