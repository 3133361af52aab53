"""Runs one task at a time: what she asks for, and else a new survey after each change."""

import threading
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from enum import StrEnum
from time import monotonic
from typing import Any, NamedTuple

from legajo.desk.child import Child, Work
from legajo.run.options import Options
from legajo.runtime.progress import Progress

_QUIET = 0.2  # seconds without a change, after which the archive is read again


class Kind(StrEnum):
    SURVEY = "survey"
    PREVIEW = "preview"
    COMPARE = "compare"  # a dry run of `publish`
    SEND = "send"


@dataclass(eq=False)
class Task:
    """`then` takes the result, which is `None` if the process died, and returns what to keep."""

    kind: Kind
    work: Work
    options: Options
    then: Callable[[Any], Any]
    progress: Progress | None = None
    is_cancelled: bool = False


class Result(NamedTuple):
    value: Any
    revision: int  # of the archive's files, when its task began


class Tasks:
    """`routine` gives the tasks to be done again after each change, in order."""

    def __init__(self, routine: Callable[[], list[Task]]) -> None:
        self.results: dict[Kind, Result] = {}
        self.running: Task | None = None
        self.revision = 0
        self.version = 0  # of all that a screen may show
        self._routine = routine
        self._asked: Task | None = None
        self._changed_at, self._is_closed = 0.0, False
        self._wake = threading.Condition()
        self._thread = threading.Thread(target=self._loop, daemon=True)
        self._thread.start()

    def latest(self, kind: Kind) -> Any:
        return self.results[kind].value if kind in self.results else None

    def current(self, kind: Kind) -> Any:
        """Return a task's result, unless the archive has changed since it began."""
        result = self.results.get(kind)
        return result.value if result and result.revision == self.revision else None

    @property
    def asked(self) -> Task | None:
        """The task that she waits for."""
        return self._asked

    def changed(self) -> None:
        with self._wake:
            self.revision += 1
            self._changed_at = monotonic()
            self._touch()

    def ask(self, task: Task) -> None:
        """Do a task next. Nothing takes the place of a site that is being sent."""
        with self._wake:
            if not (self._asked and self._asked.kind is Kind.SEND):
                self._asked = task
                for kind in {task.kind, Kind.SEND}:
                    self.forget(kind)
                self._touch()

    def forget(self, kind: Kind) -> None:
        self.results.pop(kind, None)

    def cancel(self, *kinds: Kind) -> None:
        with self._wake:
            for task in (self._asked, self.running):
                if task and task.kind in kinds:
                    task.is_cancelled = True
            self._touch()

    def close(self) -> None:
        with self._wake:
            self._is_closed = True
            self._touch()
        self._thread.join()

    def _touch(self) -> None:
        self.version += 1
        self._wake.notify()

    def _loop(self) -> None:
        with closing(Child()) as child:
            while task := self._next():
                self._run(task, child)

    def _next(self) -> Task | None:
        with self._wake:
            while not self._is_closed:
                if self._asked and self._asked.is_cancelled:
                    self._asked = None
                    self._touch()
                due = (each for each in self._routine() if self.current(each.kind) is None)
                task = self._asked or next(due, None)
                if task and monotonic() - self._changed_at >= _QUIET:
                    self.running = task
                    self._touch()
                    return task
                self._wake.wait(_QUIET if task else None)
        return None

    def _run(self, task: Task, child: Child) -> None:
        revision, is_sending = self.revision, task.kind is Kind.SEND

        def is_outdated() -> bool:
            return not is_sending and (self.revision != revision or self._asked not in (None, task))

        def should_stop() -> bool:
            return self._is_closed or task.is_cancelled or is_outdated()

        def listen(progress: Progress) -> None:
            task.progress = progress

        # A survey writes nothing but the cache.
        may_be_killed = task.kind is Kind.SURVEY
        value = child.do(task.work, task.options, listen, should_stop, may_be_killed=may_be_killed)
        is_kept = is_sending or not should_stop()
        result = Result(task.then(value), revision) if is_kept else None
        with self._wake:
            if result:
                self.results[task.kind] = result
            if self._asked is task and (result or task.is_cancelled):
                self._asked = None
            self.running = None
            self._touch()
