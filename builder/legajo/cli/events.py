"""`--events`: a run as JSON lines, for a program that has started Legajo as a child process."""

import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import msgspec

from legajo.report.as_json import as_json
from legajo.report.outcome import Outcome
from legajo.run.options import Options


def run_with_events(work: Callable[[Options], Outcome], options: Options, language: str) -> Outcome:
    """Do the work, printing each step and then the report. A line `cancel` on stdin stops it."""
    cancelled = threading.Event()

    def print_event(event: object) -> None:
        try:
            print(msgspec.json.encode(event).decode(), flush=True)
        except OSError:  # the parent has gone
            sys.stdout = None
            cancelled.set()

    _watch_for_cancel(cancelled)
    try:
        outcome = work(replace(options, progress=print_event, is_cancelled=cancelled.is_set))
    except KeyboardInterrupt:
        outcome = Outcome(language, is_cancelled=True)
    print_event({"event": "report", **as_json(outcome)})
    return outcome


def _watch_for_cancel(cancelled: threading.Event) -> None:
    """Read standard input in a thread, through a copy that no other process inherits.

    On Windows, a worker that inherited a pipe which is being read would hang as it starts.
    """

    def watch(descriptor: int) -> None:
        with suppress(OSError), os.fdopen(descriptor, "rb", buffering=0) as lines:
            if any(line.strip() == b"cancel" for line in lines):
                cancelled.set()

    with suppress(OSError):  # it has no standard input
        copy, nothing = os.dup(0), os.open(os.devnull, os.O_RDONLY)
        os.dup2(nothing, 0)
        os.close(nothing)
        threading.Thread(target=watch, args=(copy,), daemon=True).start()
