"""How many workers this computer has room for."""

import math
import os
from pathlib import Path

import psutil

WORKER_BYTES = 350_000_000  # a worker's peak, while it sets a PDF
MOST_WORKERS = 61  # all that Windows can wait on
_CGROUP = Path("/sys/fs/cgroup")  # where a Linux container's limits are


def workers_that_fit(cgroup: Path = _CGROUP) -> int:
    """Return one for each core that may be used, or as many as the free memory holds."""
    fitting = min(_cores(cgroup), _free_bytes(cgroup) // WORKER_BYTES, MOST_WORKERS)
    return max(1, fitting)


def _cores(cgroup: Path) -> int:
    has_affinity = hasattr(psutil.Process, "cpu_affinity")  # macOS has none
    cores = len(psutil.Process().cpu_affinity()) if has_affinity else os.cpu_count() or 1
    match _numbers_in(cgroup / "cpu.max"):
        case [quota, period]:
            return min(cores, math.ceil(quota / period))
        case _:
            return cores


def _free_bytes(cgroup: Path) -> int:
    # A container's own count of used memory includes cached files, so ours is used instead.
    used = psutil.Process().memory_info().rss
    within_limit = [limit - used for limit in _numbers_in(cgroup / "memory.max")]
    return min([psutil.virtual_memory().available, *within_limit])


def _numbers_in(path: Path) -> list[int]:
    """Return the numbers in a cgroup's file; none if it is absent, or says `max` for no limit."""
    try:
        return [int(word) for word in path.read_text().split()]
    except (OSError, ValueError):
        return []
