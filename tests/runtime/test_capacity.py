from types import SimpleNamespace

import psutil
import pytest

from legajo.runtime.capacity import workers_that_fit

MB = 1_000_000


@pytest.fixture
def computer(monkeypatch):
    """Eight cores and plenty of memory, of which this process uses 100 MB."""
    computer = SimpleNamespace(cores=8, available=64_000 * MB)
    monkeypatch.setattr(
        psutil.Process, "cpu_affinity", lambda _: range(computer.cores), raising=False
    )
    monkeypatch.setattr(psutil.Process, "memory_info", lambda _: SimpleNamespace(rss=100 * MB))
    monkeypatch.setattr(psutil, "virtual_memory", lambda: computer)
    return computer


@pytest.mark.parametrize(
    ("files", "count"),
    [
        ({}, 8),
        ({"cpu.max": "max 100000", "memory.max": "max"}, 8),
        ({"cpu.max": "200000 100000"}, 2),
        ({"cpu.max": "250000 100000"}, 3),
        ({"cpu.max": "10000 100000"}, 1),
        ({"cpu.max": "3200000 100000"}, 8),
        ({"memory.max": 1150 * MB}, 3),
        ({"memory.max": 1149 * MB}, 2),
        ({"memory.max": 50 * MB}, 1),
        ({"cpu.max": "400000 100000", "memory.max": 800 * MB}, 2),
        ({"cpu.max": "", "memory.max": "?"}, 8),
    ],
    ids=str,
)
def test_workers_stay_within_a_containers_limits(computer, tmp_path, files, count):
    for name, limit in files.items():
        (tmp_path / name).write_text(f"{limit}\n")
    assert workers_that_fit(tmp_path) == count


def test_workers_stay_within_the_free_memory(computer, tmp_path):
    computer.available = 1500 * MB
    assert workers_that_fit(tmp_path) == 4


def test_there_are_no_more_workers_than_windows_can_wait_on(computer, tmp_path):
    computer.cores = 128
    assert workers_that_fit(tmp_path) == 61
