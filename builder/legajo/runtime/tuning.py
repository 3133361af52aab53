"""All the tuning of the garbage collector and the operating system. None changes a result."""

import atexit
import ctypes
import gc
import os
import platform
from collections.abc import Iterator
from contextlib import contextmanager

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
    """Set a worker's collector as the parent's is, and keep Typst to one thread."""
    gc.set_threshold(*_RARE_COLLECTIONS)
    exit_without_collecting()
    # Every core has its own job, and each of Typst's threads would keep a heap of its own:
    # without this, a build with PDFs takes about a tenth more memory.
    os.environ["RAYON_NUM_THREADS"] = "1"
    # So would each of the other threads: without this, 100,000 units take 5 to 8% more memory.
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
