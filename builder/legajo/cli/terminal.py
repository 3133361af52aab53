"""Messages and progress on a terminal."""

import io
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from time import monotonic

from rich.console import Console
from rich.progress import BarColumn, TaskID, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.progress import Progress as Bars
from rich.text import Text

from legajo.i18n.translator import Translator
from legajo.runtime.workers import Progress

_SECONDS_BETWEEN_LOG_LINES = 5


def use_utf8() -> None:
    """On Windows a redirected stream would be cp1252, which cannot hold every title."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)


def say(lines: Iterable[Text | str], *, aside: bool = False) -> None:
    """`aside` is for when standard output carries data."""
    console = Console(stderr=aside, highlight=False, markup=False, emoji=False, soft_wrap=True)
    for line in lines:
        console.print(line)


@contextmanager
def progress(translator: Translator) -> Iterator[Progress]:
    """Bars on a terminal; in a log, a line now and then."""
    console = Console(stderr=True)
    if not console.is_terminal:
        yield _log_lines(translator)
        return
    columns = (
        TextColumn("{task.description}"),
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
    )
    with Bars(*columns, console=console, transient=True, redirect_stdout=False) as bars:
        tasks: dict[str, TaskID] = {}

        def update(task: str, done: int, total: int) -> None:
            if total and task not in tasks:
                tasks[task] = bars.add_task(translator.gettext(task))
            if total:
                bars.update(tasks[task], completed=done, total=total)

        yield update


def _log_lines(translator: Translator) -> Progress:
    last = monotonic()

    def update(task: str, done: int, total: int) -> None:
        nonlocal last
        if total and monotonic() - last > _SECONDS_BETWEEN_LOG_LINES:
            last = monotonic()
            print(f"{translator.gettext(task)}: {100 * done // total}%", file=sys.stderr)

    return update
