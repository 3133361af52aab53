"""Runs a command, and takes its time and the memory of all its processes together."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil


class Measure(NamedTuple):
    """The time and the peak memory of one run, with what it printed and wrote."""

    seconds: float
    megabytes: float
    output: str = ""
    stages: Mapping[str, float] = {}
    written: str = ""


def cleared(*folders: Path) -> None:
    """Set folders aside, and let the disk catch up, so that no run pays for the one before.

    A file system is slow to make files just after it has deleted thousands.
    """
    for folder in filter(Path.exists, folders):
        folder.rename(Path(tempfile.mkdtemp(prefix=".spent-", dir=folder.parent), folder.name))
    if sys.platform != "win32":
        os.sync()


def measure(command: Sequence[str | Path], environment: Mapping[str, str] | None = None) -> Measure:
    """Run a command, and return its time, memory and output.

    Memory is the peak of the summed resident sizes, sampled five times a second.
    """
    peak = 0
    finished = threading.Event()

    def watch(process: psutil.Process) -> None:
        nonlocal peak
        while not finished.wait(0.2):
            with suppress(psutil.Error):
                family = (process, *process.children(recursive=True))
                peak = max(peak, sum(each.memory_info().rss for each in family))

    start = time.perf_counter()
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    ) as process:
        threading.Thread(target=watch, args=(psutil.Process(process.pid),), daemon=True).start()
        output = process.communicate()[0]
    seconds = time.perf_counter() - start
    finished.set()
    if process.returncode:
        raise SystemExit(f"{command} failed:\n{output}")
    return Measure(seconds, peak / 1e6, output)


def typical(measures: Sequence[Measure]) -> Measure:
    """Return the median times, and the highest memory."""
    return measures[-1]._replace(
        seconds=median(each.seconds for each in measures),
        megabytes=max(each.megabytes for each in measures),
        stages={name: median(e.stages[name] for e in measures) for name in measures[-1].stages},
    )
