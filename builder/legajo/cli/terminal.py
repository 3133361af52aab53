"""Messages and progress on a terminal."""

import io
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from time import monotonic

from rich.console import Console
from rich.progress import BarColumn, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.progress import Progress as Bars
from rich.text import Text

from legajo.i18n.translator import Translator
from legajo.report.stages import STAGE_NAMES
from legajo.runtime.progress import Listener, Progress, Stage

_SECONDS_BETWEEN_LOG_LINES = 5


def use_utf8() -> None:
    """Make both streams UTF-8. On Windows a redirected one is cp1252, which lacks many letters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)


def say(lines: Iterable[Text | str], *, aside: bool = False) -> None:
    """Print lines; `aside`, on standard error, when standard output carries data."""
    console = Console(stderr=aside, highlight=False, markup=False, emoji=False, soft_wrap=True)
    for line in lines:
        console.print(line)


@contextmanager
def shown_progress(translator: Translator) -> Iterator[Listener]:
    """Provide a listener that draws one bar on a terminal, and in a log a line now and then."""
    console = Console(stderr=True)
    if not console.is_terminal:
        yield _log_lines(translator)
        return
    columns = (
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}"),
    )
    with Bars(*columns, console=console, transient=True, redirect_stdout=False) as bars:
        bar = bars.add_task("", total=1)
        yield lambda event: bars.update(
            bar, completed=event.fraction, description=translator.gettext(STAGE_NAMES[event.stage])
        )


def _log_lines(translator: Translator) -> Listener:
    last = monotonic()

    def log(event: Progress) -> None:
        nonlocal last
        name = translator.gettext(STAGE_NAMES[event.stage])
        if event.stage is Stage.WAIT:
            print(f"{name}…", file=sys.stderr)
        elif monotonic() - last > _SECONDS_BETWEEN_LOG_LINES:
            last = monotonic()
            print(f"{event.fraction:4.0%} {name}", file=sys.stderr)

    return log
