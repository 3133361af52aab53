"""All the tuning of the garbage collector and the operating system. None changes a result."""

import atexit
import ctypes
import gc
import os
import platform
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

# Records make millions of objects that last as long as the build, and almost no garbage.
_RARE_COLLECTIONS = (200_000, 50, 100)
_M_ARENA_MAX = -8  # from malloc.h


@contextmanager
def rare_collections() -> Iterator[None]:
    """Have the collector run seldom within."""
    usual = gc.get_threshold()
    gc.set_threshold(*_RARE_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def free_unreachable() -> None:
    """Free a tree of units that is no longer used. Its nodes form cycles, so nothing else would."""
    gc.collect()


def exit_without_collecting() -> None:
    """Leave memory to the system at exit, where Python would free the tree node by node."""
    atexit.register(gc.freeze)


def tune_worker() -> None:
    gc.set_threshold(*_RARE_COLLECTIONS)
    exit_without_collecting()
    # Every core has its own job, and each of Typst's threads would keep a heap of its own.
    os.environ["RAYON_NUM_THREADS"] = "1"
    if sys.platform != "win32":
        os.nice(5)  # they all wait on the parent, so it goes first
    if sys.platform == "linux":
        with suppress(OSError):  # Pagefind's threads then take turns less often
            os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
